<script setup lang="ts">
/** Offers a new install the histories that this browser holds for another. */
import { showSidebarTab } from '@/host/ui/panels'
import BtButton from '@/ui/BtButton.vue'
import BtNotice from '@/ui/BtNotice.vue'
import { t } from '@/ui/i18n'

import { describeUse } from '../tab/historyState'
import { useHistoryTabStore } from '../tab/historyTabStore'
import { bringHere } from './installActions'
import { useInstallsStore } from './installsStore'

const installs = useInstallsStore()

// If the worker does not answer, the storage notice reports it.
installs.lookForOffer().catch(() => undefined)

function show(): void {
  installs.offered = undefined
  useHistoryTabStore().page = { kind: 'workflows' }
  showSidebarTab('backtrail-history')
}
</script>

<template>
  <BtNotice v-if="installs.offered" class="bt-install-offer">
    <strong>{{ t('installs.offer.title') }}</strong>
    <p>{{ t('installs.offer.message', installs.offered.histories.length) }}</p>
    <p>{{ describeUse(installs.offered) }}</p>
    <template #actions>
      <BtButton
        kind="primary"
        :label="t('installs.bring.action')"
        @click="bringHere(installs.offered)"
      />
      <BtButton :label="t('installs.offer.show')" @click="show" />
      <BtButton
        :label="t('installs.offer.decline')"
        @click="installs.offered = undefined"
      />
    </template>
  </BtNotice>
</template>
