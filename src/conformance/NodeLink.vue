<script setup lang="ts">
/** A node's title and place, as a button that goes to it. */
import { computed } from 'vue'

import { t } from '@/ui/i18n'

import { useRunActions } from './useRunActions'

const { nodeId, nodeType } = defineProps<{
  nodeId: string
  /** Undefined if the node on the canvas stands for one of its expansion. */
  nodeType: string | undefined
  file?: string | null
}>()

const { labelOf, goTo } = useRunActions()
const label = computed(() => labelOf(nodeId, nodeType))
</script>

<template>
  <button
    type="button"
    class="bt-node-link"
    :title="t('types.goTo', { node: label.title })"
    @click="goTo(nodeId)"
  >
    <strong class="bt-truncate">{{ label.title }}</strong>
    <span class="bt-node-place bt-muted bt-truncate">
      {{ [label.trail.join(' › '), `#${nodeId}`].join(' ').trim() }}
    </span>
    <span v-if="file" class="bt-node-file">{{ file }}</span>
    <i class="pi pi-arrow-right" aria-hidden="true" />
  </button>
</template>

<style>
.bt-node-link {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
  column-gap: 8px;
  width: 100%;
  padding: 6px 10px;
  border: 0;
  border-radius: var(--bt-radius);
  background: none;
  color: inherit;
  font: inherit;
  text-align: start;
  cursor: pointer;
}

.bt-node-link:hover {
  background: var(--bt-hover);
}

.bt-node-link > :not(.pi) {
  grid-column: 1;
}

.bt-node-link .pi {
  grid-area: 1 / 2 / 4;
  color: var(--bt-text-muted);
  font-size: 12px;
}

.bt-node-place,
.bt-node-file {
  font-size: 12px;
}

.bt-node-file {
  overflow-wrap: anywhere;
}
</style>
