import { t } from '@/ui/i18n'
import { withGraphId } from '@/workflow/graph/appInputs'
import { allNodes, nodeKey } from '@/workflow/graph/walk'
import { toHostJson } from '@/workflow/json'
import type { WorkflowJson } from '@/workflow/types'
import { asRecord } from '@/workflow/values'

import { readLiveGraph } from '../canvas/liveGraph'
import { privateStore } from '../vueApp'
import type { ChangeTracker } from './changeTracker'
import { activeTracker, addUndoStep, captureEdits } from './undoSteps'
import { hostWorkflowStore } from './workflowHandles'

interface AppModeStore {
  /** Later hosts have it, and call it after each load. */
  loadSelections?: unknown
  resetSelectedToWorkflow?(): void
}

/**
 * Frontend 1.62 keeps the live value of a crop, a curve and the like through an
 * undo, if it finds the value by name. The list alone says the same.
 */
function dropNamedValues(target: WorkflowJson, current: WorkflowJson): void {
  const namesIn = (workflow: WorkflowJson): [string, string][] =>
    allNodes(workflow).map(({ graphId, node }) => [
      nodeKey(graphId, node.id),
      Object.keys(asRecord(node.widgets_values_named)).join()
    ])
  const [live, wanted] = [new Map(namesIn(current)), new Map(namesIn(target))]
  for (const { graphId, node } of allNodes(target)) {
    const key = nodeKey(graphId, node.id)
    if (live.get(key) === wanted.get(key)) delete node.widgets_values_named
  }
}

/**
 * Returns whether the load worked. The host shows a failed one in a dialog and
 * returns as if all were well.
 */
async function load(
  tracker: ChangeTracker,
  state: WorkflowJson
): Promise<boolean> {
  let isLoaded = false
  const stop = hostWorkflowStore().$onAction(({ name }) => {
    isLoaded ||= name === 'openWorkflow'
  }, true)
  try {
    const before = tracker.activeState
    const announced: WorkflowJson[] = []
    await tracker.updateState([state], announced)
    if (!isLoaded) return false
    // Older hosts keep the JSON as it was given. It differs a little from what
    // they make of it, which the next click would turn into an undo step.
    tracker.activeState = readLiveGraph().workflow
    // Frontend 1.62 takes the load for failed, and tells nobody of it, if an
    // extension's wrapper of `loadGraphData` returns nothing.
    if (announced.length === 0) tracker.updateModified(before)
    // Frontend 1.41 has read an app's inputs from the state before the load.
    const appMode = privateStore<AppModeStore>('appMode')
    if (!appMode?.loadSelections) appMode?.resetSelectedToWorkflow?.()
    return true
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
  const tracker = activeTracker()
  if (!amend) captureEdits(tracker)

  const before = tracker.activeState
  // With another id the host would take it for another workflow.
  const target = withGraphId(toHostJson(workflow), before.id)
  dropNamedValues(target, before)
  if (!(await load(tracker, target))) {
    await load(tracker, before)
    throw new Error(t('storage.errors.notLoaded'))
  }
  if (!amend) addUndoStep(tracker, before)
}
