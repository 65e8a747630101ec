<script setup lang="ts">
import { computedAsync } from '@vueuse/core'

import { useSnapshotStore } from '@/history/snapshotStore'
import type { ThumbnailOwner } from '@/history/types'

const { owner, label = '' } = defineProps<{
  owner: ThumbnailOwner
  /** The alternative text. Without it, screen readers skip the picture. */
  label?: string
}>()

const snapshots = useSnapshotStore()
const source = computedAsync(() =>
  // The storage notice reports a failure.
  snapshots.thumbnail(owner).catch(() => undefined)
)
</script>

<template>
  <span class="bt-thumbnail" :title="label || undefined">
    <img v-if="source" :src="source" :alt="label" draggable="false" />
  </span>
</template>

<style>
.bt-thumbnail {
  flex: none;
  width: var(--bt-thumbnail-size, 40px);
  height: var(--bt-thumbnail-size, 40px);
  overflow: hidden;
  border: 1px solid var(--bt-border);
  border-radius: var(--bt-radius);
  background: var(--bt-surface-raised);
}

.bt-thumbnail img {
  display: block;
  width: 100%;
  height: 100%;
  object-fit: cover;
}
</style>
