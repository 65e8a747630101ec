<script setup lang="ts">
import { computed, shallowRef } from 'vue'

import { useSnapshotStore } from '@/history/snapshotStore'
import type { HistoryInfo, OtherInstall } from '@/history/types'
import { isUntouched } from '@/history/worker/format/identity'
import BtSearch from '@/ui/BtSearch.vue'
import BtState from '@/ui/BtState.vue'
import BtSubPanel from '@/ui/BtSubPanel.vue'
import { formatBytes } from '@/ui/format'
import { t } from '@/ui/i18n'
import { groupBy } from '@/workflow/values'

import OtherInstallSummary from '../installs/OtherInstallSummary.vue'
import {
  describeUse,
  HISTORY_STATES,
  STATE_ICONS,
  stateOf
} from './historyState'
import { useHistoryTabStore } from './historyTabStore'

const snapshots = useSnapshotStore()
const tab = useHistoryTabStore()
const query = shallowRef('')

interface Group {
  key: string
  title: string
  icon: string
  histories: HistoryInfo[]
  install?: OtherInstall
}

function matches({ name, path }: HistoryInfo): boolean {
  const text = query.value.trim().toLowerCase()
  return `${name}\n${path}`.toLowerCase().includes(text)
}

const groups = computed(() => {
  const listed = snapshots.histories.filter((it) => !isUntouched(it))
  const byState = groupBy(listed.filter(matches), stateOf)
  const own = HISTORY_STATES.map((state): Group => ({
    key: state,
    title: t(`historyTab.states.${state}`),
    icon: STATE_ICONS[state],
    histories: byState.get(state) ?? []
  }))
  const others = snapshots.otherInstalls.map((install): Group => ({
    key: install.id,
    title: t(install.isLegacy ? 'installs.legacy' : 'installs.other'),
    icon: 'pi pi-server',
    histories: install.histories.filter(matches),
    install
  }))
  return [...own, ...others].filter(({ histories }) => histories.length > 0)
})

/** Returns the name with its folder, since files in two folders can have the same name. */
function nameOf({ name, path }: HistoryInfo): string {
  return path.slice(0, path.lastIndexOf('/') + 1) + name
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
      v-for="{ key, title, icon, histories, install } in groups"
      :key
      class="bt-histories"
      role="group"
      :class="{ 'bt-histories-apart': install }"
      :aria-label="title"
    >
      <h3 class="bt-section-title">{{ title }}</h3>
      <OtherInstallSummary v-if="install" :install />
      <button
        v-for="history in histories"
        :key="history.id"
        type="button"
        class="bt-histories-item"
        :title="history.path"
        :aria-current="history.id === tab.historyId"
        @click="tab.browse(history.id)"
      >
        <i :class="icon" aria-hidden="true" />
        <span class="bt-histories-text">
          <span class="bt-truncate">{{ nameOf(history) }}</span>
          <span class="bt-histories-facts bt-muted bt-truncate">
            {{ describeUse(history) }}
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

.bt-histories-apart {
  margin-top: 10px;
  border-top: 1px solid var(--bt-border);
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
</style>
