import { computed, shallowRef, watch } from 'vue'
import type { ComputedRef } from 'vue'

import { useStorageStore } from '@/history/client/storageStore'
import type { Version } from '@/history/types'
import { newestFirst } from '@/history/worker/format/clocks'
import { attempt } from '@/host/ui/dialogs'

import { useHistoryTabStore } from './historyTabStore'

/**
 * Returns the listed versions and, if the user asks for them, the originals:
 * the files as they were before ComfyUI loaded them.
 */
export function useWithOriginals(
  listed: () => Version[]
): ComputedRef<Version[]> {
  const storage = useStorageStore()
  const tab = useHistoryTabStore()
  const originals = shallowRef<Version[]>([])

  watch(
    () => tab.showsOriginals && ([tab.historyId, storage.revision] as const),
    (wanted, _before, onCleanup) => {
      const historyId = wanted && wanted[0]
      if (!historyId) return
      let isCurrent = true
      onCleanup(() => (isCurrent = false))
      void attempt(async () => {
        const found = await storage.call((engine) =>
          engine.originals(historyId)
        )
        if (isCurrent) originals.value = found
      })
    },
    { immediate: true }
  )

  return computed(() => {
    if (!tab.showsOriginals) return listed()
    const ids = new Set(listed().map(({ id }) => id))
    const unlisted = originals.value.filter(
      ({ id, historyId }) => historyId === tab.historyId && !ids.has(id)
    )
    return [...listed(), ...unlisted].sort(newestFirst)
  })
}
