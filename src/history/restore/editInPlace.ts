/** Changes of values, titles and modes, made on the live graph with no load. */
import { isSameTitle, setNodeMode, setNodeTitle } from '@/host/canvas/liveEdits'
import { readLiveGraph } from '@/host/canvas/liveGraph'
import { setWidgetValue } from '@/host/canvas/liveWidgets'
import { editGraph } from '@/host/workflows/undoSteps'
import { applyChanges } from '@/workflow/apply/applyChanges'
import type { Change } from '@/workflow/change'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import { workflowModel } from '@/workflow/graph/model'
import type { WorkflowModel } from '@/workflow/graph/model'
import { splitRows } from '@/workflow/graph/rows'
import { nodeKey } from '@/workflow/graph/walk'
import { labelledValues } from '@/workflow/graph/widgets'
import { factsOf } from '@/workflow/packs/table'
import type { JsonValue, WorkflowWithWidgetNames } from '@/workflow/types'
import { sameValue } from '@/workflow/values'

import { addressOf } from './inspect'

const IN_PLACE = new Set(['value', 'title', 'mode'])

/** The kinds of change that a node makes by itself when one of its values is edited. */
const SELF_KEPT = new Set(['title', 'label', 'property', 'data'])

/**
 * Whether a step has its node make widgets anew. On a live node, frontend 1.62
 * renames those, and a run then goes without their values.
 */
function remakesWidgets({ nodeType = '', kind, field }: Change): boolean {
  return kind === 'value' && field === factsOf(nodeType).choice?.widget
}

export function canEditInPlace(steps: Change[]): boolean {
  return steps.every((step) => IN_PLACE.has(step.kind) && !remakesWidgets(step))
}

/** Returns false if the node has no widget for the value. */
function setValue(step: Change, { graphs }: WorkflowModel): boolean {
  const { graph, node = '', index, after, list } = step
  // Nothing to set: the node removes this widget when its controlling choice
  // changes.
  if (index?.after === undefined) return true
  const model = graphs.get(graph)?.nodes.get(node)
  if (!model) return false
  const split = splitRows(labelledValues(model.json, model.widgetNames))
  const names = list
    ? split.list?.names
    : split.fixed.map(({ ownName = '' }) => ownName)
  const address = addressOf(graph, node, names ?? [], index.after)
  return setWidgetValue(address, after as JsonValue, { notify: true })
}

export interface InPlaceEdit {
  hasUndoStep: boolean
  /** False if a widget would have to be made or removed, or a node is missing. */
  isComplete: boolean
}

/** Applies `steps`, the changes from the canvas to `meant`, as one undo step. */
export function editInPlace(
  steps: Change[],
  meant: WorkflowWithWidgetNames
): InPlaceEdit {
  const model = workflowModel(meant)
  const unset = new Set<string>()
  // Values are set in widget order, because a choice creates the widgets after it.
  // Titles come last, because some nodes take theirs from a value.
  const ordered = steps.toSorted(
    (a, b) => (a.index?.after ?? Infinity) - (b.index?.after ?? Infinity) || 0
  )
  const hasUndoStep = editGraph(() => {
    for (const step of ordered) {
      const { kind, graph, node = '', after } = step
      if (kind === 'mode') setNodeMode(graph, node, Number(after))
      else if (kind === 'title') {
        setNodeTitle(graph, node, after as string | undefined)
      } else if (!setValue(step, model)) unset.add(step.id)
    }
  })

  const asked = new Set(steps.map(({ id }) => id))
  const needsLoad = ({ id, kind, after }: Change): boolean =>
    asked.has(id) && (kind !== 'value' || after === undefined || unset.has(id))
  const left = diffWorkflows(readLiveGraph(), meant).filter(
    (change) => !isSameTitle(change)
  )
  return { hasUndoStep, isComplete: !left.some(needsLoad) }
}

/**
 * Returns `meant` with what follows from the steps as it would from the user's
 * own edit: a node's bookkeeping, and a value that another node mirrors.
 */
export function withConsequences(
  steps: Change[],
  meant: WorkflowWithWidgetNames,
  canvas: WorkflowWithWidgetNames
): WorkflowWithWidgetNames {
  const keyOf = ({ graph, node = '' }: Change): string => nodeKey(graph, node)
  const asked = new Set(steps.map(({ id }) => id))
  const edited = new Set(steps.map(keyOf))
  const follows = (change: Change): boolean => {
    if (change.kind !== 'value') {
      return SELF_KEPT.has(change.kind) && !asked.has(change.id)
    }
    return (
      !edited.has(keyOf(change)) &&
      steps.some(
        ({ kind, after }) => kind === 'value' && sameValue(after, change.after)
      )
    )
  }
  const consequences = diffWorkflows(meant, canvas).filter(follows)
  return consequences.length > 0
    ? applyChanges(meant, consequences).result
    : meant
}
