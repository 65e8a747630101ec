<script setup lang="ts">
import { computed } from 'vue'

import type { Version } from '@/history/types'
import { formatSummary } from '@/history/wording/formatSummary'
import { formatMoment } from '@/ui/format'
import { t } from '@/ui/i18n'

import type { Side } from './comparison'

/**
 * How many recent versions are offered. Older ones need a name or a pin; the
 * History tab has them all.
 */
const RECENT = 100
const MAX_LABEL = 70

const { side, versions, offersCanvas } = defineProps<{
  label: string
  side: Side
  versions: readonly Version[]
  offersCanvas: boolean
}>()
const emit = defineEmits<{ choose: [side: Side] }>()

const keyOf = (one: Side): string =>
  one.kind === 'version' ? one.version.id : one.kind

function nameOf(one: Side): string {
  if (one.kind === 'canvas') return t('compare.canvas')
  if (one.kind === 'workflow') return one.label
  const { time, name, summary } = one.version
  return (
    one.label ??
    `${formatMoment(time)} · ${name ?? formatSummary(summary)}`.slice(
      0,
      MAX_LABEL
    )
  )
}

const options = computed(() => {
  const offered: Side[] = versions
    .filter(({ name, pinned }, index) => index < RECENT || name || pinned)
    .map((version) => ({ kind: 'version', version }))
  if (offersCanvas) offered.unshift({ kind: 'canvas' })
  return new Map([...offered, side].map((one) => [keyOf(one), one]))
})

function choose(event: Event): void {
  const chosen = options.value.get((event.target as HTMLSelectElement).value)
  if (chosen) emit('choose', chosen)
}
</script>

<template>
  <label class="bt-side">
    <span class="bt-muted">{{ label }}</span>
    <select class="bt-field" :value="keyOf(side)" @change="choose">
      <option v-for="[key, option] in options" :key="key" :value="key">
        {{ nameOf(option) }}
      </option>
    </select>
  </label>
</template>

<style>
.bt-side {
  display: flex;
  flex: 0 1 340px;
  align-items: center;
  gap: 6px;
  min-width: 0;
}

.bt-side select {
  flex: 1;
  width: 0;
  text-overflow: ellipsis;
}
</style>
