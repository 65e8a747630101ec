import { useElementSize, useEventListener } from '@vueuse/core'
import { computed, shallowRef } from 'vue'
import type { ComputedRef, Ref } from 'vue'

import { boundsOf } from './geometry'
import type { Box } from './geometry'

/** The point of the graph in the middle of the picture, and the magnification. */
interface View {
  x: number
  y: number
  scale: number
}

interface PanZoom {
  scale: ComputedRef<number>
  transform: ComputedRef<string>
  /** Shows the whole graph. */
  fit(): void
  /** Returns to the view in which the picture opens. */
  reset(): void
  zoom(factor: number): void
  /** Brings a box into view, if it is out of sight or too small to read. */
  reveal(box: Box): void
}

export const ZOOM_STEP = 1.3
const MARGIN = 20
const BAR_HEIGHT = 52
const MAX_SCALE = 2.5
/** Below `TINY_SCALE`, `reveal` zooms in to `READABLE_SCALE`. */
const TINY_SCALE = 0.3
const READABLE_SCALE = 0.75
const KEY_STEP = 60
/** A pointer that moves fewer pixels than this is clicking, not dragging. */
const DRAG_THRESHOLD = 4

const DIRECTIONS: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1]
}

/** The picture opens on `subjects`, the most important first, or else on the whole graph. */
export function usePanZoom(
  element: Readonly<Ref<HTMLElement | null>>,
  bounds: Readonly<Ref<Box>>,
  subjects: Readonly<Ref<Box[]>>,
  wheelNeedsFocus: () => boolean
): PanZoom {
  const { width, height } = useElementSize(element)
  /** The view that the user has moved to, if any. */
  const moved = shallowRef<View | 'whole'>()

  function around(box: Box, largest: number): View {
    const across = (width.value - 2 * MARGIN) / box.width
    // A tall picture has room to keep the graph clear of the bars that lie over
    // it.
    const margin = height.value > 400 ? BAR_HEIGHT : MARGIN
    const down = (height.value - 2 * margin) / box.height
    const scale = Math.max(Math.min(across, down, largest), 0.001)
    return { x: box.x + box.width / 2, y: box.y + box.height / 2, scale }
  }

  const fitted = computed(() => around(bounds.value, 1))

  /** Shows the whole graph, all subjects or the first: the most that can still be read. */
  const opening = computed(() => {
    const [first] = subjects.value
    if (!first) return fitted.value
    const views = [bounds.value, boundsOf(subjects.value), first].map((box) =>
      around(box, 1)
    )
    const readable = views.find(({ scale }) => scale >= READABLE_SCALE)
    // A node's values are at its top.
    const y = first.y + (height.value / 2 - MARGIN) / READABLE_SCALE
    return readable ?? { ...around(first, 1), y, scale: READABLE_SCALE }
  })

  const view = computed(() =>
    moved.value === 'whole' ? fitted.value : (moved.value ?? opening.value)
  )

  function pan(right: number, down: number): void {
    const { x, y, scale } = view.value
    moved.value = { x: x - right / scale, y: y - down / scale, scale }
  }

  /** Zooms around a point, which is given by its distance from the middle. */
  function zoom(factor: number, right = 0, down = 0): void {
    pan(-right, -down)
    const least = fitted.value.scale / 2
    const scale = Math.min(
      Math.max(view.value.scale * factor, least),
      MAX_SCALE
    )
    moved.value = { ...view.value, scale }
    pan(right, down)
  }

  function reveal(box: Box): void {
    const { x, y, scale } = view.value
    const wanted = around(box, scale < TINY_SCALE ? READABLE_SCALE : scale)
    const isInSight =
      (Math.abs(wanted.x - x) * 2 + box.width) * scale <= width.value &&
      (Math.abs(wanted.y - y) * 2 + box.height) * scale <= height.value
    if (!isInSight || scale < wanted.scale) moved.value = wanted
  }

  function fit(): void {
    moved.value = 'whole'
  }

  useEventListener(
    element,
    'wheel',
    (event: WheelEvent) => {
      const target = event.currentTarget as HTMLElement
      const isForUs =
        event.ctrlKey || !wheelNeedsFocus() || target.matches(':focus-within')
      if (!isForUs) return
      event.preventDefault()
      const box = target.getBoundingClientRect()
      zoom(
        ZOOM_STEP ** Math.max(-1, Math.min(1, -event.deltaY / 100)),
        event.clientX - box.x - box.width / 2,
        event.clientY - box.y - box.height / 2
      )
    },
    { passive: false }
  )

  let last: PointerEvent | undefined
  useEventListener(element, 'pointerdown', (event) => (last = event))
  useEventListener(
    element,
    ['pointerup', 'pointercancel'],
    () => (last = undefined)
  )
  useEventListener(element, 'pointermove', (event: PointerEvent) => {
    if (last?.pointerId !== event.pointerId || event.buttons === 0) return
    const [right, down] = [
      event.clientX - last.clientX,
      event.clientY - last.clientY
    ]
    if (last.type === 'pointerdown' && Math.hypot(right, down) < DRAG_THRESHOLD)
      return
    element.value?.setPointerCapture(event.pointerId)
    last = event
    pan(right, down)
  })

  useEventListener(element, 'keydown', (event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return
    const direction = DIRECTIONS[event.key]
    if (direction) pan(direction[0] * KEY_STEP, direction[1] * KEY_STEP)
    else if (event.key === '+' || event.key === '=') zoom(ZOOM_STEP)
    else if (event.key === '-') zoom(1 / ZOOM_STEP)
    else if (event.key === '0') fit()
    else return
    event.preventDefault()
  })

  return {
    scale: computed(() => view.value.scale),
    transform: computed(() => {
      const { x, y, scale } = view.value
      return `translate(${width.value / 2} ${height.value / 2}) scale(${scale}) translate(${-x} ${-y})`
    }),
    fit,
    reset: () => (moved.value = undefined),
    zoom,
    reveal
  }
}
