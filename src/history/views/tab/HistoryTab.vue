<script setup lang="ts">
import { whenever } from '@vueuse/core'
import { computed, onMounted } from 'vue'

import { useHistoryList } from '@/history/client/useHistoryList'
import { useSnapshotStore } from '@/history/snapshotStore'
import { attempt } from '@/host/ui/dialogs'
import { groupBy } from '@/workflow/values'

import FileDropZone from '../files/FileDropZone.vue'
import TabSetsPage from '../tabSets/TabSetsPage.vue'
import DetailsPage from './DetailsPage.vue'
import { useHistoryTabStore } from './historyTabStore'
import { useWithOriginals } from './useWithOriginals'
import VersionsPage from './VersionsPage.vue'
import WorkflowsPage from './WorkflowsPage.vue'

const snapshots = useSnapshotStore()
const tab = useHistoryTabStore()
// The store has the active workflow's list ready; another is fetched on demand.
const browsed = useHistoryList(() => (tab.isActive ? undefined : tab.historyId))
const versions = useWithOriginals(() =>
  tab.isActive ? snapshots.versions : browsed.versions.value
)
const state = computed(() =>
  tab.isActive ? snapshots.listState : browsed.state.value
)
const runsByVersion = computed(() =>
  groupBy(
    tab.isActive ? snapshots.runs : browsed.runs.value,
    (it) => it.versionId
  )
)

/**
 * The props of the details page. It is undefined once the version is deleted,
 * so the list shows again.
 */
const details = computed(() => {
  const { page } = tab
  if (page?.kind !== 'details') return undefined
  const index = versions.value.findIndex(({ id }) => id === page.versionId)
  const version = versions.value[index]
  return (
    version && {
      version,
      previous: versions.value[index + 1],
      runs: runsByVersion.value.get(version.id) ?? [],
      editNote: page.editNote
    }
  )
})
const isCovered = computed(() =>
  tab.page?.kind === 'details' ? !!details.value : !!tab.page
)

const back = (): void => (tab.page = undefined)

// Other browser tabs and machines may have added versions or deleted files. The
// footer or the storage notice reports a failure.
const refresh = (): Promise<void> => snapshots.refresh().catch(() => undefined)
onMounted(refresh)
whenever(() => tab.page && tab.page.kind !== 'details', refresh)
</script>

<template>
  <FileDropZone :history-id="tab.isReadOnly ? undefined : tab.historyId">
    <div class="bt-history">
      <!-- Stays mounted under a page, and so keeps its scroll position. -->
      <VersionsPage
        :class="{ 'bt-history-covered': isCovered }"
        :versions
        :runs="runsByVersion"
        :state
        @retry="attempt(snapshots.refresh)"
      />
      <DetailsPage
        v-if="details"
        :key="details.version.id"
        v-bind="details"
        @back="back"
      />
      <WorkflowsPage v-else-if="tab.page?.kind === 'workflows'" @back="back" />
      <TabSetsPage v-else-if="tab.page?.kind === 'tabSets'" @back="back" />
    </div>
  </FileDropZone>
</template>

<style>
.bt-history {
  position: relative;
  height: 100%;
}

.bt-history-covered {
  visibility: hidden;
}
</style>
