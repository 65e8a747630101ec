<script setup lang="ts">
import { computed } from 'vue'

import { t } from '@/ui/i18n'

import type { DrawnNode } from './drawing'
import { ROW_HEIGHT, TITLE_HEIGHT } from './geometry'
import MarkBadge from './MarkBadge.vue'

const { node, isFault } = defineProps<{
  node: DrawnNode
  isCurrent: boolean
  isFault: boolean
}>()
const emit = defineEmits<{ pick: []; enter: [] }>()

const name = computed(() => {
  const marks = [node.mark, isFault && 'fault'].filter(Boolean)
  return [
    node.subgraph
      ? t('compare.picture.enter', { title: node.title })
      : node.title,
    ...marks.map((mark) => t(`compare.mark.${mark}`))
  ].join(', ')
})

function enter(): void {
  if (node.subgraph) emit('enter')
}
</script>

<template>
  <g
    class="bt-node"
    :class="[
      node.mark && `bt-node-marked bt-mark-${node.mark}`,
      { 'bt-node-current': isCurrent, 'bt-node-off': node.isOff }
    ]"
    :transform="`translate(${node.x} ${node.y})`"
    :role="node.subgraph ? 'button' : 'img'"
    :tabindex="node.subgraph ? 0 : undefined"
    :aria-label="name"
    @click="emit('pick')"
    @dblclick="enter"
    @keydown.enter.space.prevent="enter"
  >
    <title>{{ name }}</title>
    <rect
      class="bt-node-ring"
      :width="node.width"
      :height="node.height"
      rx="8"
    />
    <rect
      class="bt-node-box"
      :width="node.width"
      :height="node.height"
      rx="8"
    />
    <svg
      :width="Math.max(node.width - (node.subgraph ? 32 : 8), 0)"
      :height="node.height"
    >
      <text class="bt-node-title" x="10" y="22">{{ node.title }}</text>
      <text
        v-for="{ row, name: widget, value } in node.rows"
        :key="row"
        class="bt-node-row"
        x="10"
        :y="TITLE_HEIGHT + (row + 0.85) * ROW_HEIGHT"
      >
        <tspan class="bt-node-widget">{{ widget }}</tspan>
        <tspan :dx="widget ? 8 : 0">{{ value }}</tspan>
      </text>
    </svg>
    <g
      v-if="node.subgraph"
      class="bt-node-enter"
      :transform="`translate(${node.width - 28} 4)`"
      @click.stop="enter"
    >
      <rect width="22" height="22" rx="5" />
      <path d="M7 15l8 -8M9 7h6v6" />
    </g>
    <MarkBadge v-if="node.mark" :mark="node.mark" />
    <g v-if="isFault" :transform="`translate(0 ${node.height})`">
      <MarkBadge mark="fault" />
    </g>
  </g>
</template>

<style>
.bt-node rect {
  vector-effect: non-scaling-stroke;
}

.bt-node-box {
  fill: color-mix(in srgb, var(--bt-text) 9%, var(--bt-surface));
  stroke: color-mix(in srgb, var(--bt-text) 30%, var(--bt-surface));
}

.bt-node-marked .bt-node-box {
  fill: color-mix(in srgb, var(--bt-mark) 16%, var(--bt-surface));
  stroke: var(--bt-mark);
  stroke-width: 2;
}

.bt-node.bt-mark-removed .bt-node-box {
  fill-opacity: 0.7;
  stroke-dasharray: 6 4;
}

.bt-node.bt-mark-removed .bt-node-title {
  text-decoration: line-through;
}

.bt-node.bt-mark-moved .bt-node-box {
  stroke-width: 1.5;
  stroke-dasharray: 2 3;
}

.bt-node-off text {
  fill-opacity: 0.45;
}

.bt-node-ring {
  fill: none;
}

.bt-node-current .bt-node-ring,
.bt-node:focus-visible .bt-node-ring {
  stroke: var(--bt-accent);
  stroke-width: 9;
}

.bt-root .bt-node:focus {
  outline: 0;
}

.bt-node text {
  fill: var(--bt-text);
  font-size: 14px;
  pointer-events: none;
}

.bt-node .bt-node-title {
  font-size: 18px;
  font-weight: 600;
}

.bt-node-widget {
  fill: var(--bt-text-muted);
}

.bt-node-enter {
  cursor: pointer;
}

.bt-node-enter rect {
  fill: var(--bt-accent-fill);
}

.bt-node-enter path {
  fill: none;
  stroke: #fff;
  stroke-width: 2;
}

/* A badge keeps its size on screen, so that it shows in a large graph. */
.bt-node .bt-badge {
  transform: scale(var(--bt-badge-scale)) translate(-4px, -4px);
}
</style>
