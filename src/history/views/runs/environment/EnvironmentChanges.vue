<script setup lang="ts">
import { computed, shallowRef } from 'vue'

import BtChangeLines from '@/ui/BtChangeLines.vue'
import { t } from '@/ui/i18n'

import { isLongTail } from '../likelihood'
import { environmentNote } from '../runChanges'
import type { EnvironmentComparison } from '../runChanges'
import { describeEnvironmentChange } from './describeEnvironmentChange'

/** A tail this short takes no more room than its fold. */
const MAX_UNFOLDED = 3

const { environment } = defineProps<{ environment: EnvironmentComparison }>()

const isOpen = shallowRef(false)
const lines = computed(() =>
  environment.changes.map(({ change }) => describeEnvironmentChange(change))
)
const tailAt = computed(() => {
  const count = environment.changes.filter(isLongTail).length
  return lines.value.length - (count > MAX_UNFOLDED ? count : 0)
})
</script>

<template>
  <section class="bt-environment" :aria-label="t('environment.title')">
    <h3 class="bt-changes-heading">{{ t('environment.title') }}</h3>
    <p v-if="lines.length === 0" class="bt-muted">
      {{ environmentNote(environment) }}
    </p>
    <BtChangeLines v-if="tailAt > 0" :lines="lines.slice(0, tailAt)" />
    <template v-if="tailAt < lines.length">
      <h4 class="bt-changes-heading">
        <button type="button" :aria-expanded="isOpen" @click="isOpen = !isOpen">
          <i
            :class="`pi pi-chevron-${isOpen ? 'down' : 'right'}`"
            aria-hidden="true"
          />
          {{ t('environment.tail', lines.length - tailAt) }}
        </button>
      </h4>
      <BtChangeLines v-if="isOpen" :lines="lines.slice(tailAt)" />
    </template>
  </section>
</template>

<style>
.bt-environment > p,
.bt-environment > .bt-change-lines {
  margin: 0;
  padding: 10px 12px;
  border-bottom: 1px solid var(--bt-border);
}
</style>
