/** Reads and sets the pan and zoom of the canvas. */
import type { NodeId } from '@/workflow/types'

import { liveCanvas, liveNode, type LiveNode } from './canvas'

/** The point of the graph in the middle of the window, and the zoom. */
export interface View {
  x: number
  y: number
  scale: number
}

export type Bounds = [x: number, y: number, width: number, height: number]

const TITLE_HEIGHT = 30
const COLLAPSED_WIDTH = 120
const MIN_SCALE = 0.1
/**
 * The share of the visible area that framed nodes may fill. The rest keeps them
 * clear of the top bar.
 */
const FILL = 0.7

let pendingFrame = 0

export function readView(): View {
  const { scale, offset } = liveCanvas().ds
  return {
    x: innerWidth / 2 / scale - offset[0],
    y: innerHeight / 2 / scale - offset[1],
    scale
  }
}

export function showView({ x, y, scale }: View): void {
  const canvas = liveCanvas()
  const { graph } = canvas
  const apply = (): void => {
    if (canvas.graph !== graph) return
    canvas.ds.scale = scale
    canvas.ds.offset = [innerWidth / 2 / scale - x, innerHeight / 2 / scale - y]
    canvas.setDirty(true, true)
  }
  apply()
  // Apply it again at the next frame, when older hosts zoom to fit a graph that
  // they show for the first time.
  cancelAnimationFrame(pendingFrame)
  pendingFrame = requestAnimationFrame(apply)
}

/**
 * Returns the part of the canvas that no panel covers. The canvas fills the
 * window, and the side and bottom panels lie over it. The top edge is ignored,
 * because it moves with notices that cover only a corner.
 */
function uncoveredArea(): DOMRect {
  const area = document
    .querySelector('.graph-canvas-panel')
    ?.getBoundingClientRect()
  const { left, top } = liveCanvas().canvas.getBoundingClientRect()
  return area?.width && area.height
    ? new DOMRect(area.x - left, 0, area.width, area.bottom - top)
    : new DOMRect(0, 0, innerWidth, innerHeight)
}

/** Returns the view that centres the bounds, as large as they fit but at most at 100%. */
export function viewOf([x, y, width, height]: Bounds): View {
  const area = uncoveredArea()
  const fit = FILL * Math.min(area.width / width, area.height / height)
  const scale = Math.max(MIN_SCALE, Math.min(1, fit))
  return {
    x: x + width / 2 + (innerWidth / 2 - area.x - area.width / 2) / scale,
    y: y + height / 2 + (innerHeight / 2 - area.y - area.height / 2) / scale,
    scale
  }
}

export function isInView([x, y, width, height]: Bounds): boolean {
  const { scale, offset } = liveCanvas().ds
  const area = uncoveredArea()
  const left = (x + offset[0]) * scale
  const top = (y + offset[1]) * scale
  return (
    left < area.right &&
    top < area.bottom &&
    left + width * scale > area.left &&
    top + height * scale > area.top
  )
}

function boundsOf({ pos, size, flags }: LiveNode): Bounds {
  const [width, height] = flags?.collapsed ? [COLLAPSED_WIDTH, 0] : size
  return [pos[0], pos[1] - TITLE_HEIGHT, width, height + TITLE_HEIGHT]
}

export function nodeBounds(nodeId: NodeId): Bounds | undefined {
  const node = liveNode(nodeId)
  return node && boundsOf(node)
}

/**
 * Returns the current view if it shows a node of the open graph, or else a view
 * of all its nodes.
 */
export function viewWithNodes(): View {
  const all = liveCanvas().graph.nodes.map(boundsOf)
  if (all.length === 0 || all.some(isInView)) return readView()
  const left = Math.min(...all.map(([x]) => x))
  const top = Math.min(...all.map(([, y]) => y))
  const right = Math.max(...all.map(([x, , width]) => x + width))
  const bottom = Math.max(...all.map(([, y, , height]) => y + height))
  return viewOf([left, top, right - left, bottom - top])
}
