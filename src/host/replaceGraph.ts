import { t } from '@/ui/i18n'
import { toHostJson } from '@/workflow/json'
import type { WorkflowJson } from '@/workflow/types'
import { recordOr } from '@/workflow/values'
import { allNodes, nodeKey } from '@/workflow/walk'

import { trackerOf } from './changeTracker'
import type { ChangeTracker } from './changeTracker'
import { readLiveGraph } from './liveGraph'
import { hostWorkflowStore } from './workflowHandles'
import { activeWorkflow } from './workflows'

/**
 * Frontend 1.62 keeps the live value of a crop, a curve and the like through an
 * undo, if it finds the value by name. The list alone says the same.
 */
function dropNamedValues(target: WorkflowJson, current: WorkflowJson): void {
  const namesIn = (workflow: WorkflowJson): [string, string][] =>
    allNodes(workflow).map(({ graphId, node }) => [
      nodeKey(graphId, node.id),
      Object.keys(recordOr(node.widgets_values_named)).join()
    ])
  const [live, wanted] = [new Map(namesIn(current)), new Map(namesIn(target))]
  for (const { graphId, node } of allNodes(target)) {
    const key = nodeKey(graphId, node.id)
    if (live.get(key) === wanted.get(key)) delete node.widgets_values_named
  }
}

/** The host shows a failed load in a dialog and returns as if all were well. */
async function load(
  tracker: ChangeTracker,
  state: WorkflowJson,
  undoQueue: WorkflowJson[]
): Promise<boolean> {
  let isLoaded = false
  const stop = hostWorkflowStore().$onAction(({ name }) => {
    isLoaded ||= name === 'openWorkflow'
  }, true)
  try {
    await tracker.updateState([state], undoQueue)
    // Older hosts keep the JSON as it was given. It differs a little from what
    // they make of it, which the next click would turn into an undo step.
    if (isLoaded) tracker.activeState = readLiveGraph().workflow
    return isLoaded
  } catch (error) {
    reportError(error)
    return false
  } finally {
    stop()
  }
}

/**
 * Puts a workflow in the active tab as one undo step, or with `amend` as part
 * of the last one. If that fails, it puts the earlier graph back and rejects.
 */
export async function replaceGraph(
  workflow: WorkflowJson,
  { amend = false } = {}
): Promise<void> {
  const tab = activeWorkflow()
  const tracker = tab && trackerOf(tab)
  if (!tracker) throw new Error(t('storage.errors.noWorkflow'))
  if (tracker.captureCanvasState) tracker.captureCanvasState()
  else tracker.checkState()

  const before = tracker.activeState
  // With another id the host would take it for another workflow.
  const target = { ...toHostJson(workflow), id: before.id }
  dropNamedValues(target, before)
  const undoSteps = tracker.undoQueue.length
  if (await load(tracker, target, amend ? [] : tracker.undoQueue)) {
    tracker.redoQueue.length = 0
    return
  }
  tracker.undoQueue.length = undoSteps
  await load(tracker, before, [])
  throw new Error(t('storage.errors.notLoaded'))
}
