<script setup lang="ts">
import { computed, shallowRef } from 'vue'

import BtSearch from '@/ui/BtSearch.vue'
import BtState from '@/ui/BtState.vue'
import BtSubPanel from '@/ui/BtSubPanel.vue'
import { formatBytes, formatDay, formatNumber } from '@/ui/format'
import { t } from '@/ui/i18n'
import { groupBy } from '@/workflow/values'

import { useSnapshotStore } from '../snapshotStore'
import { isUntouched } from '../storage/identity'
import type { HistoryInfo } from '../types'
import { HISTORY_STATES, STATE_ICONS, stateOf } from './historyState'
import { useHistoryTabStore } from './historyTabStore'

const snapshots = useSnapshotStore()
const tab = useHistoryTabStore()
const query = shallowRef('')

const groups = computed(() => {
  const text = query.value.trim().toLowerCase()
  const found = snapshots.histories
    .filter((history) => !isUntouched(history))
    .filter(({ name, path }) => `${name}\n${path}`.toLowerCase().includes(text))
  const byState = groupBy(found, stateOf)
  return HISTORY_STATES.flatMap((state) => {
    const histories = byState.get(state)
    return histories ? [{ state, histories }] : []
  })
})

/** With its folder, since files in two folders can have one name. */
function nameOf({ name, path }: HistoryInfo): string {
  return path.slice(0, path.lastIndexOf('/') + 1) + name
}

function describe({ updated, versions, bytes }: HistoryInfo): string {
  const amounts = { count: formatNumber(versions), size: formatBytes(bytes) }
  return `${formatDay(updated)} · ${t('historyTab.usage', amounts, versions)}`
}
</script>

<template>
  <BtSubPanel
    :title="t('historyTab.workflows')"
    :back-label="t('historyTab.back')"
  >
    <template #toolbar>
      <BtSearch v-model="query" :label="t('historyTab.searchWorkflows')" />
    </template>

    <div
      v-for="{ state, histories } in groups"
      :key="state"
      class="bt-histories"
      role="group"
      :aria-label="t(`historyTab.states.${state}`)"
    >
      <h3 class="bt-section-title">{{ t(`historyTab.states.${state}`) }}</h3>
      <button
        v-for="history in histories"
        :key="history.id"
        type="button"
        class="bt-histories-item"
        :title="history.path"
        :aria-current="history.id === tab.historyId"
        @click="tab.browse(history.id)"
      >
        <i :class="STATE_ICONS[state]" aria-hidden="true" />
        <span class="bt-histories-text">
          <span class="bt-truncate">{{ nameOf(history) }}</span>
          <span class="bt-histories-facts bt-muted bt-truncate">
            {{ describe(history) }}
          </span>
        </span>
      </button>
    </div>
    <BtState
      v-if="groups.length === 0"
      icon="pi pi-folder-open"
      :title="t('historyTab.noWorkflows')"
      :hint="t('historyTab.noWorkflowsHint')"
    />

    <template #footer>
      {{
        t('historyTab.totalUsage', {
          browser: formatBytes(snapshots.status.browserBytes),
          server: formatBytes(snapshots.status.serverBytes)
        })
      }}
    </template>
  </BtSubPanel>
</template>

<style>
.bt-histories {
  padding: 10px 4px 0;
}

.bt-histories .bt-section-title {
  padding: 0 8px;
}

.bt-histories-item {
  display: flex;
  align-items: center;
  gap: 10px;
  width: 100%;
  height: 44px;
  padding: 0 8px;
  border: 0;
  border-radius: var(--bt-radius);
  background: none;
  color: inherit;
  font: inherit;
  text-align: start;
  cursor: pointer;
  content-visibility: auto;
}

.bt-histories-item:hover,
.bt-histories-item[aria-current='true'] {
  background: var(--bt-hover);
}

.bt-histories-item .pi {
  color: var(--bt-text-muted);
  font-size: 14px;
}

.bt-histories-text {
  display: flex;
  flex-direction: column;
  min-width: 0;
}

.bt-histories-facts {
  font-size: 11px;
}
</style>
