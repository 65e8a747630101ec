import { shallowReactive } from 'vue'

import { savedWorkflows } from '@/host/workflows'
import type { WorkflowHandle } from '@/host/workflows'
import type { WidgetNames } from '@/workflow/types'

import { newId } from '../storage/ids'
import type { Place, Subject } from '../storage/jobs'

/** What this page knows about a workflow tab or file. */
export interface TabRecord extends Pick<
  Subject,
  'key' | 'historyId' | 'origin' | 'restored' | 'fileGraphId'
> {
  /** The version that its last capture gave. */
  versionId?: string
  /** Whether the worker has said which history it has, if any. */
  isLookedUp?: boolean
  /** Whether it has been edited since its last capture. */
  isAhead: boolean
  /** From when it was last on the canvas, for a save or a run from behind. */
  widgetNames: WidgetNames
}

const records = new WeakMap<WorkflowHandle, TabRecord>()

export function recordOf(tab: WorkflowHandle): TabRecord {
  let record = records.get(tab)
  if (!record) {
    record = shallowReactive({ key: newId(), isAhead: false, widgetNames: {} })
    records.set(tab, record)
  }
  return record
}

export function placeOf({ name, path, isSaved }: WorkflowHandle): Place {
  return { name, path, saved: isSaved }
}

export function subjectOf(tab: WorkflowHandle): Subject {
  const { key, historyId, origin, restored, fileGraphId } = recordOf(tab)
  const mayHaveMoved = tab.isSaved && !historyId
  return {
    key,
    historyId,
    origin,
    restored,
    fileGraphId,
    ...placeOf(tab),
    ...(mayHaveMoved && {
      savedPaths: savedWorkflows().map(({ path }) => path)
    })
  }
}
