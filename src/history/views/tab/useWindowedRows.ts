import { useEventListener, useResizeObserver } from '@vueuse/core'
import { computed, shallowRef } from 'vue'
import type { ComputedRef, Ref } from 'vue'

/** How many pixels are drawn beyond each edge, so that a quick scroll shows no gap. */
const MARGIN = 120

interface WindowedRows<Row> {
  height: ComputedRef<number>
  visible: ComputedRef<{ row: Row; top: number; height: number }[]>
  reveal(index: number): void
}

/** Returns the index of the last offset that is not beyond `position`. */
function indexAt(offsets: Float64Array, position: number): number {
  let [low, high] = [0, offsets.length - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if ((offsets[middle] ?? 0) <= position) low = middle
    else high = middle - 1
  }
  return low
}

/**
 * Picks the rows that are in view. For rows of several heights, VueUse's
 * `useVirtualList` adds up all heights on each scroll, whereas this does so
 * once.
 */
export function useWindowedRows<Row>(
  scroller: Readonly<Ref<HTMLElement | null>>,
  rows: () => readonly Row[],
  heightOf: (row: Row) => number
): WindowedRows<Row> {
  const scrollTop = shallowRef(0)
  const viewHeight = shallowRef(window.innerHeight)

  function measure(): void {
    if (!scroller.value?.clientHeight) return
    scrollTop.value = scroller.value.scrollTop
    viewHeight.value = scroller.value.clientHeight
  }
  useEventListener(scroller, 'scroll', measure, { passive: true })
  useResizeObserver(scroller, measure)

  /** The top of each row, and then the bottom of the last. */
  const offsets = computed(() => {
    const tops = new Float64Array(rows().length + 1)
    let bottom = 0
    rows().forEach((row, index) => (tops[index + 1] = bottom += heightOf(row)))
    return tops
  })
  const height = computed(() => offsets.value.at(-1) ?? 0)

  const visible = computed(() => {
    // The list may have shrunk before the browser reports the new position.
    const top = Math.min(scrollTop.value, height.value - viewHeight.value)
    const first = indexAt(offsets.value, top - MARGIN)
    const last = indexAt(
      offsets.value,
      Math.max(top, 0) + viewHeight.value + MARGIN
    )
    return rows()
      .slice(first, last + 1)
      .map((row, at) => ({
        row,
        top: offsets.value[first + at] ?? 0,
        height: heightOf(row)
      }))
  })

  function reveal(index: number): void {
    const element = scroller.value
    if (!element) return
    // Also shows the row above, which may be the day's heading.
    const top = offsets.value[index - 1] ?? 0
    const bottom = offsets.value[index + 1] ?? 0
    element.scrollTop = Math.min(
      top,
      Math.max(element.scrollTop, bottom - element.clientHeight)
    )
    measure()
  }

  return { height, visible, reveal }
}
