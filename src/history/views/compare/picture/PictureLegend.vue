<script setup lang="ts">
import { computed } from 'vue'

import { t } from '@/ui/i18n'

import MarkBadge from './MarkBadge.vue'

const { hasFault } = defineProps<{ hasFault: boolean }>()

const marks = computed(() =>
  (['added', 'removed', 'changed', 'moved', 'fault'] as const).filter(
    (mark) => mark !== 'fault' || hasFault
  )
)
</script>

<template>
  <ul class="bt-picture-bar bt-legend">
    <li v-for="mark in marks" :key="mark">
      <svg viewBox="-9 -9 18 18" width="14" height="14" aria-hidden="true">
        <MarkBadge :mark="mark" />
      </svg>
      {{ t(`compare.mark.${mark}`) }}
    </li>
  </ul>
</template>

<style>
.bt-picture-bar.bt-legend {
  bottom: 8px;
  left: 8px;
  gap: 2px 12px;
  max-width: calc(100% - 112px);
  margin: 0;
  padding: 6px 10px;
  font-size: 12px;
  list-style: none;
}

.bt-legend li {
  display: flex;
  align-items: center;
  gap: 5px;
}
</style>
