import { slotNames } from './model/attributes'
import { INPUT_NODE, linkKey } from './model/links'
import { workflowModel } from './model/model'
import type { GraphModel } from './model/model'
import { isSwitchedOff } from './modes'
import type { JsonValue, NamedWorkflow } from './types'
import { nodeTitle } from './walk'
import { isSeed, labelledValues } from './widgets'

export interface UsedValue {
  title: string
  type: string
  name: string
  value: JsonValue
  isSeed: boolean
  /** Its node's other values. */
  siblings: Map<string, JsonValue>
}

/** What the outside gives a subgraph's inputs; undefined where a run computes it. */
type Given = Map<string, JsonValue | undefined>

const NOTE_NODE = /^(Markdown)?Note$/

/** Nested instances multiply; past this many, the rest are not entered. */
const MAX_INSTANCES = 2_000

/** What reaches an input. A primitive is looked through, but only one. */
function arriving(
  graph: GraphModel,
  given: Given,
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
    arriving(graph, given, [source.node, first.name], first.value, false)
  )
}

/**
 * The values that a run would use: a promoted widget has its instance's value,
 * and a widget that is fed by a primitive has the primitive's.
 */
export function usedValues(named: NamedWorkflow): UsedValue[] {
  const { graphs, definitions } = workflowModel(named)
  const used: UsedValue[] = []
  let instances = 0

  function visit(graph: GraphModel, given: Given, trail: string[]): void {
    for (const [id, { json, widgetNames }] of graph.nodes) {
      const { type } = json
      if (isSwitchedOff(json) || NOTE_NODE.test(type)) continue
      const own = labelledValues(json, widgetNames)
      const inner = graphs.get(type)
      if (!inner) {
        const title = nodeTitle(json, definitions)
        const siblings = new Map<string, JsonValue>()
        own.forEach(({ name, value: stored }, index) => {
          const value = arriving(graph, given, [id, name], stored)
          if (value === undefined) return
          siblings.set(name, value)
          used.push({
            title,
            type,
            name,
            value,
            isSeed: isSeed(own, index),
            siblings
          })
        })
      } else if (!trail.includes(type) && ++instances <= MAX_INSTANCES) {
        const passed: Given = new Map()
        for (const name of slotNames(inner.json.inputs)) {
          const stored = own.find((widget) => widget.name === name)?.value
          // Null stands in for the inner widget's own value, which then holds.
          const value = arriving(graph, given, [id, name], stored ?? null)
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
