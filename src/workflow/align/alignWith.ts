import { withGraphId } from '../graph/appInputs'
import { counterparts, workflowModel } from '../graph/model'
import type { NodeModel } from '../graph/model'
import { widgetValueList } from '../graph/widgets'
import type { JsonValue, WorkflowWithWidgetNames, NodeJson } from '../types'
import { sameValue } from '../values'
import { alignPromotions } from './promotions'
import { alignNodeIds } from './renumber'

/**
 * A node's values without trailing nulls, which some frontends store for
 * widgets that only display.
 */
function filledValues(node: NodeJson): JsonValue[] {
  const values = widgetValueList(node)
  return values.slice(0, values.findLastIndex((it) => it !== null) + 1)
}

/**
 * Whether two nodes have the same values. Their names may differ, as they do
 * between frontends, but a name at another index is a change.
 */
function hasSameValues(own: NodeModel, other: NodeModel): boolean {
  const stays = (name: string, at: number): boolean =>
    !name || [at, -1].includes(other.widgetNames.indexOf(name))
  return (
    sameValue(filledValues(own.json), filledValues(other.json)) &&
    own.widgetNames.every(stays)
  )
}

/** A copy with the titles and values of `reference` wherever both mean the same. */
function alignTitlesAndValues(
  named: WorkflowWithWidgetNames,
  reference: WorkflowWithWidgetNames
): WorkflowWithWidgetNames {
  const copy = structuredClone(named)
  const [own, other] = [workflowModel(copy), workflowModel(reference)]
  for (const { key, node, match } of counterparts(own, other)) {
    const { json } = node
    // The host drops an instance's title if it is the subgraph's name.
    const name = other.definitions.get(json.type)?.name
    if ((json.title ?? name) === (match.json.title ?? name)) {
      json.title = match.json.title
    }
    if (hasSameValues(node, match)) {
      json.widgets_values = match.json.widgets_values
      json.widgets_values_named = match.json.widgets_values_named
      copy.widgetNames[key] = match.widgetNames
    }
  }
  return copy
}

/** `named`, without the differences from `reference` that loading it would make. */
export function alignWith(
  named: WorkflowWithWidgetNames,
  reference: WorkflowWithWidgetNames
): WorkflowWithWidgetNames {
  const renumbered = alignNodeIds(named, reference)
  const { workflow, widgetNames } = alignTitlesAndValues(
    alignPromotions(renumbered, reference),
    reference
  )
  const id = reference.workflow.id
  return { workflow: id ? withGraphId(workflow, id) : workflow, widgetNames }
}
