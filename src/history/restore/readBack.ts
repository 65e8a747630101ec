/** Reads the canvas back after a change, and sets what the change got wrong. */
import {
  connectInput,
  isSameTitle,
  setNodeMode,
  setNodeTitle
} from '@/host/canvas/liveEdits'
import { readLiveGraph } from '@/host/canvas/liveGraph'
import { readWidgets, setWidgetValue } from '@/host/canvas/liveWidgets'
import { waitForLateChanges } from '@/host/workflows/lateChanges'
import { editGraph } from '@/host/workflows/undoSteps'
import { activeWorkflow } from '@/host/workflows/workflows'
import type { Change } from '@/workflow/change'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

import { inspect } from './inspect'
import type { Inspection } from './inspect'

/** A value can bring further widgets, whose values can bring yet more. */
const MAX_ROUNDS = 5

export interface ReadBack {
  canvas: WorkflowWithWidgetNames
  /** The changes from the intended workflow to the canvas. Empty if the two are equal. */
  differences: Change[]
}

function inspectCanvas(meant: WorkflowWithWidgetNames): Inspection & ReadBack {
  const canvas = readLiveGraph()
  const { corrections, differences } = inspect(meant, canvas, readWidgets)
  return {
    canvas,
    corrections,
    differences: differences.filter((change) => !isSameTitle(change))
  }
}

/** Reverts a difference in a title, a mode or a link. Other kinds are left alone. */
function revert(difference: Change): void {
  const { graph, node, field = '', kind, before } = difference
  if (node === undefined) return
  if (kind === 'title') setNodeTitle(graph, node, before as string | undefined)
  else if (kind === 'mode') setNodeMode(graph, node, Number(before))
  else if (kind === 'link' && before) connectInput(graph, node, field, before)
}

function correct(meant: WorkflowWithWidgetNames): ReadBack {
  let inspection = inspectCanvas(meant)
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { corrections, differences } = inspection
    if (corrections.length + differences.length === 0) break
    const hasChanged = editGraph(
      () => {
        for (const { address, value } of corrections) {
          setWidgetValue(address, value)
        }
        differences.forEach(revert)
      },
      { amend: true }
    )
    if (!hasChanged) break
    inspection = inspectCanvas(meant)
  }
  return inspection
}

/**
 * Corrects the active tab as part of its last undo step, and returns what still
 * differs. `meantNow` is asked before each of the two readings.
 */
export async function readBack(
  meantNow: () => WorkflowWithWidgetNames
): Promise<ReadBack> {
  const tab = activeWorkflow()
  const first = correct(meantNow())
  if (await waitForLateChanges()) return correct(meantNow())
  if (first.differences.length === 0 || activeWorkflow() !== tab) return first

  // What is new since the first reading is the user's work.
  const known = new Set(first.differences.map(({ id }) => id))
  const { canvas, differences } = inspectCanvas(meantNow())
  return { canvas, differences: differences.filter(({ id }) => known.has(id)) }
}
