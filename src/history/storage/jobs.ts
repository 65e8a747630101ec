/** What the page asks the worker to record. Plain data, so that it can wait. */
import type { Cause, HistoryRecord, Origin, Run } from '../types'
import type { Moment } from './clocks'

export type Place = Pick<HistoryRecord, 'name' | 'path' | 'saved'>

/** A workflow tab or file, with what helps to find its history. */
export interface Subject extends Place {
  /** Stands for the tab in this page, and becomes a new history's id. */
  key: string
  historyId?: string
  origin?: Origin
  /** In its file or draft. ComfyUI may give the open graph another. */
  fileGraphId?: string
  /** ComfyUI brought the tab back from a draft. */
  restored?: boolean
  /** The user's files, for telling a moved one from a copy. */
  savedPaths?: string[]
}

export interface CaptureRequest {
  kind: 'capture'
  /** `settle` stores nothing: it tells which node sizes came with the load. */
  cause: Cause | 'settle'
  /** The JSON of a `NamedWorkflow`. */
  text: string
  name?: string
  run?: Pick<Run, 'promptId' | 'seeds' | 'partial'>
}

export type JobRequest =
  | CaptureRequest
  | { kind: 'find'; text: string }
  | { kind: 'move'; to: Place }
  | { kind: 'delete' }

export type Job = JobRequest & Moment & { id: string; subject: Subject }

export interface JobResult {
  historyId?: string
  versionId?: string
}
