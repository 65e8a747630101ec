<script setup lang="ts">
import { useSnapshotStore } from '@/history/snapshotStore'
import BtButton from '@/ui/BtButton.vue'
import BtNotice from '@/ui/BtNotice.vue'
import { t } from '@/ui/i18n'

import ImportOffer from '../files/ImportOffer.vue'
import ForeignTabNotice from '../installs/ForeignTabNotice.vue'
import StorageNotice from '../notices/StorageNotice.vue'
import { useHistoryTabStore } from './historyTabStore'
import { versionTitle } from './versionLook'

defineProps<{ searchFailure?: string }>()

const snapshots = useSnapshotStore()
const tab = useHistoryTabStore()
</script>

<template>
  <StorageNotice />
  <BtNotice v-if="snapshots.isPaused" severity="warning">
    {{ t('historyTab.paused') }}
    <template #actions>
      <BtButton
        icon="pi pi-play"
        :label="t('historyTab.actions.resume')"
        @click="snapshots.isPaused = false"
      />
    </template>
  </BtNotice>
  <BtNotice v-if="!tab.isActive">
    {{ t(tab.isReadOnly ? 'installs.browsing' : 'historyTab.browsing') }}
    <template #actions>
      <BtButton :label="t('historyTab.backToActive')" @click="tab.browse()" />
    </template>
  </BtNotice>
  <ForeignTabNotice v-else />
  <BtNotice v-if="tab.chosen">
    {{ t('historyTab.chooseOther', { version: versionTitle(tab.chosen) }) }}
    <template #actions>
      <BtButton :label="t('common.cancel')" @click="tab.chosen = undefined" />
    </template>
  </BtNotice>
  <BtNotice v-if="searchFailure" severity="warning">
    {{ t('historyTab.searchFailed', { reason: searchFailure }) }}
  </BtNotice>
  <ImportOffer />
</template>
