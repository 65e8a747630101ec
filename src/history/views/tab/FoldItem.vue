<script setup lang="ts">
import { computed } from 'vue'

import type { Run } from '@/history/types'
import { formatNumber, formatTime } from '@/ui/format'
import { t } from '@/ui/i18n'

import RunThumbnail from '../runs/RunThumbnail.vue'
import type { FoldRow } from './rows'

const { fold, runs } = defineProps<{
  fold: FoldRow
  runs: ReadonlyMap<string, Run[]>
}>()

const inside = computed(() =>
  fold.kind === 'seeds'
    ? fold.versions.flatMap(({ id }) => runs.get(id) ?? [])
    : []
)
const failed = computed(
  () => inside.value.filter(({ outcome }) => outcome === 'error').length
)
const pictured = computed(() => inside.value.find((run) => run.hasThumbnail))

const title = computed(() => {
  const count = inside.value.length || fold.versions.length
  const key = inside.value.length > 0 ? 'seedRuns' : fold.kind
  return t(`historyTab.folds.${key}`, { count: formatNumber(count) }, count)
})
</script>

<template>
  <span class="bt-row-icon bt-fold-icon">
    <i
      :class="fold.isOpen ? 'pi pi-chevron-down' : 'pi pi-chevron-right'"
      aria-hidden="true"
    />
  </span>
  <div v-if="fold.kind === 'seeds'" class="bt-row-text">
    <div class="bt-row-title">{{ title }}</div>
    <div class="bt-row-meta">
      <span v-if="fold.versions[0]">{{
        formatTime(fold.versions[0].time)
      }}</span>
      <span v-if="failed" class="bt-outcome-error">
        {{ t('historyTab.folds.failed', { n: failed }) }}
      </span>
    </div>
  </div>
  <div v-else class="bt-fold-title bt-muted bt-truncate">{{ title }}</div>
  <RunThumbnail v-if="pictured" :owner="pictured" />
</template>

<style>
.bt-row-icon.bt-fold-icon {
  border-color: transparent;
  background: var(--bt-row-fill);
}

.bt-fold-title {
  font-size: 12px;
}
</style>
