import type { JsonValue, WorkflowWithWidgetNames } from '../types'
import { slotNames } from '../graph/attributes'
import { INPUT_NODE, linkKey } from '../graph/links'
import { workflowModel } from '../graph/model'
import type { GraphModel } from '../graph/model'
import { isSwitchedOff } from '../graph/modes'
import { nodeTitle } from '../graph/walk'
import { isSeed, labelledValues } from '../graph/widgets'

export interface UsedValue {
  title: string
  type: string
  name: string
  value: JsonValue
  isSeed: boolean
  /** Its node's other values. */
  siblings: Map<string, JsonValue>
}

/** The values of a subgraph's inputs by name; undefined where a run computes one. */
type InputValues = Map<string, JsonValue | undefined>

const NOTE_NODE = /^(Markdown)?Note$/

/** The most instances that are entered, since nested ones multiply. */
const MAX_INSTANCES = 2_000

/**
 * The value that an input gets, or undefined if a run computes it. Follows at
 * most one primitive.
 */
function valueAtInput(
  graph: GraphModel,
  given: InputValues,
  [id, input]: [node: string, input: string],
  own: JsonValue | undefined,
  mayBePrimitive = true
): JsonValue | undefined {
  const source = graph.links.get(linkKey(id, input))?.source
  if (!source) return own
  if (source.node === INPUT_NODE) {
    return given.has(source.output) ? given.get(source.output) : own
  }
  const origin = graph.nodes.get(source.node)
  if (!mayBePrimitive || !origin || !/^Primitive/.test(origin.json.type))
    return undefined
  const [first] = labelledValues(origin.json, origin.widgetNames)
  return (
    first &&
    valueAtInput(graph, given, [source.node, first.name], first.value, false)
  )
}

/**
 * The values that a run would use: a promoted widget has its instance's value,
 * and a widget that is fed by a primitive has the primitive's.
 */
export function usedValues(named: WorkflowWithWidgetNames): UsedValue[] {
  const { graphs, definitions } = workflowModel(named)
  const used: UsedValue[] = []
  let instances = 0

  function visit(graph: GraphModel, given: InputValues, trail: string[]): void {
    for (const [id, { json, widgetNames }] of graph.nodes) {
      const { type } = json
      if (isSwitchedOff(json) || NOTE_NODE.test(type)) continue
      const own = labelledValues(json, widgetNames)
      const inner = graphs.get(type)
      if (!inner) {
        const title = nodeTitle(json, definitions)
        const siblings = new Map<string, JsonValue>()
        own.forEach(({ name, value: stored }, index) => {
          const value = valueAtInput(graph, given, [id, name], stored)
          if (value === undefined) return
          siblings.set(name, value)
          used.push({
            title,
            type,
            name,
            value,
            isSeed: isSeed(own, index, type),
            siblings
          })
        })
      } else if (!trail.includes(type) && ++instances <= MAX_INSTANCES) {
        const passed: InputValues = new Map()
        for (const name of slotNames(inner.json.inputs)) {
          const stored = own.find((widget) => widget.name === name)?.value
          // Null means that the inner widget's own value is used.
          const value = valueAtInput(graph, given, [id, name], stored ?? null)
          if (value !== null) passed.set(name, value)
        }
        visit(inner, passed, [...trail, type])
      }
    }
  }

  const root = graphs.get(null)
  if (root) visit(root, new Map(), [])
  return used
}
