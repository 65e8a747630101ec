<script setup lang="ts">
import { ref, watch } from 'vue'

import BtButton from '@/ui/BtButton.vue'
import { t } from '@/ui/i18n'

import { useStorageStore } from '../client/storageStore'
import { noticesInPanels } from './noticesInPanels'
import StorageNotice from './StorageNotice.vue'

const storage = useStorageStore()
const isDismissed = ref(false)

watch(
  [() => storage.status.fault, () => storage.status.server === 'unreachable'],
  () => (isDismissed.value = false)
)
</script>

<template>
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

<style>
.bt-floating-notice {
  position: fixed;
  bottom: 16px;
  left: 50%;
  z-index: 1500;
  width: min(440px, calc(100vw - 32px));
  box-shadow: var(--bt-shadow);
  transform: translateX(-50%);
}
</style>
