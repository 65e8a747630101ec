<script setup lang="ts">
/** The notices that float at the bottom of the page, whichever panel is open. */
import { ref, watch } from 'vue'

import { useStorageStore } from '@/history/client/storageStore'
import BtButton from '@/ui/BtButton.vue'
import { t } from '@/ui/i18n'

import InstallOffer from '../installs/InstallOffer.vue'
import LostWorkNotice from '../lostWork/LostWorkNotice.vue'
import StorageNotice, { noticesInPanels } from './StorageNotice.vue'

const storage = useStorageStore()
const isDismissed = ref(false)

watch(
  [
    () => storage.status.fault,
    () => storage.status.server === 'unreachable',
    () => storage.status.server === 'otherInstall'
  ],
  () => (isDismissed.value = false)
)
</script>

<template>
  <LostWorkNotice class="bt-floating-notice" />
  <InstallOffer class="bt-floating-notice" />
  <StorageNotice
    v-if="noticesInPanels === 0 && !isDismissed"
    class="bt-floating-notice"
    floating
  >
    <template #actions>
      <BtButton
        :label="t('storage.notice.dismiss')"
        @click="isDismissed = true"
      />
    </template>
  </StorageNotice>
</template>
