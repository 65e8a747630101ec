import { linkKey } from '../graph/links'
import type { GraphModel, NodeModel, WorkflowModel } from '../graph/model'
import { labelledValues, widgetValueList } from '../graph/widgets'
import type { WidgetValue } from '../graph/widgets'
import { isRecord, asRecord, stableText } from '../values'

/** Words that leave a choice open, those of a seed's control, and an upload button's. */
const NO_CHOICE =
  /^(|auto|default|none|disabled|fixed|randomize|increment|decrement|image)$/i

/** Whether a value says that nothing is set. Hosts add and drop these freely. */
function isUnset(value: unknown): boolean {
  if (typeof value === 'string') return NO_CHOICE.test(value.trim())
  if (Array.isArray(value)) return value.every(isUnset)
  if (isRecord(value)) return Object.values(value).every(isUnset)
  return value === null || value === false
}

/** These only show what a run gave, or mirror the widget that they feed. */
const HOLDS_NO_WORK = new Set([
  'PrimitiveNode',
  'ImageCompare',
  'GetImageSize',
  'PreviewAny',
  'Display Any (rgthree)',
  'Display Int (rgthree)',
  'Image Comparer (rgthree)',
  'ShowText|pysssss'
])

/** The place of a value that the node works out from its others. */
const DERIVED_PLACE = new Map([['CustomCombo', 1]])

/** Packs add and drop the members of such a value at will, so any one stands for another. */
function identityOf(value: unknown): string {
  return typeof value === 'object' && value !== null ? '{}' : stableText(value)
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

/**
 * The values of a node that are nowhere after a load. Widgets come, go and move,
 * so a value may be in any place. `graph` and `model` hold `after`.
 */
export function lostValues(
  before: NodeModel,
  after: NodeModel,
  graph: GraphModel,
  model: WorkflowModel
): (WidgetValue & { index: number })[] {
  if (HOLDS_NO_WORK.has(before.json.type)) return []
  // A pack that stores values under names reads them itself, and converts old ones.
  if (isRecord(before.json.widgets_values)) return []
  const unclaimed = valuesWithin(after, model)
    .filter((value) => !isUnset(value))
    .map(identityOf)
  const claim = (value: unknown): boolean => {
    const found = unclaimed.indexOf(identityOf(value))
    if (found >= 0) unclaimed.splice(found, 1)
    return found >= 0
  }
  // A file can hold a second value under the widget's name, which frontend 1.62 prefers.
  const byName = Object.values(asRecord(before.json.widgets_values_named))
  const isLinked = (index: number): boolean => {
    const name = before.widgetNames[index] || after.widgetNames[index] || ''
    return graph.links.has(linkKey(String(after.json.id), name))
  }
  return labelledValues(before.json, before.widgetNames)
    .map((labelled, index) => ({ ...labelled, index }))
    .filter(({ value, index }) => {
      if (index === DERIVED_PLACE.get(before.json.type)) return false
      const readings = [value, ...byName.slice(index, index + 1)]
      return !isUnset(value) && !readings.some(claim) && !isLinked(index)
    })
}
