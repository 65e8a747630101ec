<script setup lang="ts">
import { useAsyncState } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'

import { useSnapshotStore } from '@/history/snapshotStore'
import type { Run, Version } from '@/history/types'
import { formatSummary } from '@/history/wording/formatSummary'
import BtButton from '@/ui/BtButton.vue'
import BtMenu from '@/ui/BtMenu.vue'
import BtState from '@/ui/BtState.vue'
import BtSubPanel from '@/ui/BtSubPanel.vue'
import { formatExactly } from '@/ui/format'
import { t } from '@/ui/i18n'
import { errorMessage } from '@/ui/log'

import { compareVersions, compareWithCanvas } from '../compare/comparisonStore'
import GraphPicture from '../compare/GraphPicture.vue'
import { restoreOnClick } from '../restoreVersion'
import RunList from '../runs/RunList.vue'
import { useHistoryTabStore } from './historyTabStore'
import NoteField from './NoteField.vue'
import { rename, versionMenu } from './versionActions'
import { causeText } from './versionLook'
import WorkflowFacts from './WorkflowFacts.vue'

const { version } = defineProps<{
  version: Version
  previous?: Version
  runs: Run[]
  editNote?: boolean
}>()

const snapshots = useSnapshotStore()
const tab = useHistoryTabStore()
const menu = useTemplateRef('menu')

const {
  state: named,
  error,
  execute
} = useAsyncState(
  () => snapshots.readNamed(version.id),
  undefined,
  // The template shows the error, so it need not be reported.
  { onError: () => undefined }
)

const facts = computed(() =>
  [
    formatExactly(version.time),
    causeText(version),
    version.pinned && t('historyTab.pinned'),
    version.id === snapshots.currentVersionId && t('historyTab.current')
  ]
    .filter(Boolean)
    .join(' · ')
)
</script>

<template>
  <BtSubPanel
    :title="version.name || t('historyTab.version')"
    :back-label="t('historyTab.back')"
  >
    <template #actions>
      <BtButton
        icon="pi pi-pencil"
        :disabled="tab.isReadOnly"
        icon-only
        :label="t(`historyTab.actions.${version.name ? 'rename' : 'name'}`)"
        @click="rename(version)"
      />
      <BtButton
        icon="pi pi-ellipsis-h"
        icon-only
        aria-haspopup="menu"
        :label="t('historyTab.versionActions')"
        @click="menu?.open($event, versionMenu(version))"
      />
      <BtMenu ref="menu" :label="t('historyTab.versionActions')" />
    </template>

    <div class="bt-details">
      <div>
        <div>{{ formatSummary(version.summary) }}</div>
        <div class="bt-details-facts bt-muted">{{ facts }}</div>
      </div>

      <BtState
        v-if="error"
        kind="failed"
        :title="t('historyTab.unreadable')"
        :hint="errorMessage(error)"
      >
        <BtButton :label="t('common.retry')" @click="execute()" />
      </BtState>
      <div v-else class="bt-details-picture">
        <GraphPicture v-if="named" v-bind="named" />
        <BtState v-else kind="loading" :title="t('common.loading')" />
      </div>

      <div class="bt-details-buttons">
        <BtButton
          v-if="tab.isActive"
          kind="primary"
          icon="pi pi-replay"
          :label="t('historyTab.actions.restore')"
          @click="restoreOnClick($event, version, false)"
        />
        <BtButton
          :kind="tab.isActive ? undefined : 'primary'"
          icon="pi pi-external-link"
          :label="t('historyTab.actions.openInNewTab')"
          @click="restoreOnClick($event, version, true)"
        />
        <BtButton
          v-if="previous"
          :label="t('historyTab.actions.compareWithPrevious')"
          @click="compareVersions(previous, version)"
        />
        <BtButton
          :label="t('historyTab.actions.compareWithCanvas')"
          @click="compareWithCanvas(version)"
        />
      </div>

      <NoteField :version :focused="editNote" :readonly="tab.isReadOnly" />
      <RunList v-if="runs.length > 0" :runs :workflow="named?.workflow" />
      <WorkflowFacts v-if="named" :named />
    </div>
  </BtSubPanel>
</template>

<style>
.bt-details {
  display: flex;
  flex-direction: column;
  gap: 12px;
  padding: 12px;
  overflow-wrap: anywhere;
}

.bt-details-facts {
  font-size: 12px;
}

.bt-details-picture {
  height: 170px;
  overflow: hidden;
  border: 1px solid var(--bt-border);
  border-radius: var(--bt-radius);
}

.bt-details-buttons {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
  font-size: 12px;
}

.bt-details-buttons .bt-button {
  flex: 1 0 45%;
  padding-inline: 6px;
}
</style>
