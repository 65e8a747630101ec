<script setup lang="ts">
import { computed } from 'vue'

import { t } from '@/ui/i18n'

import FindingDetails from './FindingDetails.vue'
import type { NodeGroup } from './findingList'
import { findingText } from './findingTexts'
import type { Finding } from './report'
import { useRunActions } from './useRunActions'

const { group } = defineProps<{ group: NodeGroup; muted: Set<Finding> }>()

const { labelOf, goTo } = useRunActions()

const label = computed(() => {
  const [{ in_expansion, node_type }] = group.findings
  return labelOf(group.nodeId, in_expansion ? undefined : node_type)
})
</script>

<template>
  <div class="bt-node" :class="{ 'bt-node-origin': group.isOrigin }">
    <button
      type="button"
      class="bt-node-link"
      :title="t('types.goTo', { node: label.title })"
      @click="goTo(group.nodeId)"
    >
      <strong class="bt-truncate">{{ label.title }}</strong>
      <span class="bt-node-place bt-muted bt-truncate">
        {{ [label.trail.join(' › '), `#${group.nodeId}`].join(' ').trim() }}
      </span>
      <i class="pi pi-arrow-right" aria-hidden="true" />
    </button>
    <template v-for="(finding, index) in group.findings" :key="index">
      <div v-if="finding.inherited_from" class="bt-node-inherited bt-muted">
        {{ findingText(finding, 'message') }}
      </div>
      <FindingDetails v-else :finding :is-muted="muted.has(finding)" />
    </template>
  </div>
</template>

<style>
.bt-node {
  border: 1px solid var(--bt-border);
  border-radius: var(--bt-radius);
}

.bt-node-origin {
  background: var(--bt-surface-raised);
}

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

.bt-node-link .pi {
  grid-area: 1 / 2 / 3;
  color: var(--bt-text-muted);
  font-size: 12px;
}

.bt-node-place,
.bt-node-inherited {
  font-size: 12px;
}

.bt-node-inherited {
  padding: 0 10px 6px;
}
</style>
