/** Edits inputs and outputs: a definition's are ports, and a node's are slots. */
import type { PortChange } from '../change'
import { slotNames } from '../graph/attributes'
import { PORT_LISTS, portsOf } from '../graph/model'
import type { NodeModel } from '../graph/model'
import { labelledValues } from '../graph/widgets'
import type { GraphJson, NodeJson } from '../types'
import { type JsonRecord, recordsIn, setMember } from '../values'
import { writeValues } from './values'

/** Adds, removes or alters one of a definition's inputs and outputs. */
export function applyPort(graph: GraphJson, change: PortChange): boolean {
  const { field = '', before, after, index } = change
  const list = PORT_LISTS[change.kind]
  const ports = recordsIn(graph[list])
  const position = slotNames(ports).indexOf(field)
  if (position >= 0) ports.splice(position, 1, ...(after ? [after] : []))
  else if (before && after) return false
  else if (after) ports.splice(index?.after ?? Infinity, 0, after)
  graph[list] = ports
  return true
}

/** Puts the named ports in order, and leaves any others where they are. */
export function orderPorts(
  graph: GraphJson,
  list: 'inputs' | 'outputs',
  order: unknown
): void {
  const ports = portsOf(graph, list)
  const names = (Array.isArray(order) ? order.map(String) : []).filter((name) =>
    ports.has(name)
  )
  const next = [...names]
  graph[list] = [...ports].map(([name, port]) =>
    names.includes(name) ? ports.get(next.shift() ?? '') : port
  )
}

/** Updates an instance's slots and the order of its values to match its definition. */
export function followDefinition(node: NodeModel, graph: GraphJson): void {
  for (const list of ['inputs', 'outputs'] as const) {
    const own = portsOf(node.json, list)
    node.json[list] = [...portsOf(graph, list)].map(([key, port]) => {
      const slot = { ...own.get(key), name: port.name, type: port.type }
      setMember(slot, 'label', port.label)
      return slot
    })
  }
  const order = slotNames(graph.inputs)
  const values = labelledValues(node.json, node.widgetNames)
  if (values.length > 1 && values.every(({ name }) => order.includes(name))) {
    values.sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name))
    writeValues(node, values)
  }
}

/**
 * Returns the named input, and adds it if it is missing. Files omit unlinked
 * widget inputs, and some nodes add inputs as they are used.
 */
export function ensureInput(
  node: NodeJson,
  name: string,
  type: unknown,
  isWidget: boolean
): JsonRecord {
  const inputs = recordsIn(node.inputs)
  const existing = inputs[slotNames(inputs).indexOf(name)]
  if (existing) return existing
  const input = {
    name,
    type,
    link: null,
    ...(isWidget && { widget: { name } })
  }
  node.inputs = [...inputs, input]
  return input
}

export function ensureOutput(
  node: NodeJson,
  slot: number,
  name = '',
  type: unknown = '*'
): JsonRecord {
  const outputs = recordsIn(node.outputs)
  while (outputs.length < slot) outputs.push({ name: '', type: '*', links: [] })
  const output = (outputs[slot] ??= { name, type, links: [] })
  node.outputs = outputs
  return output
}
