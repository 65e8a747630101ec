/** What changed between two runs, as History finds it and as both sidebar tabs show it. */

/** A change in words, of a workflow or of what it runs on. */
export interface ChangeLine {
  icon: string
  text: string
  /** Such as both versions. */
  detail?: string
}

/** A model or an input, with the execution ids of the nodes that name it. */
export interface NamedFile {
  folder: string
  name: string
  size: number
  modified: number
  nodes: string[]
}

export interface Sides<State> {
  event:
    | 'added'
    | 'removed'
    | 'updated'
    | 'downgraded'
    | 'changed'
    | 'stoppedLoading'
    | 'startedLoading'
    | 'nodes'
  name: string
  before?: State
  after?: State
}

/** `core` is ComfyUI, Python or torch. */
export type EnvironmentChange =
  | (Sides<string> & {
      kind: 'core' | 'frontend' | 'device' | 'flag' | 'pack' | 'package'
    })
  | (Sides<NamedFile> & { kind: 'file' })

export interface RunChanges {
  /** When the last good run was queued. */
  goodTime: number
  /** The most that has changed in the workflow, its layout apart. */
  workflow: 'unchanged' | 'seeds' | 'changed'
  /** Says that the workflow is unchanged, if it is. */
  workflowNote?: string
  /** All changes of the environment, the likeliest first. */
  environment: EnvironmentChange[]
  /** Whether one of the runs has no environment. */
  unknown: boolean
  /** Says that the environment is unchanged or unknown, if it is. */
  environmentNote?: string
  /** `touched` marks a change of the environment that bears on the failure. */
  likeliest: (ChangeLine & { touched: boolean })[]
  /** The number of changes that `likeliest` leaves out, seeds and layout apart. */
  more: number
}
