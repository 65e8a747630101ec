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
  /** Newer hosts have this, and call it after each load. */
  loadSelections?: unknown
  resetSelectedToWorkflow?(): void
}

/**
 * Removes `widgets_values_named` from each node of `target` that has the same
 * widget names on the canvas. If frontend 1.62 finds a crop, a curve or the
 * like by name, it keeps the live value through an undo. `widgets_values` holds
 * the same values, so nothing is lost.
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
 * Loads a state the way an undo does, and returns whether that worked. The host
 * shows a failure in a dialog and returns normally, so we watch for its
 * `openWorkflow`.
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
    // Older hosts keep the JSON as it was given. That differs a little from the
    // graph they build, and the next click would turn the difference into an
    // undo step.
    tracker.activeState = readLiveGraph().workflow
    // If an extension's wrapper of `loadGraphData` returns nothing, frontend
    // 1.62 believes that the load failed and announces no change. We announce
    // it instead.
    if (announced.length === 0) tracker.updateModified(before)
    // Frontend 1.41 read an app's inputs from the state before the load, so it
    // must read them again.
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
  // Keep the graph's id, or the host would treat it as another workflow.
  const target = withGraphId(toHostJson(workflow), before.id)
  dropNamedValues(target, before)
  if (!(await load(tracker, target))) {
    await load(tracker, before)
    throw new Error(t('common.notLoaded'))
  }
  if (!amend) addUndoStep(tracker, before)
}
