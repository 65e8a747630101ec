/** Fits stored values to nodes whose widgets have changed in an update. */
import type {
  JsonValue,
  NamedWorkflow,
  WidgetNames,
  WorkflowJson
} from '@/workflow/types'
import { allNodes, definitionsOf, nodeKey, nodeTitle } from '@/workflow/walk'
import { knownWidgetNames } from '@/workflow/widgets'

export interface Mapping {
  /** Undefined if every value is in its place already. */
  workflow?: WorkflowJson
  /** `title: widget` for each value whose widget no longer exists. */
  unmatched: string[]
}

export function mapWidgetValues(
  stored: NamedWorkflow,
  installed: WidgetNames,
  defaultsOf: (type: string) => Map<string, JsonValue>
): Mapping {
  const workflow = structuredClone(stored.workflow)
  const definitions = definitionsOf(workflow)
  const unmatched: string[] = []
  let hasMoved = false

  for (const { graphId, node } of allNodes(workflow)) {
    const key = nodeKey(graphId, node.id)
    const [values, now] = [node.widgets_values, installed[key]]
    // A subgraph's own widgets are defined in the same version.
    if (!Array.isArray(values) || !now || definitions.has(node.type)) continue
    const then = knownWidgetNames(node, stored.widgetNames[key])
    if (then.includes('') || then.every((name, i) => name === now[i])) continue

    const lost = then.filter((name) => !now.includes(name))
    unmatched.push(
      ...lost.map((name) => `${nodeTitle(node, definitions)}: ${name}`)
    )
    // A name can repeat: each seed has its own control_after_generate.
    const unused = [...then]
    const sources = now.map((name, index) => {
      const source = unused.indexOf(name)
      if (source >= 0) unused[source] = ''
      // A new name in the place of a lost one is most likely the same widget.
      return source < 0 && lost.includes(then[index] ?? '') ? index : source
    })
    if (sources.every((source, index) => source === index)) continue
    const defaults = defaultsOf(node.type)
    node.widgets_values = sources.map(
      (source, index) =>
        (source < 0 ? defaults.get(now[index] ?? '') : values[source]) ?? null
    )
    delete node.widgets_values_named
    hasMoved = true
  }
  return { ...(hasMoved && { workflow }), unmatched }
}
