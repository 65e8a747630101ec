/** Finds the sockets of the open graph, with either node renderer. */
import { INPUT_NODE, OUTPUT_NODE } from '@/workflow/graph/links'
import type { Socket } from '@/workflow/runs/sockets'

import { comfyApp } from '../internals'

export interface LiveSocket extends Omit<Socket, 'instances'> {
  /** The name that the node shows. */
  label: string
}

interface Slot {
  name: string
  label?: string
  localized_name?: string
  link?: unknown
  widget?: unknown
}

type Point = [x: number, y: number]

interface SocketNode {
  id: string | number
  title: string
  flags?: { collapsed?: boolean }
  inputs?: Slot[]
  outputs?: Slot[]
  getInputOnPos(point: Point): Slot | undefined
  getOutputOnPos(point: Point): Slot | undefined
}

/** One of the two boxes that hold a subgraph's own inputs and outputs. */
interface Boundary {
  getSlotInPosition(x: number, y: number): Slot | undefined
}

interface SocketCanvas {
  canvas: HTMLCanvasElement
  ds: { scale: number; offset: Point }
  selected_nodes: Record<string, SocketNode>
  graph: {
    inputNode?: Boundary
    outputNode?: Boundary
    getNodeById(id: string): SocketNode | null | undefined
    getNodeOnPos(x: number, y: number): SocketNode | null
  }
}

function liveCanvas(): SocketCanvas {
  return comfyApp<{ canvas: SocketCanvas }>().canvas
}

function socketOf(
  node: string,
  side: Socket['side'],
  { name, label, localized_name }: Slot,
  index: number
): LiveSocket {
  return { node, side, name, index, label: label || localized_name || name }
}

function socketsOn(node: SocketNode, side: Socket['side']): LiveSocket[] {
  return (node[`${side}s`] ?? []).map((slot, index) =>
    socketOf(String(node.id), side, slot, index)
  )
}

/** The Vue renderer marks each socket's dot with a key such as `7-out-0`. */
function socketInElement(element: Element): LiveSocket | undefined {
  const dot = element.closest('.lg-slot')?.querySelector('[data-slot-key]')
  const key = dot?.getAttribute('data-slot-key') ?? ''
  const [, id = '', side, index] = /^(.+)-(in|out)-(\d+)$/.exec(key) ?? []
  const node = id ? liveCanvas().graph.getNodeById(id) : undefined
  const sockets = node && socketsOn(node, side === 'in' ? 'input' : 'output')
  return sockets?.[Number(index)]
}

function socketOnCanvas(event: MouseEvent): LiveSocket | undefined {
  const { canvas, ds, graph } = liveCanvas()
  const { left, top } = canvas.getBoundingClientRect()
  const x = (event.clientX - left) / ds.scale - ds.offset[0]
  const y = (event.clientY - top) / ds.scale - ds.offset[1]

  // A subgraph's inputs are outputs to the nodes inside it.
  const entering = graph.inputNode?.getSlotInPosition(x, y)
  if (entering) return socketOf(INPUT_NODE, 'output', entering, 0)
  const leaving = graph.outputNode?.getSlotInPosition(x, y)
  if (leaving) return socketOf(OUTPUT_NODE, 'input', leaving, 0)

  const node = graph.getNodeOnPos(x, y)
  if (!node || node.flags?.collapsed) return undefined
  const output = node.getOutputOnPos([x, y])
  const slot = output ?? node.getInputOnPos([x, y])
  const side = output ? 'output' : 'input'
  const index = slot ? (node[`${side}s`]?.indexOf(slot) ?? -1) : -1
  return socketsOn(node, side)[index]
}

export function socketUnder(event: MouseEvent): LiveSocket | undefined {
  const { target } = event
  if (target === liveCanvas().canvas) return socketOnCanvas(event)
  return target instanceof Element ? socketInElement(target) : undefined
}

/** Returns a node's title and sockets, without those of widgets that have no link. */
export function readSockets(
  nodeId: string
): { title: string; sockets: LiveSocket[] } | undefined {
  const node = liveCanvas().graph.getNodeById(nodeId)
  if (!node) return undefined
  const inputs = socketsOn(node, 'input').filter(({ index }) => {
    const slot = node.inputs?.[index]
    return !slot?.widget || slot.link != null
  })
  return {
    title: node.title,
    sockets: [...inputs, ...socketsOn(node, 'output')]
  }
}

export function selectedNodeId(): string | undefined {
  return Object.keys(liveCanvas().selected_nodes)[0]
}
