<script setup lang="ts">
import type { Mark } from './drawing'

defineProps<{ mark: Mark | 'fault' }>()

const SIGNS = {
  added: 'M-4.5 0h9M0 -4.5v9',
  removed: 'M-4.5 0h9',
  changed: 'M-5 1q2.5 -5 5 -1t5 -1',
  moved: 'M-4.5 0h9M1.5 -3l3 3l-3 3',
  fault: 'M0 -4.5v5M0 4v0.5'
}
</script>

<!-- Each mark has a sign, so that none depends on its colour. -->
<template>
  <g class="bt-badge" :class="`bt-mark-${mark}`">
    <circle r="9" />
    <path :d="SIGNS[mark]" />
  </g>
</template>

<style>
.bt-mark-added {
  --bt-mark: var(--bt-success);
}

.bt-mark-removed,
.bt-mark-fault {
  --bt-mark: var(--bt-danger);
}

.bt-mark-changed {
  --bt-mark: var(--bt-warning);
}

.bt-mark-moved {
  --bt-mark: var(--bt-text-muted);
}

.bt-badge circle {
  fill: var(--bt-mark);
}

.bt-badge path {
  fill: none;
  stroke: var(--bt-surface);
  stroke-width: 2;
  stroke-linecap: round;
  stroke-linejoin: round;
}
</style>
