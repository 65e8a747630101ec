<script lang="ts">
import { computed, onUnmounted, ref } from 'vue'

import { useStorageStore } from '@/history/client/storageStore'
import BtButton from '@/ui/BtButton.vue'
import BtNotice from '@/ui/BtNotice.vue'
import { t } from '@/ui/i18n'

/** How many panels show this notice. The floating one appears only if none does. */
export const noticesInPanels = ref(0)
</script>

<script setup lang="ts">
const { floating } = defineProps<{ floating?: boolean }>()

const storage = useStorageStore()

/** What is and is not being saved. */
const consequence = computed(() => {
  const { fault, server, refusal } = storage.status
  if (fault === 'worker') return 'waiting'
  const isCopied = ['current', 'behind', 'newer', 'tooLarge'].includes(server)
  return isCopied || refusal?.request === 'remove' ? 'serverOnly' : 'nowhere'
})

const reload = (): void => location.reload()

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
    v-else-if="
      storage.isInstallUnknown || storage.status.server === 'otherInstall'
    "
    class="bt-storage-notice"
    severity="warning"
  >
    <strong>{{
      t(`installs.${storage.isInstallUnknown ? 'unknown' : 'swapped'}.title`)
    }}</strong>
    <p>
      {{
        t(
          `installs.${storage.isInstallUnknown ? 'unknown' : 'swapped'}.message`
        )
      }}
    </p>
    <template #actions>
      <BtButton :label="t('installs.swapped.reload')" @click="reload" />
      <slot name="actions" />
    </template>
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
