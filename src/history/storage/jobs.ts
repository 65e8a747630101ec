/** What the page asks the worker to record. Plain data, so that it can wait. */
import type { Cause, HistoryRecord, Origin } from '../types'

export type Place = Pick<HistoryRecord, 'name' | 'path' | 'saved'>

/** A workflow tab or file, with what helps to find its history. */
export interface Subject extends Place {
  /** Stands for the tab in this page, and becomes a new history's id. */
  key: string
  historyId?: string
  origin?: Origin
  /** ComfyUI brought the tab back from a draft. */
  restored?: boolean
  /** The user's files, for telling a moved one from a copy. */
  savedPaths?: string[]
}

interface JobBase {
  id: string
  time: number
  subject: Subject
}

export interface CaptureJob extends JobBase {
  kind: 'capture'
  /** `settle` stores nothing: it tells which node sizes came with the load. */
  cause: Cause | 'settle'
  /** The JSON of a `NamedWorkflow`. */
  text: string
  name?: string
  run?: { promptId: string; seeds: string[] }
}

export type Job =
  | CaptureJob
  | (JobBase & { kind: 'move'; to: Place })
  | (JobBase & { kind: 'delete' })
  | (JobBase & { kind: 'find'; text: string })

export interface JobResult {
  historyId?: string
  versionId?: string
}
