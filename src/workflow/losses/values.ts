import { linkKey } from '../graph/links'
import type { GraphModel, NodeModel, WorkflowModel } from '../graph/model'
import { labelledValues, widgetValueList } from '../graph/widgets'
import type { WidgetValue } from '../graph/widgets'
import { factsOf } from '../packs/table'
import type { NodeJson } from '../types'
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

/**
 * Returns the key by which a value is looked for after a load. All objects and lists
 * share one, since packs rewrite their members.
 */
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
 * Whether a pack that stores values under names has dealt with this one. Such a
 * pack reads them itself, so what it makes of a name that it still has is its own
 * doing. A name that is gone may have been converted, as "512x?" is to a width.
 */
function isReadByPack(
  { name, value }: WidgetValue,
  before: NodeJson,
  after: NodeJson
): boolean {
  const now = after.widgets_values
  if (!isRecord(before.widgets_values)) return false
  if (typeof value === 'object') return true
  if (factsOf(before.type).retiredValues?.includes(name)) return true
  if (!isRecord(now)) return false
  const numbers = typeof value === 'string' ? value.match(/\d+/g) : null
  const isConverted = numbers?.every((it) => Object.values(now).includes(+it))
  return Object.hasOwn(now, name) || isConverted === true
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
  const {
    holdsNoWork,
    derivedValue,
    retiredFrom = Infinity
  } = factsOf(before.json.type)
  if (holdsNoWork) return []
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
      if (index === derivedValue || index >= retiredFrom) return false
      const readings = [value, ...byName.slice(index, index + 1)]
      return !isUnset(value) && !readings.some(claim) && !isLinked(index)
    })
    .filter((value) => !isReadByPack(value, before.json, after.json))
}
