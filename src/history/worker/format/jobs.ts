/**
 * The jobs that the page sends to the worker. They are plain data, so the inbox
 * can store them.
 */
import type {
  Cause,
  HistoryRecord,
  Origin,
  Run,
  Version
} from '@/history/types'
import type { ShownResult } from '@/workflow/types'

import type { Moment } from './clocks'
import type { HistoryEntry } from './entries'

export type WorkflowLocation = Pick<HistoryRecord, 'name' | 'path' | 'saved'>

/** A workflow tab or file, with what helps to find its history. */
export interface Subject extends WorkflowLocation {
  /** Stands for the tab in this page, and becomes a new history's id. */
  key: string
  historyId?: string
  origin?: Origin
  /** The graph id in its file or draft. ComfyUI may give the open graph another. */
  fileGraphId?: string
  /** ComfyUI brought the tab back from a draft. */
  restored?: boolean
  /** The user's files, for telling a moved one from a copy. */
  savedPaths?: string[]
  /** ComfyUI's id for the page. */
  client?: string
  /** The install that it belongs to, if an earlier job's result has named one. */
  install?: string
  /** Whether its graph may come from ComfyUI's drafts rather than from the server. */
  isDraft?: boolean
  /** The id of the graph in the tab. */
  graphId?: string
}

export interface LoadDetails {
  /** The tab has not been on the canvas since it was opened. */
  isFirst: boolean
  /** The JSON that ComfyUI was asked to build. */
  input?: string
  /** The input is what ComfyUI opens when it has nothing to restore. */
  isDefault?: boolean
  /** The text of the canvas two frames later, if it has changed and nobody touched it. */
  late?: string
}

interface WorkflowRequest {
  /** The JSON of a `WorkflowWithWidgetNames`. */
  text: string
  /** Set if a load gave this state. */
  load?: LoadDetails
  /** The text of the tab's file as it was opened. */
  file?: string
}

/** What is known of a run besides the graph that it sent. Each is a JSON text. */
export interface SentRun {
  prompt: string
  /** The canvas as the request went out, if the graph had just been made from it. */
  canvas?: string
  /** The prompt's integers and links as the server has them. */
  accepted?: string
}

export interface CaptureRequest extends WorkflowRequest {
  kind: 'capture'
  /**
   * `settle` makes no version. It reports the canvas at the user's first input
   * after a load or a result, up to which ComfyUI and packs have changed it.
   */
  cause: Cause | 'settle'
  /**
   * Since the tab's first load the user has at most clicked beside the canvas, so
   * new sizes and conversions are the work of packs, however late they came.
   */
  isFresh?: boolean
  name?: string
  /** Its seeds are worked out from `sent`. Only a job of release 0.1 brings them. */
  run?: Pick<Run, 'promptId' | 'partial'> & Partial<Pick<Run, 'seeds'>>
  sent?: SentRun
}

export type JobRequest =
  | CaptureRequest
  | ({ kind: 'find' } & WorkflowRequest)
  | { kind: 'shown'; result: ShownResult }
  | { kind: 'move'; to: WorkflowLocation }
  | { kind: 'delete' | 'save' | 'close' }

export type Job = JobRequest &
  Moment & {
    id: string
    subject: Subject
    /** The install that answered when it was made, if that was not the page's. */
    install?: string
  }

/** Whether the user has just given the workflow to the server, or changed its file there. */
export function reachesServer(job: JobRequest): boolean {
  if (job.kind === 'capture') return job.cause === 'save' || job.cause === 'run'
  if (job.kind === 'move') return job.to.saved
  return job.kind === 'save' || job.kind === 'delete'
}

/** What seems to be lost, until the canvas has been read once more. */
export interface SuspectedLoss {
  /** The id of the last version from before the loss. */
  versionId: string
  lossIds: string[]
  /** Whether the workflow with the loss was stored for the first time. */
  isNew: boolean
}

export interface UnsavedEdits extends Pick<HistoryEntry, 'graphId'> {
  history: HistoryRecord
  /** ComfyUI's id for the page that had the tab. */
  client: string
  /** The version with the last of the edits. */
  version: Version
  /** The version from before the first of them. */
  baseline?: Version
}

export interface JobResult {
  /** The install that the tab belongs to. */
  install?: string
  suspected?: SuspectedLoss
  /** After a tab's first load: what its history had left unsaved. */
  unsaved?: UnsavedEdits & { areMissing: boolean }
  historyId?: string
  versionId?: string
}
