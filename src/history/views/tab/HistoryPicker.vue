<script setup lang="ts">
/**
 * Names the history that is shown and where it came from, and leads to the
 * Workflows page.
 */
import { computed } from 'vue'

import { useSnapshotStore } from '@/history/snapshotStore'
import { t } from '@/ui/i18n'

import { STATE_ICONS, stateOf } from './historyState'
import { useHistoryTabStore } from './historyTabStore'

const snapshots = useSnapshotStore()
const tab = useHistoryTabStore()

const state = computed(() => (tab.history ? stateOf(tab.history) : 'open'))
const origin = computed(() => tab.history?.origin)
const source = computed(() =>
  snapshots.histories.find(({ id }) => id === origin.value?.historyId)
)
</script>

<template>
  <div class="bt-picker">
    <button
      type="button"
      class="bt-picker-button"
      :title="t('historyTab.actions.workflows')"
      @click="tab.page = { kind: 'workflows' }"
    >
      <i :class="STATE_ICONS[state]" aria-hidden="true" />
      <span class="bt-picker-name bt-truncate">
        {{ tab.history?.name ?? t('historyTab.thisWorkflow') }}
      </span>
      <span v-if="state !== 'open'" class="bt-picker-state bt-muted">
        {{
          t(tab.isReadOnly ? 'installs.other' : `historyTab.states.${state}`)
        }}
      </span>
      <i class="pi pi-angle-right" aria-hidden="true" />
    </button>
    <component
      :is="source ? 'button' : 'div'"
      v-if="origin"
      class="bt-picker-origin bt-truncate"
      @click="source && tab.browse(source.id)"
    >
      {{
        t(`historyTab.origins.${origin.kind}`, {
          name: source?.name ?? origin.name
        })
      }}
    </component>
  </div>
</template>

<style>
.bt-picker {
  display: flex;
  flex-direction: column;
}

.bt-picker-button {
  display: flex;
  align-items: center;
  gap: 8px;
  height: 30px;
  padding: 0 8px 0 9px;
  border: 0;
  border-radius: var(--bt-radius);
  background: var(--bt-hover);
  color: inherit;
  font: inherit;
  cursor: pointer;
}

.bt-picker-button:hover {
  background: var(--bt-border);
}

.bt-picker-button .pi {
  color: var(--bt-text-muted);
  font-size: 13px;
}

.bt-picker-name {
  flex: 1;
  font-weight: 500;
  text-align: start;
}

.bt-picker-state {
  flex: none;
  font-size: 12px;
}

.bt-picker-origin {
  margin-bottom: -4px;
  padding: 0 9px;
  border: 0;
  background: none;
  color: var(--bt-text-muted);
  font: inherit;
  font-size: 12px;
  line-height: 24px;
  text-align: start;
}

.bt-picker-origin:enabled {
  color: var(--bt-accent);
  cursor: pointer;
}

.bt-picker-origin:enabled:hover {
  text-decoration: underline;
}
</style>
