import { pixels, point } from '@/workflow/graph/attributes'
import type { NodeJson } from '@/workflow/types'
import { asRecord, recordsIn } from '@/workflow/values'

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export type Point = [x: number, y: number]

/** The host's own measures, so that the picture looks like the canvas. */
export const TITLE_HEIGHT = 30
export const ROW_HEIGHT = 20
const CHARACTER_WIDTH = 10

export function boxOf(bounding: unknown): Box {
  const [x = 0, y = 0, width = 0, height = 0] = pixels(bounding)
  return { x, y, width: Math.max(width, 1), height: Math.max(height, 1) }
}

/** Returns a node's box, including the title bar, which lies above the node's position. */
export function nodeBox(node: NodeJson, title: string): Box {
  const [x = 0, y = 0] = point(node.pos)
  const [width = 200, height = 60] = point(node.size)
  const titleWidth = 40 + title.length * CHARACTER_WIDTH
  const size = asRecord(node.flags).collapsed
    ? [Math.min(width, titleWidth), TITLE_HEIGHT]
    : [width, height + TITLE_HEIGHT]
  return boxOf([x, y - TITLE_HEIGHT, ...size])
}

/** Returns how many rows the slots take up. The widgets follow below them. */
export function slotRows(node: NodeJson): number {
  const sockets = recordsIn(node.inputs).filter(({ widget }) => !widget)
  return Math.max(sockets.length, recordsIn(node.outputs).length)
}

export function rowPoint(box: Box, side: 'left' | 'right', row: number): Point {
  const y = Math.min(
    TITLE_HEIGHT + (row + 0.7) * ROW_HEIGHT,
    box.height - (box.height > TITLE_HEIGHT ? 8 : TITLE_HEIGHT / 2)
  )
  return [side === 'left' ? box.x : box.x + box.width, box.y + y]
}

export function curveThrough(points: Point[]): string {
  return points
    .map(([x, y], index) => {
      const [fromX, fromY] = points[index - 1] ?? []
      if (fromX === undefined || fromY === undefined) return `M${x} ${y}`
      const bend = Math.round(Math.hypot(x - fromX, y - fromY) / 4)
      return `C${fromX + bend} ${fromY} ${x - bend} ${y} ${x} ${y}`
    })
    .join('')
}

export function boundsOf(boxes: Box[]): Box {
  if (boxes.length === 0) return boxOf([0, 0, 400, 300])
  const least = (of: (box: Box) => number): number =>
    boxes.reduce((min, box) => Math.min(min, of(box)), Infinity)
  const [x, y] = [least((box) => box.x), least((box) => box.y)]
  const width = -least((box) => -box.x - box.width) - x
  const height = -least((box) => -box.y - box.height) - y
  return { x, y, width, height }
}
