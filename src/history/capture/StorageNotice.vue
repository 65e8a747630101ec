<script setup lang="ts">
import { computed, onUnmounted } from 'vue'

import BtNotice from '@/ui/BtNotice.vue'
import { t } from '@/ui/i18n'

import { useStorageStore } from '../client/storageStore'
import { noticesInPanels } from './noticesInPanels'

const { floating } = defineProps<{ floating?: boolean }>()

const storage = useStorageStore()

/** What is and is not being saved. */
const consequence = computed(() => {
  const { fault, server } = storage.status
  if (fault === 'worker') return 'waiting'
  return server === 'off' || server === 'unreachable' ? 'nowhere' : 'serverOnly'
})

if (!floating) {
  noticesInPanels.value++
  onUnmounted(() => noticesInPanels.value--)
}
</script>

<template>
  <BtNotice
    v-if="storage.status.fault"
    class="bt-storage-notice"
    :severity="consequence === 'nowhere' ? 'error' : 'warning'"
  >
    <strong>{{ t(`storage.notice.${storage.status.fault}.title`) }}</strong>
    <p>{{ t(`storage.notice.${consequence}`) }}</p>
    <p>{{ t(`storage.notice.${storage.status.fault}.advice`) }}</p>
    <template v-if="$slots.actions" #actions><slot name="actions" /></template>
  </BtNotice>
  <BtNotice
    v-else-if="!floating && storage.status.server === 'newer'"
    class="bt-storage-notice"
    severity="warning"
  >
    {{ t('storage.notice.newerOnServer') }}
  </BtNotice>
</template>

<style>
.bt-storage-notice p {
  margin: 4px 0 0;
}
</style>
