<script setup lang="ts">
import { useLostWorkStore } from '@/history/capture/lostWorkStore'
import { useSnapshotStore } from '@/history/snapshotStore'
import { attempt } from '@/host/ui/dialogs'
import BtButton from '@/ui/BtButton.vue'
import BtNotice from '@/ui/BtNotice.vue'
import { t } from '@/ui/i18n'

import { useComparisonStore } from '../compare/comparisonStore'
import { describeLostWork, lossExamples } from './describeLostWork'
import { compareLostWork, dismiss, restoreLostWork } from './lostWorkActions'

const lostWork = useLostWorkStore()
const comparison = useComparisonStore()
const snapshots = useSnapshotStore()

const dismissAll = (): Promise<void> =>
  attempt(() => Promise.all(lostWork.items.map(dismiss)))

// Restoring the version from the History tab also dismisses its item.
snapshots.$onAction(({ name, args, after }) => {
  if (name !== 'restore') return
  const item = lostWork.items.find(({ version }) => version.id === args[0])
  if (item) after(() => attempt(() => dismiss(item)))
})
</script>

<template>
  <BtNotice
    v-if="lostWork.items.length > 0"
    v-show="!comparison.request"
    class="bt-lost-work"
    severity="warning"
  >
    <div class="bt-lost-work-head">
      <strong>{{ t('lostWork.title') }}</strong>
      <BtButton
        icon="pi pi-times"
        icon-only
        :label="t('lostWork.dismiss')"
        @click="dismissAll"
      />
    </div>
    <ul>
      <li v-for="item in lostWork.items" :key="item.version.id">
        <div :id="`bt-lost-${item.version.id}`">
          {{ describeLostWork(item) }}
        </div>
        <div v-if="item.kind === 'load'" class="bt-lost-work-examples">
          {{ lossExamples(item) }}
        </div>
        <div class="bt-notice-actions">
          <BtButton
            :label="t('lostWork.compare')"
            :aria-describedby="`bt-lost-${item.version.id}`"
            @click="compareLostWork(item)"
          />
          <BtButton
            kind="primary"
            :label="t('historyTab.actions.restore')"
            :aria-describedby="`bt-lost-${item.version.id}`"
            :disabled="snapshots.isRestoring"
            @click="$event.detail < 2 && restoreLostWork(item)"
          />
        </div>
      </li>
    </ul>
  </BtNotice>
</template>

<style>
.bt-lost-work-head {
  display: flex;
  align-items: flex-start;
  justify-content: space-between;
}

.bt-lost-work-head .bt-button {
  margin: -4px -6px -4px 0;
}

.bt-lost-work ul {
  max-height: 40vh;
  overflow-y: auto;
}

.bt-lost-work li {
  padding: 4px 2px 2px;
}

.bt-lost-work li + li {
  margin-top: 6px;
  border-top: 1px solid var(--bt-border);
}

.bt-lost-work-examples {
  font-size: 12px;
}
</style>
