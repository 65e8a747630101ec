import { applyChanges } from '../apply/applyChanges'
import { diffWorkflows } from '../diff/diffWorkflows'
import { INPUT_NODE } from '../graph/links'
import { counterparts, workflowModel } from '../graph/model'
import type { NodeModel, WorkflowModel } from '../graph/model'
import { allNodes } from '../graph/walk'
import { labelledValues, promotionsOf, widgetValueList } from '../graph/widgets'
import type { JsonValue, WorkflowWithWidgetNames, NodeJson } from '../types'
import { asRecord } from '../values'

function listsPromotions(node: NodeJson): boolean {
  return promotionsOf(node).length > 0
}

/**
 * A copy in which widgets that are promoted only through `proxyWidgets` have
 * the subgraph inputs that `reference` has for them.
 */
function withInputsOf(
  named: WorkflowWithWidgetNames,
  reference: WorkflowWithWidgetNames
): WorkflowWithWidgetNames {
  const listed = new Set(
    allNodes(named.workflow).flatMap(({ node }) =>
      promotionsOf(node).map(([id, widget]) => `${node.type}/${id}/${widget}`)
    )
  )
  const changes = diffWorkflows(named, reference)
  const needed = changes.flatMap((link) => {
    if (link.kind !== 'link' || link.before) return []
    const { graph, node, field, after } = link
    const isForWidget =
      after?.node === INPUT_NODE && listed.has(`${graph}/${node}/${field}`)
    if (!isForWidget) return []
    const input = changes.find(
      (it) =>
        it.kind === 'input' &&
        !it.before &&
        it.graph === graph &&
        it.field === after.output
    )
    return input ? [input, link] : []
  })
  return needed.length > 0
    ? applyChanges(named, needed).result
    : structuredClone(named)
}

/**
 * A node's value of this name. For an instance without one, the value of the
 * inner widget that its input leads to.
 */
export function valueOf(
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
 * Returns `named` with promoted values stored as `reference` stores them. Older
 * frontends leave such a value on the inner node and list it on the instance;
 * newer ones copy it to the instance as they load the workflow.
 */
export function alignPromotions(
  named: WorkflowWithWidgetNames,
  reference: WorkflowWithWidgetNames
): WorkflowWithWidgetNames {
  if (!allNodes(named.workflow).some(({ node }) => listsPromotions(node)))
    return named
  const copy = withInputsOf(named, reference)
  const [own, other] = [workflowModel(copy), workflowModel(reference)]
  for (const { key, node, match } of counterparts(own, other)) {
    const { json } = node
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
    delete asRecord(json.properties).proxyWidgets
    if (values !== stored) copy.widgetNames[key] = names
  }
  return copy
}
