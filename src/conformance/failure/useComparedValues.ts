import { computedAsync } from '@vueuse/core'
import { computed, type ComputedRef } from 'vue'

import { useConformanceStore } from '../conformanceStore'
import { usePorts, type ConformancePorts } from '../ports'
import type { Report } from '../report'
import { parseValues, type ComparedValues } from '../values/runValues'

/**
 * Returns undefined unless History has the values of a good run before this one.
 * A run's own values are lost if its server died.
 */
export async function readComparedValues(
  ports: ConformancePorts,
  promptId: string
): Promise<ComparedValues | undefined> {
  const texts = await ports.valuesToCompare(promptId).catch(() => undefined)
  const [good, bad] = [texts?.good, texts?.bad].map(parseValues)
  return good && { good, bad: bad ?? { values: {}, links: {} } }
}

export function useComparedValues(
  report: () => Report
): ComputedRef<ComparedValues | undefined> {
  const store = useConformanceStore()
  const ports = usePorts()
  const read = computedAsync(async () => {
    // History learns how a run ended a moment after its report says so.
    void store.lastEndedId
    const { prompt_id: id, failure } = report()
    return failure && { id, values: await readComparedValues(ports, id) }
  })
  return computed(() =>
    read.value?.id === report().prompt_id ? read.value.values : undefined
  )
}
