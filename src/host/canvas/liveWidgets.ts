/** The widgets of the nodes on the canvas: what they take, and setting them. */
import type { GraphId } from '@/workflow/graph/walk'
import { toHostJson } from '@/workflow/json'
import type { JsonValue, NodeId } from '@/workflow/types'
import { sameValue } from '@/workflow/values'

import { liveCanvas } from './canvas'
import { findLiveNode, liteGraph } from './liveGraph'
import type { LiveNode, LiveWidget } from './liveGraph'

export interface WidgetInfo {
  name: string
  value: JsonValue
  /** Whether a workflow holds its value. */
  isStored: boolean
  /** False for what never reaches the server, such as a seed's control or a note. */
  isSent: boolean
  /** False for a value of another kind of widget, as a number is for a list. */
  accepts(value: JsonValue): boolean
  /** What a new node starts with, or undefined if a new one lacks the widget. */
  readDefault(): JsonValue | undefined
}

export interface WidgetAddress {
  graph: GraphId
  node: NodeId
  name: string
  /** From 0. A name can repeat: each seed has a `control_after_generate`. */
  occurrence: number
}

/** A text that a list lacks is accepted: its file may only be missing. */
function accepts({ type, options }: LiveWidget, value: JsonValue): boolean {
  const isNumber = typeof value === 'number' || typeof value === 'bigint'
  if (type === 'number' || type === 'slider') {
    return typeof value !== 'string' || !Number.isNaN(Number(value))
  }
  if (type !== 'combo' || !isNumber || !Array.isArray(options?.values)) {
    return true
  }
  return options.values.some((choice) => !Number.isNaN(Number(choice)))
}

function readDefault(node: LiveNode, name: string): JsonValue | undefined {
  if (node.isSubgraphNode?.()) return undefined
  const fresh = liteGraph().createNode(node.type)
  // `mode.width` exists only once `mode` has the choice that brings it.
  for (const choice of node.widgets ?? []) {
    if (!name.startsWith(`${choice.name}.`)) continue
    const twin = fresh?.widgets?.find((widget) => widget.name === choice.name)
    if (twin) twin.value = choice.value
  }
  const value = fresh?.widgets?.find((widget) => widget.name === name)?.value
  fresh?.onRemoved?.()
  return value
}

export function readWidgets(graph: GraphId, id: NodeId): WidgetInfo[] {
  const node = findLiveNode(graph, id)
  if (!node) return []
  const isNote =
    node.isVirtualNode && !node.inputs?.length && !node.outputs?.length
  return (node.widgets ?? []).map((widget) => ({
    name: String(widget.name),
    value: widget.value ?? null,
    isStored: widget.serialize !== false,
    isSent: !isNote && widget.options?.serialize !== false,
    accepts: (value) => accepts(widget, value),
    readDefault: () => readDefault(node, widget.name)
  }))
}

/**
 * Sets a value as a load does, or with `notify` as an edit does, after which a
 * preview or a linked node follows. Returns false if there is no such widget.
 */
export function setWidgetValue(
  { graph, node: id, name, occurrence }: WidgetAddress,
  value: JsonValue,
  { notify = false } = {}
): boolean {
  const node = findLiveNode(graph, id)
  const widget = node?.widgets?.filter((it) => it.name === name)[occurrence]
  if (!node || !widget) return false

  const previous = widget.value
  const wanted = toHostJson(value)
  try {
    widget.value = wanted
    const property = widget.options?.property
    if (property && node.properties?.[property] !== undefined) {
      node.setProperty(property, wanted)
    }
    // A button's callback is its click.
    if (notify && widget.type !== 'button') {
      widget.callback?.(wanted, liveCanvas(), node)
      // A number's callback rounds it to the widget's step.
      if (!sameValue(widget.value, wanted)) widget.value = wanted
      node.onWidgetChanged?.(name, wanted, previous, widget)
    }
  } catch (error) {
    // This is a pack's code failing. Reading the canvas back shows what it cost.
    reportError(error)
  }
  return true
}
