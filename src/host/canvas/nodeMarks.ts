/**
 * Rings around nodes. They are painted on the canvas just outside a node, so
 * they show with both node renderers, and nothing is written to the node.
 */
import { logError } from '@/ui/log'
import type { GraphId } from '@/workflow/graph/walk'
import type { NodeId } from '@/workflow/types'

import { comfyApp } from '../internals'
import { privateStore } from '../vueApp'
import { paintMark, type MarkTone } from './paintMark'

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

const flashMilliseconds = 1_600

let marks: NodeMark[] = []
let flash: { graph: GraphId; nodeId: string } | undefined
let isPainting = false

/** The marked node, or the subgraph node around it, that `open` shows. */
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
 * Marks nodes of the active workflow and each subgraph node around them, in
 * place of the last marks. Where marks meet, the first one gives the tone.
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
  }, flashMilliseconds)
}
