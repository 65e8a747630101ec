import { slotNames } from '../model/attributes'
import type { NodeJson } from '../types'
import { recordsIn } from '../values'
import type { JsonRecord } from '../values'

/** Files omit free widget inputs, and some nodes grow inputs as they are used. */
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
