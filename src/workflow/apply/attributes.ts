import { alteredPart } from '../change'
import type { AttributeChange } from '../change'
import { point, slotNames } from '../graph/attributes'
import { memberAt, withMember } from '../graph/members'
import type { NodeModel } from '../graph/model'
import { setProperty } from '../packs/settings'
import type { GraphJson } from '../types'
import { asRecord, recordsIn, sameValue, setMember } from '../values'
import type { JsonRecord } from '../values'
import { ensureInput, ensureOutput } from './ports'

function setNested(
  owner: JsonRecord,
  member: string,
  key: string,
  value: unknown
): void {
  const record = asRecord(owner[member])
  setMember(record, key, value)
  owner[member] = record
}

/** The value that a change gives to a field of `owner`, with its other members kept. */
function changedValue(owner: unknown, change: AttributeChange): unknown {
  const { field = '', member, after } = change
  if (!member) return after
  const current = memberAt(owner, [field])
  const value = withMember(current, member, alteredPart(change, 'after'))
  return sameValue(value, {}) ? after && value : value
}

function setLabel(node: NodeModel, field: string, label: unknown): void {
  const { json, widgetNames } = node
  const isInput = field.startsWith('inputs.')
  const name = field.slice(field.indexOf('.') + 1)
  const existing = isInput
    ? recordsIn(json.inputs)[slotNames(json.inputs).indexOf(name)]
    : recordsIn(json.outputs)[Number(name)]
  if (!existing && label === undefined) return
  const slot = isInput
    ? ensureInput(json, name, '*', widgetNames.includes(name))
    : ensureOutput(json, Number(name))
  setMember(slot, 'label', label)
}

export function setNodeAttribute(
  node: NodeModel,
  change: AttributeChange
): void {
  const { kind, field = kind, after } = change
  const { json } = node
  if (kind === 'label') setLabel(node, field, after)
  else if (kind === 'property' || kind === 'promoted') {
    const properties = (json.properties = asRecord(json.properties))
    setProperty(properties, field, changedValue(properties, change))
  } else if (kind !== 'layout') {
    setMember(json, field, changedValue(json, change))
  } else if (field === 'previewExposures') {
    setNested(json, 'properties', field, after ?? [])
  } else if (field === 'colors') {
    for (const color of ['color', 'bgcolor', 'boxcolor']) {
      setMember(json, color, asRecord(after)[color])
    }
  } else setMember(json, field, field === 'flags' ? (after ?? {}) : after)
}

export function setGraphAttribute(
  graph: GraphJson,
  change: AttributeChange
): void {
  const { kind, field = kind, after } = change
  if (kind === 'setting') {
    setNested(graph, 'extra', field, changedValue(graph.extra, change))
  } else if (kind === 'layout') {
    const { bounding } = asRecord(graph[field])
    const size = Array.isArray(bounding) ? bounding.slice(2) : []
    setNested(graph, field, 'bounding', [...point(after), ...size])
  } else setMember(graph, field, changedValue(graph, change))
}
