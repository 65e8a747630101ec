/** Reads and sets the widgets of the nodes on the canvas. */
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
  /** Whether the value goes to the server. A seed's control and a note do not. */
  isSent: boolean
  /**
   * Whether the value suits this type of widget. A number does not suit a list
   * of files.
   */
  accepts(value: JsonValue): boolean
  /**
   * Returns the value that a new node starts with, or undefined if a new node
   * lacks the widget.
   */
  readDefault(): JsonValue | undefined
}

export interface WidgetAddress {
  graph: GraphId
  node: NodeId
  name: string
  /**
   * Which of the widgets with this name, from 0. Names can repeat: each seed
   * has a `control_after_generate`.
   */
  occurrence: number
}

/**
 * Whether a value suits the widget's type. A list accepts any text, since it
 * may name a file that is only missing.
 */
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
  // Copy the choices that the widget depends on: `mode.width` exists only for
  // some values of `mode`.
  for (const choice of node.widgets ?? []) {
    if (!name.startsWith(`${choice.name}.`)) continue
    const freshChoice = fresh?.widgets?.find(
      (widget) => widget.name === choice.name
    )
    if (freshChoice) freshChoice.value = choice.value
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
 * Sets a value as a load does. With `notify` it also runs the callbacks as an
 * edit does, so that a preview or a linked node follows. Returns false if there
 * is no such widget.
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
    // Calling a button's callback would click it.
    if (notify && widget.type !== 'button') {
      widget.callback?.(wanted, liveCanvas(), node)
      // A number's callback rounds it to the widget's step.
      if (!sameValue(widget.value, wanted)) widget.value = wanted
      node.onWidgetChanged?.(name, wanted, previous, widget)
    }
  } catch (error) {
    // A pack's code has thrown. The caller reads the canvas back, and so finds
    // what is missing.
    reportError(error)
  }
  return true
}
