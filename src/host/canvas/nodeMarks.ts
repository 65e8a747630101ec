/**
 * Rings around nodes. They are painted on the canvas just outside a node, so
 * they show with both node renderers, and nothing is written to the node.
 */
import { logError } from '@/ui/log'
import type { GraphId } from '@/workflow/graph/walk'
import type { NodeId } from '@/workflow/types'

import { comfyApp } from '../internals'
import { privateStore } from '../vueApp'

/**
 * Fixed colours that show on dark and on light, since a canvas cannot read our
 * CSS tokens.
 */
const COLOURS = {
  error: '#e03131',
  warning: '#c76a00',
  note: '#6f7d8c',
  flash: '#1a85f0'
}

type MarkTone = keyof typeof COLOURS

export interface NodeMark {
  executionId: string
  /** If given, a node of another type that has taken the id is not marked. */
  nodeType?: string
  tone: MarkTone
  count: number
}

interface MarkedNode {
  type: string
  boundingRect: ArrayLike<number>
  subgraph?: MarkedGraph
}

interface MarkedGraph {
  id: string
  getNodeById(id: string): MarkedNode | null | undefined
}

interface MarkedApp {
  rootGraph: MarkedGraph
  canvas: {
    graph: MarkedGraph
    ds: { scale: number }
    onDrawForeground?(context: CanvasRenderingContext2D, area: unknown): void
    setDirty(foreground: boolean): void
  }
}

const FLASH_MILLISECONDS = 1_600
const PILL_HEIGHT = 22
/** Extra room above a node, so that the ring goes around the host's badges. */
const BADGE_ROOM = 14

let marks: NodeMark[] = []
let flash: { graph: GraphId; nodeId: string } | undefined
let isPainting = false

/**
 * Returns the node of the `open` graph that gets the ring: the marked node, or
 * the subgraph node around it.
 */
function shownNode(
  { executionId, nodeType }: NodeMark,
  root: MarkedGraph,
  open: MarkedGraph
): MarkedNode | undefined {
  let graph: MarkedGraph | undefined = root
  let node: MarkedNode | null | undefined
  let shown: MarkedNode | undefined
  for (const id of executionId.split(':')) {
    node = graph?.getNodeById(id)
    if (!node) return undefined
    if (graph === open) shown = node
    graph = node.subgraph
  }
  return !nodeType || node?.type === nodeType ? shown : undefined
}

/** Paints a ring around a box, with a count on it unless that is 0. */
function paintMark(
  context: CanvasRenderingContext2D,
  box: ArrayLike<number>,
  scale: number,
  tone: MarkTone,
  count: number
): void {
  const [x = 0, y = 0, width = 0, height = 0] = Array.from(box)
  // The mark stops shrinking when zoomed far out, so that it stays visible.
  const unit = Math.max(1, 0.6 / scale)
  // The gap keeps our rings apart, and clear of the host's rings for selection
  // and errors.
  const gap = 10 + (tone === 'flash' ? 7 : 2) * unit

  context.save()
  context.globalAlpha = 1
  context.shadowColor = 'transparent'
  context.strokeStyle = context.fillStyle = COLOURS[tone]
  context.lineWidth = 3 * unit
  context.setLineDash(tone === 'flash' ? [] : [9 * unit, 5 * unit])
  context.beginPath()
  const top = gap + BADGE_ROOM
  context.roundRect(x - gap, y - top, width + 2 * gap, top + height + gap, 18)
  context.stroke()

  if (count > 0) {
    const label = `${tone === 'note' ? 'i' : '!'} ${count}`
    // The count goes to the left of the node. Above it, the host's toolbox
    // would cover it.
    context.translate(x - gap, y)
    context.scale(unit, unit)
    context.font = 'bold 13px sans-serif'
    const pillWidth = context.measureText(label).width + 16
    context.beginPath()
    context.roundRect(6 - pillWidth, 0, pillWidth, PILL_HEIGHT, PILL_HEIGHT / 2)
    context.fill()
    context.fillStyle = '#fff'
    context.textAlign = 'center'
    context.textBaseline = 'middle'
    context.fillText(label, 6 - pillWidth / 2, PILL_HEIGHT / 2 + 1)
  }
  context.restore()
}

function paint(context: CanvasRenderingContext2D): void {
  if (marks.length === 0 && !flash) return
  const { rootGraph, canvas } = comfyApp<MarkedApp>()
  const { graph, ds } = canvas
  const byNode = new Map<MarkedNode, { tone: MarkTone; count: number }>()
  // Only frontend 1.62 knows through which instances a subgraph was entered.
  const instances = privateStore<{ currentHostPath?: NodeId[] }>(
    'subgraphNavigation'
  )?.currentHostPath
  const prefix = (instances ?? []).map((id) => `${id}:`).join('')
  for (const mark of marks.filter((it) => it.executionId.startsWith(prefix))) {
    const node = shownNode(mark, rootGraph, graph)
    if (!node) continue
    const { tone, count } = byNode.get(node) ?? { tone: mark.tone, count: 0 }
    byNode.set(node, { tone, count: count + mark.count })
  }
  for (const [node, { tone, count }] of byNode) {
    paintMark(context, node.boundingRect, ds.scale, tone, count)
  }

  if (flash?.graph !== (graph === rootGraph ? null : graph.id)) return
  const node = graph.getNodeById(flash.nodeId)
  if (node) paintMark(context, node.boundingRect, ds.scale, 'flash', 0)
}

function repaint(): void {
  const { canvas } = comfyApp<MarkedApp>()
  if (!isPainting) {
    isPainting = true
    const next = canvas.onDrawForeground
    canvas.onDrawForeground = function (context, ...rest) {
      next?.call(this, context, ...rest)
      try {
        paint(context)
      } catch (error) {
        // An exception here would end the host's drawing loop.
        marks = []
        logError('Nodes could not be marked.', error)
      }
    }
  }
  canvas.setDirty(true)
}

/**
 * Replaces all marks. Each shows on its node in the active workflow, and on the
 * subgraph nodes around it. If several share a node, the first sets the tone.
 */
export function setNodeMarks(next: NodeMark[]): void {
  if (marks.length + next.length === 0) return
  marks = next
  repaint()
}

/** Marks one node for a moment. */
export function flashNode(graph: GraphId, nodeId: string): void {
  const own = (flash = { graph, nodeId })
  repaint()
  setTimeout(() => {
    if (flash !== own) return
    flash = undefined
    repaint()
  }, FLASH_MILLISECONDS)
}
