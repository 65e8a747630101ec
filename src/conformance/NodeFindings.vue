<script setup lang="ts">
import FindingDetails from './FindingDetails.vue'
import { canvasTypeOf, type NodeGroup } from './findingList'
import { findingText } from './findingTexts'
import NodeLink from './NodeLink.vue'
import type { Finding } from './report'

defineProps<{ group: NodeGroup; muted: Set<Finding> }>()
</script>

<template>
  <div class="bt-node-findings" :class="{ 'bt-node-origin': group.isOrigin }">
    <NodeLink
      :node-id="group.nodeId"
      :node-type="canvasTypeOf(group.findings[0])"
    />
    <template v-for="(finding, index) in group.findings" :key="index">
      <div v-if="finding.inherited_from" class="bt-node-inherited bt-muted">
        {{ findingText(finding, 'message') }}
      </div>
      <FindingDetails v-else :finding :is-muted="muted.has(finding)" />
    </template>
  </div>
</template>

<style>
.bt-node-findings {
  border: 1px solid var(--bt-border);
  border-radius: var(--bt-radius);
}

.bt-node-origin {
  background: var(--bt-surface-raised);
}

.bt-node-inherited {
  padding: 0 10px 6px;
  font-size: 12px;
}
</style>
