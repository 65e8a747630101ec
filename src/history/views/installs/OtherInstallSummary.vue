<script setup lang="ts">
import type { OtherInstall } from '@/history/types'
import BtButton from '@/ui/BtButton.vue'
import { t } from '@/ui/i18n'

import { describeUse } from '../tab/historyState'
import { bringHere, removeFromBrowser } from './installActions'

defineProps<{ install: OtherInstall }>()
</script>

<template>
  <div class="bt-other-install">
    <p>{{ describeUse(install) }}</p>
    <p class="bt-muted">
      {{ t(install.isLegacy ? 'installs.legacyHint' : 'installs.otherHint') }}
    </p>
    <div class="bt-other-install-actions">
      <BtButton
        :label="t('installs.bring.action')"
        @click="bringHere(install)"
      />
      <BtButton
        :label="t('installs.remove.action')"
        @click="removeFromBrowser(install)"
      />
    </div>
  </div>
</template>

<style>
.bt-other-install {
  display: grid;
  gap: 4px;
  padding: 0 8px 6px;
}

.bt-other-install p {
  margin: 0;
  font-size: 11px;
}

.bt-other-install-actions {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
  margin-top: 2px;
}
</style>
