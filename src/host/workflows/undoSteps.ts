/** Makes our changes to the canvas known to ComfyUI's undo. */
import { t } from '@/ui/i18n'
import type { WorkflowJson } from '@/workflow/types'

import { liveCanvas } from '../canvas/canvas'
import { readLiveGraph } from '../canvas/liveGraph'
import { trackerOf } from './changeTracker'
import type { ChangeTracker } from './changeTracker'
import { activeWorkflow } from './workflows'
import type { WorkflowHandle } from './workflows'

/** The host's own limit. */
const MAX_UNDO_STEPS = 50

export function activeTracker(): ChangeTracker {
  const tab = activeWorkflow()
  const tracker = tab && trackerOf(tab)
  if (!tracker) throw new Error(t('common.noWorkflow'))
  return tracker
}

/**
 * Records edits that the host has not noticed yet, such as typed text, as an
 * undo step of their own.
 */
export function captureEdits(tracker: ChangeTracker): void {
  if (tracker.captureCanvasState) tracker.captureCanvasState()
  else tracker.checkState()
}

export function addUndoStep(
  { undoQueue, redoQueue }: ChangeTracker,
  before: WorkflowJson
): void {
  if (undoQueue.push(before) > MAX_UNDO_STEPS) undoQueue.shift()
  redoQueue.length = 0
}

/** Whether the last thing that happened to the tab's graph was an undo. */
export function wasUndone(tab: WorkflowHandle): boolean {
  return Boolean(trackerOf(tab)?.redoQueue.length)
}

/**
 * Makes what `edit` does to the live graph one undo step, or with `amend` part
 * of the last one. Returns whether it changed anything.
 */
export function editGraph(edit: () => void, { amend = false } = {}): boolean {
  const tracker = activeTracker()
  if (!amend) captureEdits(tracker)
  const before = tracker.activeState
  const textBefore = JSON.stringify(readLiveGraph().workflow)
  tracker.changeCount++
  try {
    edit()
  } finally {
    tracker.changeCount--
  }
  const { workflow } = readLiveGraph()
  if (JSON.stringify(workflow) === textBefore) return false

  if (!amend) addUndoStep(tracker, before)
  tracker.activeState = workflow
  tracker.updateModified(before)
  liveCanvas().setDirty(true, true)
  return true
}
