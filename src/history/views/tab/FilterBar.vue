<script setup lang="ts">
import { t } from '@/ui/i18n'

import { useHistoryTabStore } from './historyTabStore'

defineProps<{ status: string }>()

const { filters } = useHistoryTabStore()
const names = ['named', 'runs', 'hideLayout'] as const
</script>

<template>
  <div class="bt-filters" role="group" :aria-label="t('historyTab.filters')">
    <button
      v-for="name in names"
      :key="name"
      type="button"
      class="bt-filter"
      :title="t(`historyTab.filter.${name}Hint`)"
      :aria-pressed="filters[name]"
      @click="filters[name] = !filters[name]"
    >
      {{ t(`historyTab.filter.${name}`) }}
    </button>
    <span class="bt-filters-status bt-muted bt-truncate" role="status">
      {{ status }}
    </span>
  </div>
</template>

<style>
.bt-filters {
  display: flex;
  align-items: center;
  gap: 4px;
  font-size: 12px;
}

.bt-filter {
  flex: none;
  height: 24px;
  padding: 0 9px;
  border: 1px solid var(--bt-border);
  border-radius: 12px;
  background: none;
  color: var(--bt-text-muted);
  font: inherit;
  cursor: pointer;
}

.bt-filter:hover {
  background: var(--bt-hover);
  color: var(--bt-text);
}

.bt-filter[aria-pressed='true'] {
  border-color: transparent;
  background: var(--bt-accent-fill);
  color: #fff;
}

.bt-filters-status {
  margin-left: auto;
}
</style>
