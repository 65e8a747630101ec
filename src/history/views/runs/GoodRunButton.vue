<script setup lang="ts">
import { computedAsync } from '@vueuse/core'

import type { Run } from '@/history/types'
import { attempt } from '@/host/ui/dialogs'
import BtButton from '@/ui/BtButton.vue'
import { t } from '@/ui/i18n'

import { compareWithLastGoodRun, hasLastGoodRun } from './whatChanged'

const { run } = defineProps<{ run: Run }>()

const isOffered = computedAsync(() => hasLastGoodRun(run.promptId), false)
</script>

<template>
  <BtButton
    v-if="isOffered"
    :label="t('runs.whatChanged')"
    @click="attempt(() => compareWithLastGoodRun(run.promptId))"
  />
</template>
