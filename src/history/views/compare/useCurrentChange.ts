import { useEventListener } from '@vueuse/core'
import { computed, nextTick, ref, watch } from 'vue'
import type { ComputedRef, Ref } from 'vue'

import type { Change } from '@/workflow/change'

interface CurrentChange {
  currentId: Ref<string | undefined>
  /** -1 until the user has picked one. */
  index: ComputedRef<number>
  select(change: Change | undefined): Promise<void>
  step(by: number): Promise<void>
}

const STEPS: Record<string, number> = { ArrowDown: 1, j: 1, ArrowUp: -1, k: -1 }

/** Which change the list and the picture are on, and the keys that move it. */
export function useCurrentChange(
  ordered: Readonly<Ref<Change[]>>,
  view: Readonly<Ref<HTMLElement | null>>
): CurrentChange {
  const currentId = ref<string>()
  const index = computed(() =>
    ordered.value.findIndex(({ id }) => id === currentId.value)
  )
  const dialog = computed(() =>
    view.value?.closest<HTMLElement>('[role="dialog"]')
  )

  async function select(change: Change | undefined): Promise<void> {
    currentId.value = change?.id
    await nextTick()
    const row = view.value?.querySelector<HTMLElement>(
      '.bt-change[aria-current]'
    )
    ;(row ?? view.value)?.focus()
  }

  function step(by: number): Promise<void> {
    const from = index.value < 0 && by < 0 ? 0 : index.value
    return select(ordered.value.at((from + by) % ordered.value.length))
  }

  // A reverted change leaves the list; the focus must not leave with it.
  watch(ordered, (now, old) => {
    const place = Math.max(
      old.findIndex(({ id }) => id === currentId.value),
      0
    )
    void select(now[index.value] ?? now[place] ?? now.at(-1))
  })

  useEventListener(dialog, 'keydown', (event: KeyboardEvent) => {
    const by = STEPS[event.key]
    const isTaken =
      event.defaultPrevented ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      event.target instanceof HTMLSelectElement
    if (!by || isTaken) return
    event.preventDefault()
    void step(by)
  })

  return { currentId, index, select, step }
}
