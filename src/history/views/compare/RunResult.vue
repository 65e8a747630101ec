<script setup lang="ts">
/** What a run gave: its file while the server has it, or else the stored thumbnail. */
import { computedAsync } from '@vueuse/core'

import { findResult } from '@/history/runs/resultFile'
import { useSnapshotStore } from '@/history/snapshotStore'
import type { Run } from '@/history/types'
import { t } from '@/ui/i18n'

const { run, label } = defineProps<{ run: Run; label: string }>()

const snapshots = useSnapshotStore()
const shown = computedAsync(async () => {
  const asked = run
  const file = await snapshots
    .runAttachment(asked, 'result')
    .then((text) => (text ? findResult(text) : undefined))
    .catch(() => undefined)
  if (file) return { file }
  // The storage notice reports a failure.
  return { thumbnail: await snapshots.thumbnail(asked).catch(() => undefined) }
})
</script>

<template>
  <figure class="bt-result">
    <video
      v-if="shown?.file?.kind === 'video'"
      :src="shown.file.url"
      :aria-label="label"
      controls
      loop
      muted
    />
    <a
      v-else-if="shown?.file"
      :href="shown.file.url"
      target="_blank"
      :title="t('compare.results.open')"
    >
      <img :src="shown.file.url" :alt="label" />
    </a>
    <img v-else-if="shown?.thumbnail" :src="shown.thumbnail" :alt="label" />
    <figcaption class="bt-muted bt-truncate">
      {{ shown?.thumbnail ? t('compare.results.thumbnail', { label }) : label }}
    </figcaption>
  </figure>
</template>

<style>
.bt-result {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  gap: 4px;
  min-width: 0;
  margin: 0;
  text-align: center;
}

.bt-result img,
.bt-result video {
  display: block;
  width: 100%;
  height: 100%;
  object-fit: contain;
}

.bt-result figcaption {
  grid-row: 2;
}
</style>
