<script setup lang="ts">
import { computed, toRef, useTemplateRef } from 'vue'

import { useSnapshotStore } from '@/history/snapshotStore'
import { takeSnapshot } from '@/history/takeSnapshot'
import type { ListState, Run, Version } from '@/history/types'
import { attempt } from '@/host/ui/dialogs'
import BtButton from '@/ui/BtButton.vue'
import BtMenu from '@/ui/BtMenu.vue'
import BtPanel from '@/ui/BtPanel.vue'
import BtSearch from '@/ui/BtSearch.vue'
import BtState from '@/ui/BtState.vue'
import { t } from '@/ui/i18n'

import FilterBar from './FilterBar.vue'
import HistoryNotices from './HistoryNotices.vue'
import HistoryPicker from './HistoryPicker.vue'
import { useHistoryTabStore } from './historyTabStore'
import { buildRows } from './rows'
import StorageFooter from './StorageFooter.vue'
import { tabMenu } from './tabMenu'
import { useVersionSearch } from './useVersionSearch'
import VersionList from './VersionList.vue'

const { versions, runs } = defineProps<{
  versions: readonly Version[]
  /** By version id. */
  runs: ReadonlyMap<string, Run[]>
  state: ListState
}>()
const emit = defineEmits<{ retry: [] }>()

const snapshots = useSnapshotStore()
const tab = useHistoryTabStore()
const menu = useTemplateRef('menu')
const list = useTemplateRef('list')

const { text, matches, isSearching, failure } = useVersionSearch({
  query: toRef(tab, 'query'),
  historyId: toRef(tab, 'historyId'),
  versions: toRef(() => versions),
  runs: toRef(() => runs)
})

const rows = computed(() =>
  buildRows({
    versions,
    runs,
    filters: { ...tab.filters },
    found: matches.value,
    currentId: snapshots.currentVersionId,
    opened: tab.openFolds
  })
)

/** The list's key. A new key mounts the list again, so that it starts at the top. */
const listKey = computed(() =>
  JSON.stringify([tab.historyId, text.value, tab.filters])
)
const searchState = computed(() => {
  if (!matches.value) return ''
  if (isSearching.value) return t('historyTab.searching')
  const found = rows.value.filter(({ kind }) => kind === 'version').length
  return t('historyTab.found', { n: found })
})

function enterList(event: KeyboardEvent): void {
  if (event.isComposing) return
  event.preventDefault()
  list.value?.focus()
}
</script>

<template>
  <BtPanel :title="t('historyTab.title')">
    <template #actions>
      <BtButton
        icon="pi pi-camera"
        icon-only
        :label="t('historyTab.takeSnapshot')"
        :disabled="!tab.isActive"
        @click="attempt(takeSnapshot)"
      />
      <BtButton
        icon="pi pi-ellipsis-h"
        icon-only
        aria-haspopup="menu"
        :label="t('historyTab.more')"
        @click="menu?.open($event, tabMenu())"
      />
      <BtMenu ref="menu" :label="t('historyTab.more')" />
    </template>

    <template #toolbar>
      <HistoryPicker />
      <BtSearch
        v-model="tab.query"
        :label="t('historyTab.search')"
        data-first-focus
        @keydown.down="enterList"
      />
      <FilterBar :status="searchState" />
      <HistoryNotices :search-failure="failure" />
    </template>

    <VersionList
      v-if="rows.length > 0"
      ref="list"
      :key="listKey"
      :rows
      :runs
      :matches
      :query="text"
    />
    <BtState
      v-else-if="state === 'failed'"
      kind="failed"
      :title="t('historyTab.failed')"
      :hint="t('historyTab.failedHint')"
    >
      <BtButton :label="t('common.retry')" @click="emit('retry')" />
    </BtState>
    <BtState
      v-else-if="state === 'loading' || isSearching"
      kind="loading"
      :title="t(isSearching ? 'historyTab.searching' : 'common.loading')"
    />
    <BtState
      v-else-if="versions.length > 0"
      icon="pi pi-search"
      :title="t('historyTab.noMatch')"
      :hint="t('historyTab.noMatchHint')"
    >
      <BtButton :label="t('historyTab.showAll')" @click="tab.showAll" />
    </BtState>
    <BtState
      v-else
      icon="pi pi-history"
      :title="t('historyTab.empty')"
      :hint="t('historyTab.emptyHint')"
    />

    <template #footer><StorageFooter :versions="versions.length" /></template>
  </BtPanel>
</template>
