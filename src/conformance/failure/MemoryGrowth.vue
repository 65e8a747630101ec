<script setup lang="ts">
/** The values that have grown since the last good run, for a run that ran out of memory. */
import { computed } from 'vue'

import { formatNumber } from '@/ui/format'
import { t } from '@/ui/i18n'

import { findGrowth, type ComparedValues } from '../values/runValues'
import WireRow from './WireRow.vue'

const { compared } = defineProps<{ compared: ComparedValues }>()

const growths = computed(() => findGrowth(compared))
</script>

<template>
  <h3 class="bt-run-heading">{{ t('failure.grew') }}</h3>
  <ul
    v-if="growths.length > 0"
    class="bt-run-groups"
    :aria-label="t('failure.grew')"
  >
    <li v-for="{ output, factor, before, after } in growths" :key="`${output}`">
      <WireRow
        :lead="t('failure.times', { factor: formatNumber(factor) })"
        :node-id="output[0]"
        :value="after"
        :before
      />
    </li>
  </ul>
  <div v-else>{{ t('failure.nothingGrew') }}</div>
</template>
