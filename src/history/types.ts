/** The types that History's page side and worker share. */
import type { Summary } from '@/workflow/describe/summary'
import type { JsonValue, WorkflowWithWidgetNames } from '@/workflow/types'

export const CAUSES = [
  'load',
  'edit',
  'manual',
  'save',
  'run',
  'node',
  'before-restore',
  'import'
] as const

export type Cause = (typeof CAUSES)[number]

export interface Version {
  id: string
  historyId: string
  /** Milliseconds since 1970, by the clock of the browser that made it. */
  time: number
  /** The sort key, where it differs from `time`. Sort with `newestFirst`. */
  order?: number
  cause: Cause
  name?: string
  note?: string
  pinned: boolean
  /** What changed since the version that preceded it when it was captured. */
  summary: Summary
  /** The last state before the whole graph was replaced. Never thinned out. */
  beforeReplacement: boolean
  /** It has work that ComfyUI then lost. Never thinned out. */
  beforeLoss?: boolean
  /** The workflow as it was before a load. Listed only if it is kept for good. */
  original?: boolean
  hasThumbnail: boolean
}

/** A blank name or note removes it. */
export type Annotation = Partial<Pick<Version, 'name' | 'note' | 'pinned'>>

export interface Origin {
  kind: 'save-as' | 'duplicate' | 'restore'
  /** The name that the source had then. */
  name: string
  historyId?: string
}

/** Identifies a history and the workflow that it belongs to. */
export interface HistoryRecord {
  id: string
  name: string
  /** The path under workflows/, with `.json`. A never-saved tab has one too. */
  path: string
  /** Whether the workflow ever had a file. */
  saved: boolean
  /** Whether that file is gone. */
  deleted: boolean
  /** ComfyUI opened it by itself, as it does its default, and nothing has been done with it. */
  untouched?: boolean
  origin?: Origin
}

export interface HistoryInfo extends HistoryRecord {
  /** Whether one of this page's tabs shows it. */
  open: boolean
  versions: number
  /** The time of the newest version. */
  updated: number
  /** The space that it takes in the browser's database. */
  bytes: number
}

/** The histories that the browser holds for another install at this address. */
export interface OtherInstall {
  id: string
  /** The database of 0.1, which recorded no install. */
  isLegacy: boolean
  histories: HistoryInfo[]
  versions: number
  updated: number
  bytes: number
}

export const OUTCOMES = ['pending', 'success', 'error', 'interrupted'] as const

export const FAILURE_KINDS = ['raised', 'refused', 'died'] as const

/** How a run came to the outcome `error`. Release 0.1.0 recorded none. */
export interface RunFailure {
  kind: (typeof FAILURE_KINDS)[number]
  nodeType?: string
  /** Why the server refused the prompt, in its own words. */
  reason?: string
  /** The pack whose code raised, or `ComfyUI`. */
  raisedIn?: string
  /** The packs and Python packages in the traceback, innermost first. */
  touched?: string[]
}

/** JSON texts to keep with a run, by name. Null drops one. */
export type Attachments = Record<string, string | null>

export interface RunResult {
  outcome: (typeof OUTCOMES)[number]
  /** The execution id of the node that failed. */
  failedNodeId?: string
  failure?: RunFailure
  findings?: number
  /** Only some of the workflow's outputs were asked for. */
  partial?: boolean
}

export interface Run extends RunResult {
  promptId: string
  historyId: string
  /** The graph that ran, with the seeds that it used. */
  versionId: string
  time: number
  order?: number
  seeds: string[]
  hasThumbnail: boolean
  attachments?: Record<string, [hash: string, bytes: number]>
}

/** A small image as a `data:` URL. */
export type Thumbnail = string

export type RunUpdate = Partial<RunResult> & {
  thumbnail?: Thumbnail
  attachments?: Attachments
}

export type ThumbnailOwner =
  Pick<Version, 'id'> | Pick<Run, 'versionId' | 'promptId'>

export interface TabSet {
  id: string
  name: string
  time: number
  /** In the order of the tabs. Retention and Clear keep these versions. */
  entries: { historyId: string; versionId: string; active?: boolean }[]
}

export interface ContentMatch {
  versionId: string
  /** The node's title, and the widget's name if a value matched. */
  label: string
  excerpt: string
}

export interface NodeValues {
  versionId: string
  values: Record<string, JsonValue>
}

/**
 * The history to import into. A history with this `id` is chosen first, then that
 * of the saved file at `path`. Otherwise a new one is made, under `id` if that is
 * well formed.
 */
export type ImportTarget = Pick<HistoryRecord, 'path'> & Partial<HistoryRecord>

export interface ImportedRun extends RunResult {
  promptId: string
  time: number
  seeds: string[]
  thumbnail?: Thumbnail
  attachments?: Attachments
}

export interface ImportedVersion extends WorkflowWithWidgetNames, Annotation {
  /** A second import of the same key adds nothing. May be a version's id. */
  key: string
  time: number
  cause: Cause
  beforeReplacement?: boolean
  thumbnail?: Thumbnail
  runs?: ImportedRun[]
}

export interface ImportResult {
  historyId: string
  added: number
  /** The number of versions that had been imported before. */
  skipped: number
  /** The version's id for each key, added or skipped. */
  versionIds: Map<string, string>
}

/** Why versions do not reach the browser's database. */
export type StorageFault =
  'quota' | 'blocked' | 'closed' | 'unavailable' | 'newer' | 'worker'

export type ServerState =
  | 'off'
  | 'current'
  | 'behind'
  | 'unreachable'
  | 'refused'
  | 'tooLarge'
  | 'newer'
  | 'otherInstall'

/** A request that the server, or a proxy before it, answered with an error. */
export interface Refusal {
  request: 'list' | 'read' | 'write' | 'remove'
  status: number
}

export interface StorageStatus {
  fault?: StorageFault
  server: ServerState
  refusal?: Refusal
  /** The number of versions that the server will not take for their size. */
  tooLarge?: number
  browserBytes: number
  serverBytes: number
}

export type ListState = 'loading' | 'ready' | 'failed'
