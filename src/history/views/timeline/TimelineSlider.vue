<script setup lang="ts">
import { computed } from 'vue'

import type { Version } from '@/history/types'
import BtButton from '@/ui/BtButton.vue'
import { t } from '@/ui/i18n'

/** The number of steps that ticks are rounded to. More would blur together. */
const RESOLUTION = 200

const { versions } = defineProps<{
  /** Oldest first. */
  versions: Version[]
  valueText: string
}>()
const position = defineModel<number>({ required: true })

const last = computed(() => versions.length - 1)

/** Maps each tick's position in percent to whether it has a named or pinned version. */
const ticks = computed(() => {
  const byPercent = new Map<number, boolean>()
  versions.forEach(({ name, pinned }, index) => {
    const share = Math.round((index / Math.max(last.value, 1)) * RESOLUTION)
    const percent = (share * 100) / RESOLUTION
    byPercent.set(percent, Boolean(byPercent.get(percent) || name || pinned))
  })
  return byPercent
})

function step(by: number): void {
  position.value = Math.min(Math.max(position.value + by, 0), last.value)
}
</script>

<template>
  <div class="bt-scrubber">
    <BtButton
      icon="pi pi-chevron-left"
      icon-only
      :label="t('compare.timeline.older')"
      @click="step(-1)"
    />
    <div class="bt-scrubber-track">
      <!-- v-model would set the value before `max`, which then cuts it short. -->
      <input
        type="range"
        data-first-focus
        :max="last"
        :value="position"
        :aria-label="t('compare.timeline.slider')"
        :aria-valuetext="valueText"
        @input="position = ($event.target as HTMLInputElement).valueAsNumber"
      />
      <div class="bt-scrubber-ticks" aria-hidden="true">
        <span
          v-for="[percent, standsOut] in ticks"
          :key="percent"
          :class="{ 'bt-scrubber-named': standsOut }"
          :style="{ left: `${percent}%` }"
        />
      </div>
    </div>
    <BtButton
      icon="pi pi-chevron-right"
      icon-only
      :label="t('compare.timeline.newer')"
      @click="step(1)"
    />
  </div>
</template>

<style>
.bt-scrubber {
  display: flex;
  align-items: center;
  gap: 4px;
  padding: 2px 8px;
  border-top: 1px solid var(--bt-border);
}

.bt-scrubber-track {
  flex: 1;
}

.bt-scrubber input {
  display: block;
  width: 100%;
  height: 20px;
  margin: 0;
  accent-color: var(--bt-accent-fill);
  cursor: pointer;
}

.bt-scrubber-ticks {
  position: relative;
  height: 8px;
  margin: 0 8px;
}

.bt-scrubber-ticks span {
  position: absolute;
  width: 1px;
  height: 4px;
  background: var(--bt-text-muted);
  transform: translateX(-50%);
}

.bt-scrubber-ticks .bt-scrubber-named {
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--bt-accent);
}
</style>
