<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'

import { useSnapshotStore } from '@/history/snapshotStore'
import BtButton from '@/ui/BtButton.vue'
import BtMenu from '@/ui/BtMenu.vue'
import BtState from '@/ui/BtState.vue'
import BtSubPanel from '@/ui/BtSubPanel.vue'
import { formatMoment } from '@/ui/format'
import { t } from '@/ui/i18n'

import {
  openingSetId,
  openTabSet,
  saveOpenTabs,
  tabSetMenu,
  workflowName
} from './tabSetActions'

const snapshots = useSnapshotStore()
const menu = useTemplateRef('menu')
const sets = computed(() =>
  snapshots.tabSets.toSorted((a, b) => b.time - a.time)
)
</script>

<template>
  <BtSubPanel :title="t('tabSets.title')" :back-label="t('tabSets.back')">
    <template #toolbar>
      <BtButton
        icon="pi pi-plus"
        :label="t('tabSets.save')"
        @click="saveOpenTabs"
      />
    </template>

    <ul v-if="sets.length > 0" class="bt-sets">
      <li v-for="set in sets" :key="set.id" class="bt-set">
        <div class="bt-set-head">
          <div class="bt-set-text">
            <h3 class="bt-set-name bt-truncate" :title="set.name">
              {{ set.name }}
            </h3>
            <div class="bt-set-facts bt-muted bt-truncate">
              {{ formatMoment(set.time) }}
            </div>
          </div>
          <BtButton
            :icon="
              openingSetId === set.id ? 'pi pi-spinner pi-spin' : undefined
            "
            :label="t('tabSets.open')"
            @click="openTabSet(set)"
          />
          <BtButton
            icon="pi pi-ellipsis-h"
            icon-only
            aria-haspopup="menu"
            :label="t('tabSets.actions')"
            @click="menu?.open($event, tabSetMenu(set))"
          />
        </div>
        <div
          v-for="{ historyId, versionId } in set.entries"
          :key="versionId"
          class="bt-set-entry bt-muted bt-truncate"
        >
          <i class="pi pi-file" aria-hidden="true" />
          {{ workflowName(historyId) }}
        </div>
      </li>
    </ul>
    <BtState
      v-else
      icon="pi pi-th-large"
      :title="t('tabSets.empty')"
      :hint="t('tabSets.emptyHint')"
    />
    <BtMenu ref="menu" :label="t('tabSets.actions')" />
  </BtSubPanel>
</template>

<style>
.bt-sets {
  margin: 0;
  padding: 4px 12px 12px;
  list-style: none;
}

.bt-set {
  margin-top: 8px;
  padding: 8px 4px 8px 10px;
}

.bt-set-head {
  display: flex;
  align-items: center;
  gap: 4px;
  margin-bottom: 6px;
}

.bt-set-name {
  margin: 0;
  font-size: 13px;
  font-weight: 600;
}

.bt-set-entry {
  font-size: 12px;
  line-height: 20px;
}

.bt-set-entry .pi {
  margin-right: 2px;
  font-size: 11px;
}
</style>
