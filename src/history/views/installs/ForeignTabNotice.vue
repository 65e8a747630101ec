<script setup lang="ts">
import { requireActiveTab } from '@/history/capture/tabVersions'
import { attempt } from '@/host/ui/dialogs'
import BtButton from '@/ui/BtButton.vue'
import BtNotice from '@/ui/BtNotice.vue'
import { t } from '@/ui/i18n'

import { useInstallsStore } from './installsStore'

const installs = useInstallsStore()
</script>

<template>
  <BtNotice v-if="installs.hasForeignTab" class="bt-foreign-tab">
    {{ t('installs.foreignTab.message') }}
    <template #actions>
      <BtButton
        :label="t('installs.foreignTab.keep')"
        @click="attempt(() => installs.keepTab(requireActiveTab()))"
      />
    </template>
  </BtNotice>
</template>
