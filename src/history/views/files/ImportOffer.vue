<script setup lang="ts">
import { computedAsync } from '@vueuse/core'

import { attempt } from '@/host/ui/dialogs'
import BtButton from '@/ui/BtButton.vue'
import BtNotice from '@/ui/BtNotice.vue'
import { t } from '@/ui/i18n'

import { moveIn } from './actions'
import { useFilesStore } from './filesStore'
import { countText } from './messages'
import { offerAnswered } from './settings'
import { countSnapshots } from './snapshotManagerData'

const files = useFilesStore()
const count = computedAsync(
  () => (offerAnswered.value ? 0 : countSnapshots()),
  0
)
</script>

<template>
  <BtNotice v-if="count > 0 && !files.progress">
    {{ countText('offer.found', count) }}
    <template #actions>
      <BtButton
        kind="primary"
        :label="t('files.offer.accept')"
        @click="moveIn"
      />
      <BtButton
        :label="t('files.offer.decline')"
        :title="t('files.offer.declineHint')"
        @click="attempt(() => offerAnswered.set(true))"
      />
    </template>
  </BtNotice>
</template>
