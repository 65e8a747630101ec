<script setup lang="ts">
import { onErrorCaptured, ref } from 'vue'

import BtButton from './BtButton.vue'
import BtState from './BtState.vue'
import { t } from './i18n'
import { errorMessage } from './log'

const failure = ref<string>()

onErrorCaptured((error) => {
  failure.value = errorMessage(error)
})
</script>

<!-- Shows an error of its content in place of it, with a button to try again. -->
<template>
  <slot v-if="failure === undefined" />
  <BtState
    v-else
    kind="failed"
    :title="t('common.panelFailed')"
    :hint="failure"
  >
    <BtButton :label="t('common.retry')" @click="failure = undefined" />
  </BtState>
</template>
