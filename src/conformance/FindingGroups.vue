<script setup lang="ts">
import type { NodeGroup } from './findingList'
import NodeFindings from './NodeFindings.vue'
import type { Finding } from './report'

defineProps<{ heading: string; groups: NodeGroup[]; muted: Set<Finding> }>()
</script>

<template>
  <template v-if="groups.length > 0">
    <h3 class="bt-run-heading">{{ heading }}</h3>
    <ul class="bt-run-groups" :aria-label="heading">
      <li v-for="group in groups" :key="group.nodeId">
        <NodeFindings :group :muted />
      </li>
    </ul>
  </template>
</template>
