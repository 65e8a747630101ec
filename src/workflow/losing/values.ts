import { linkKey } from '../model/links'
import type { GraphModel, NodeModel, WorkflowModel } from '../model/model'
import { isRecord, stableText } from '../values'
import { labelledValues, widgetValueList } from '../widgets'
import type { WidgetValue } from '../widgets'

/** Words that leave a choice open, and those of the control beside a seed. */
const NO_CHOICE = /^(|auto|default|none|fixed|randomize|increment|decrement)$/i

/** Whether a value says that nothing is set. Hosts add and drop these freely. */
function isUnset(value: unknown): boolean {
  if (typeof value === 'string') return NO_CHOICE.test(value.trim())
  if (Array.isArray(value)) return value.every(isUnset)
  if (isRecord(value)) return Object.values(value).every(isUnset)
  return value === null || value === false
}

/** The values of a node and, for an instance, of all nodes inside it. */
function valuesWithin(node: NodeModel, model: WorkflowModel): unknown[] {
  const nodes = new Set([node])
  for (const { json } of nodes) {
    for (const inner of model.graphs.get(json.type)?.nodes.values() ?? []) {
      nodes.add(inner)
    }
  }
  return [...nodes].flatMap(({ json }) => widgetValueList(json))
}

export function lostValues(
  before: NodeModel,
  after: NodeModel,
  graph: GraphModel,
  model: WorkflowModel
): (WidgetValue & { index: number })[] {
  const unclaimed = valuesWithin(after, model).map(stableText)
  return labelledValues(before.json, before.widgetNames)
    .map((labelled, index) => ({ ...labelled, index }))
    .filter(({ value, index }) => {
      const found = unclaimed.indexOf(stableText(value))
      if (found >= 0) unclaimed.splice(found, 1)
      const name = before.widgetNames[index] || after.widgetNames[index] || ''
      const isLinked = graph.links.has(linkKey(String(after.json.id), name))
      return found < 0 && !isUnset(value) && !isLinked
    })
}
