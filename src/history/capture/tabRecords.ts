import { shallowReactive } from 'vue'

import { clientId } from '@/host/server/client'
import { savedWorkflows } from '@/host/workflows/workflows'
import type { WorkflowHandle } from '@/host/workflows/workflows'
import type { WidgetNames } from '@/workflow/types'

import { newId } from '../worker/format/ids'
import type {
  WorkflowLocation,
  Subject,
  SuspectedLoss
} from '../worker/format/jobs'

/** What this page knows about a workflow tab or file. */
export interface TabRecord extends Pick<
  Subject,
  'key' | 'historyId' | 'origin' | 'restored' | 'fileGraphId' | 'install'
> {
  /** The id of the version from its last capture. */
  versionId?: string
  /** Whether the worker has said which history it has, if any. */
  isLookedUp?: boolean
  /** Whether it has been edited since its last capture. */
  isAhead: boolean
  /** True from its first load until a key, a press on its canvas or a restore. */
  isFresh?: boolean
  /** The names from when it was last on the canvas, for a save or run in the background. */
  widgetNames: WidgetNames
  /** How often it has been put on the canvas since it was opened. */
  loads: number
  /** The file's text as it was opened. It is cleared once a capture has sent it. */
  unkeptFile?: string
  /** What loads seem to have lost, until the canvas has been read again. */
  suspected: SuspectedLoss[]
}

const records = new WeakMap<WorkflowHandle, TabRecord>()

export function recordOf(tab: WorkflowHandle): TabRecord {
  let record = records.get(tab)
  if (!record) {
    record = shallowReactive({
      key: newId(),
      isAhead: false,
      widgetNames: {},
      loads: 0,
      suspected: []
    })
    records.set(tab, record)
  }
  return record
}

export function locationOf({
  name,
  path,
  hasFile
}: WorkflowHandle): WorkflowLocation {
  return { name, path, saved: hasFile }
}

/** Describes a tab for the worker, which finds the tab's history from it. */
export function subjectOf(tab: WorkflowHandle): Subject {
  const { key, historyId, origin, restored, fileGraphId } = recordOf(tab)
  const mayHaveMoved = tab.isSaved && !historyId
  return {
    key,
    historyId,
    origin,
    restored,
    fileGraphId,
    client: clientId(),
    graphId: tab.state?.id,
    isDraft: tab.hasFile ? tab.isModified : restored,
    ...locationOf(tab),
    ...(mayHaveMoved && {
      savedPaths: savedWorkflows().map(({ path }) => path)
    })
  }
}
