import { INPUT_NODE } from './model/links'
import { workflowModel } from './model/model'
import type { NodeModel, WorkflowModel } from './model/model'
import { renumberedLike } from './renumber'
import type { JsonValue, NamedWorkflow, NodeJson } from './types'
import { recordOr } from './values'
import { allNodes, nodeKey } from './walk'
import { labelledValues, widgetValueList } from './widgets'

function listsPromotions({ properties }: NodeJson): boolean {
  const { proxyWidgets } = recordOr(properties)
  return Array.isArray(proxyWidgets) && proxyWidgets.length > 0
}

/** A node's own value of this name, or the one that an instance leads in to. */
function valueOf(
  model: WorkflowModel,
  start: NodeModel,
  name: string
): JsonValue | undefined {
  const seen = new Set<NodeModel>()
  let node: NodeModel | undefined = start
  while (node && !seen.has(node)) {
    seen.add(node)
    const own = labelledValues(node.json, node.widgetNames).find(
      (one) => one.name === name
    )
    if (own) return own.value
    const inner = model.graphs.get(node.json.type)
    const link = [...(inner?.links.values() ?? [])].find(
      ({ source }) => source.node === INPUT_NODE && source.output === name
    )
    node = link && inner?.nodes.get(link.target)
    name = link?.input ?? ''
  }
}

/**
 * Older hosts leave a promoted value on the inner node and list it on the
 * instance; newer ones copy it to the instance as they load the workflow.
 */
function promotedLike(
  named: NamedWorkflow,
  reference: NamedWorkflow
): NamedWorkflow {
  if (!allNodes(named.workflow).some(({ node }) => listsPromotions(node)))
    return named
  const copy = structuredClone(named)
  const [own, other] = [workflowModel(copy), workflowModel(reference)]
  for (const [graphId, { nodes }] of own.graphs) {
    for (const [id, node] of nodes) {
      const { json } = node
      const match = other.graphs.get(graphId)?.nodes.get(id)
      if (match?.json.type !== json.type) continue
      if (!listsPromotions(json) || listsPromotions(match.json)) continue
      const names = match.widgetNames
      const stored = widgetValueList(json)
      const values =
        stored.length === names.length
          ? stored
          : names.map((name) => valueOf(own, node, name))
      if (names.length === 0 || !values.every((value) => value !== undefined))
        continue
      json.widgets_values = values
      delete recordOr(json.properties).proxyWidgets
      if (values !== stored) copy.widgetNames[nodeKey(graphId, id)] = names
    }
  }
  return copy
}

/** `named`, without the differences from `reference` that loading it would make. */
export function comparableWith(
  named: NamedWorkflow,
  reference: NamedWorkflow
): NamedWorkflow {
  return promotedLike(renumberedLike(named, reference), reference)
}
