<script setup lang="ts">
/** Says which run some values are from, and whether the graph has changed since. */
import { formatMoment } from '@/ui/format'
import { t } from '@/ui/i18n'

import type { SocketValues } from './socketValuesStore'

defineProps<{ values: SocketValues }>()
</script>

<template>
  <div class="bt-values-run bt-muted">
    <div>
      {{
        t(values.isLastRun ? 'values.lastRun' : 'values.earlierRun', {
          time: formatMoment(values.time)
        })
      }}
    </div>
    <div
      v-if="values.changed !== 'nothing'"
      :class="{ 'bt-values-outdated': values.changed === 'graph' }"
    >
      {{ t(`values.changed.${values.changed}`) }}
    </div>
  </div>
</template>

<style>
.bt-values-run {
  font-size: 12px;
}

.bt-values-outdated {
  color: var(--bt-warning);
}
</style>
