import { computedAsync } from '@vueuse/core'
import { computed, type ComputedRef } from 'vue'

import type { RunChanges } from '@/ui/changes'
import { locale } from '@/ui/i18n'

import { useConformanceStore } from '../conformanceStore'
import { usePorts } from '../ports'
import type { Report } from '../report'

/** Returns what changed since the last good run, once History has found that. */
export function useRunChanges(
  report: () => Report,
  faultNodeId: () => string | undefined
): ComputedRef<RunChanges | undefined> {
  const store = useConformanceStore()
  const ports = usePorts()
  const found = computedAsync(async () => {
    // History learns how a run ended a moment after its report says so.
    void store.lastEndedId
    // The changes arrive as translated text, so read them again in a new language.
    void locale.value
    const { prompt_id: promptId, status } = report()
    if (status === 'running') return undefined
    const changes = await ports.changesSinceGoodRun(promptId, faultNodeId())
    return { promptId, changes }
  })
  return computed(() =>
    found.value?.promptId === report().prompt_id
      ? found.value.changes
      : undefined
  )
}
