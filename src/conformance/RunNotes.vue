<script setup lang="ts">
import { computed, shallowRef } from 'vue'

import { t } from '@/ui/i18n'

import type { FindingList } from './findingList'
import NodeFindings from './NodeFindings.vue'

const { list } = defineProps<{ list: FindingList }>()

/** A loop can leave hundreds of notes, so they are drawn only while the list is open. */
const isOpen = shallowRef(false)

const count = computed(() => list.notes.flatMap((it) => it.findings).length)

function followToggle({ target }: Event): void {
  isOpen.value = target instanceof HTMLDetailsElement && target.open
}
</script>

<template>
  <details
    v-if="count > 0"
    class="bt-run-notes"
    :open="isOpen"
    @toggle="followToggle"
  >
    <summary class="bt-muted">{{ t('types.notes.count', count) }}</summary>
    <template v-if="isOpen">
      <p class="bt-muted">{{ t('types.notes.hint') }}</p>
      <ul class="bt-run-groups" :aria-label="t('types.notes.title')">
        <li v-for="group in list.notes" :key="group.nodeId">
          <NodeFindings :group :muted="list.muted" />
        </li>
      </ul>
    </template>
  </details>
</template>

<style>
.bt-run-notes > summary {
  padding: 4px 0;
  font-size: 12px;
  cursor: pointer;
}

.bt-run-notes > p {
  margin: 4px 0 8px;
  font-size: 12px;
}
</style>
