<script setup lang="ts">
import type { Drawing, DrawnNode } from './drawing'
import PictureNode from './PictureNode.vue'

defineProps<{ drawing: Drawing; currentId?: string; faultId?: string }>()
defineEmits<{ pick: [node: DrawnNode]; enter: [node: DrawnNode] }>()
</script>

<!-- A component of its own, so that panning does not render it again. -->
<template>
  <g aria-hidden="true">
    <svg
      v-for="(group, at) in drawing.groups"
      :key="at"
      class="bt-picture-group"
      :x="group.x"
      :y="group.y"
      :width="group.width"
      :height="group.height"
    >
      <rect width="100%" height="100%" rx="8" />
      <text x="12" y="28">{{ group.title }}</text>
    </svg>
    <path
      v-for="{ key, path, mark } in drawing.links"
      :key="`${mark}/${key}`"
      class="bt-picture-link"
      :class="mark && `bt-mark-${mark}`"
      :d="path"
    />
  </g>
  <PictureNode
    v-for="node in drawing.nodes"
    :key="node.id"
    :node="node"
    :is-current="node.id === currentId"
    :is-fault="node.id === faultId"
    @pick="$emit('pick', node)"
    @enter="$emit('enter', node)"
  />
</template>

<style>
.bt-picture-group rect {
  fill: var(--bt-text);
  fill-opacity: 0.05;
}

.bt-picture-group text {
  fill: var(--bt-text-muted);
  font-size: 20px;
}

.bt-picture-link {
  fill: none;
  stroke: var(--bt-mark, color-mix(in srgb, var(--bt-text) 32%, transparent));
  stroke-width: 1.2;
  vector-effect: non-scaling-stroke;
}

.bt-picture-link.bt-mark-added {
  stroke-width: 3;
}

.bt-picture-link.bt-mark-removed {
  stroke-width: 2;
  stroke-dasharray: 6 4;
}
</style>
