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

/** The key of the text that says where versions are still being saved. */
const consequence = computed(() => {
  const { fault, server, refusal } = storage.status
  if (fault === 'worker') return 'waiting'
  const isCopied = ['current', 'behind', 'newer', 'tooLarge'].includes(server)
  return isCopied || refusal?.request === 'remove' ? 'serverOnly' : 'nowhere'
})

/** The key of the texts for a server that is not, or may not be, the page's install. */
const installProblem = computed(() => {
  if (storage.isInstallUnknown) return 'unknown'
  return storage.status.server === 'otherInstall' ? 'swapped' : undefined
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
    v-else-if="installProblem"
    class="bt-storage-notice"
    severity="warning"
  >
    <strong>{{ t(`installs.${installProblem}.title`) }}</strong>
    <p>{{ t(`installs.${installProblem}.message`) }}</p>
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
