import type { AttributeKind } from '../change'
import { propertiesWithSettings } from '../packs/settings'
import { STAMPED_EXTRA, STAMPED_PROPERTIES } from '../packs/table'
import type { GraphJson, NodeJson } from '../types'
import { distinctNames, isRecord, asRecord, recordsIn } from '../values'

/** One attribute of a node or graph. An attribute at its default value is left out. */
export interface Attribute {
  kind: AttributeKind
  field?: string
  value: unknown
}

export type Attributes = Map<string, Attribute>

type Row = [kind: AttributeKind, field: string | undefined, value: unknown]

/**
 * Node fields that are not `data` attributes: handled on their own, or
 * recomputed by ComfyUI.
 */
const OTHER_NODE_FIELDS = new Set(
  `id type order inputs outputs properties widgets_values widgets_values_named
   title mode pos size flags color bgcolor boxcolor shape showAdvanced`.split(
    /\s+/
  )
)

function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0
  return isRecord(value) ? Object.keys(value).length === 0 : value == null
}

function collect(rows: Row[]): Attributes {
  const attributes: Attributes = new Map()
  for (const [kind, field, value] of rows) {
    if (isEmpty(value)) continue
    attributes.set(`${kind}/${field}`, { kind, field, value })
  }
  return attributes
}

/**
 * Coordinates in whole pixels, since ComfyUI's versions store them at different
 * precisions. Old files write the list as an object.
 */
export function pixels(coordinates: unknown): number[] {
  if (typeof coordinates !== 'object' || coordinates === null) return []
  return Object.values(coordinates).map((n) => Math.round(Number(n)) || 0)
}

/** A position or size. Old files pad these with zeros. */
export function point(coordinates: unknown): number[] {
  return pixels(coordinates).slice(0, 2)
}

export function truthyMembers(record: unknown): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(asRecord(record)).filter(([, value]) => value)
  )
}

export function slotNames(slots: unknown): string[] {
  return distinctNames(recordsIn(slots).map(({ name }) => String(name ?? '')))
}

function labelRows(node: NodeJson): Row[] {
  const inputNames = slotNames(node.inputs)
  return (['inputs', 'outputs'] as const).flatMap((side) =>
    recordsIn(node[side]).flatMap(({ name, label }, index): Row[] => {
      // Packs hide a slot's name with a blank label.
      if (!label || !String(label).trim()) return []
      // Inputs that grow by themselves are labelled with their name's last part.
      if (label === String(name).split('.').at(-1)) return []
      const slot = side === 'inputs' ? inputNames[index] : index
      return [['label', `${side}.${slot}`, label]]
    })
  )
}

function propertyRows(node: NodeJson): Row[] {
  return propertiesWithSettings(asRecord(node.properties)).flatMap(
    ([name, value]): Row[] => {
      if (STAMPED_PROPERTIES.has(name)) return []
      if (name === 'Node name for S&R' && value === node.type) return []
      if (name === 'proxyWidgets') return [['promoted', name, value]]
      return [
        [name === 'previewExposures' ? 'layout' : 'property', name, value]
      ]
    }
  )
}

export function nodeAttributes(
  node: NodeJson,
  isInstance: boolean
): Attributes {
  const { color, bgcolor, boxcolor } = node
  return collect([
    ['mode', undefined, node.mode ?? 0],
    ['title', undefined, node.title || undefined],
    // An instance's labels only repeat those of its definition.
    ...(isInstance ? [] : labelRows(node)),
    ...propertyRows(node),
    ...Object.keys(node)
      .filter((field) => !OTHER_NODE_FIELDS.has(field))
      .map((field): Row => ['data', field, node[field]]),
    ['layout', 'pos', point(node.pos)],
    ['layout', 'size', point(node.size)],
    ['layout', 'flags', truthyMembers(node.flags)],
    ['layout', 'colors', truthyMembers({ color, bgcolor, boxcolor })],
    ['layout', 'shape', node.shape],
    ['layout', 'showAdvanced', node.showAdvanced || undefined]
  ])
}

export function graphAttributes(graph: GraphJson, isRoot: boolean): Attributes {
  const definitionRows: Row[] = [
    ['subgraph', 'name', graph.name],
    ['subgraph', 'description', graph.description || undefined],
    ['promoted', 'widgets', graph.widgets],
    // ComfyUI sizes these two itself, so only their positions count.
    ['layout', 'inputNode', point(asRecord(graph.inputNode).bounding)],
    ['layout', 'outputNode', point(asRecord(graph.outputNode).bounding)]
  ]
  return collect([
    ...(isRoot ? [] : definitionRows),
    ['data', 'config', graph.config],
    ...Object.entries(asRecord(graph.extra))
      .filter(([field]) => !STAMPED_EXTRA.has(field))
      .map(([field, value]): Row => ['setting', field, value])
  ])
}
