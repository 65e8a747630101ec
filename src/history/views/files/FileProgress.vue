<script setup lang="ts">
import BtButton from '@/ui/BtButton.vue'
import { formatNumber } from '@/ui/format'
import { t } from '@/ui/i18n'
import { keepKeysFromHost } from '@/ui/keys'

import type { Progress } from './job'

defineProps<{ progress: Progress }>()
const emit = defineEmits<{ cancel: [] }>()
</script>

<template>
  <div class="bt-root bt-progress" @keydown="keepKeysFromHost">
    <span role="status">{{ t(`files.stages.${progress.stage}`) }}</span>
    <span class="bt-muted">
      <template v-if="progress.total">
        {{
          t('files.progress', {
            done: formatNumber(Math.min(progress.done, progress.total)),
            total: formatNumber(progress.total)
          })
        }}
      </template>
    </span>
    <BtButton :label="t('common.cancel')" @click="emit('cancel')" />
    <progress
      :aria-label="t(`files.stages.${progress.stage}`)"
      v-bind="
        progress.total ? { value: progress.done, max: progress.total } : {}
      "
    />
  </div>
</template>

<style>
.bt-progress {
  position: fixed;
  bottom: 24px;
  left: 50%;
  z-index: 1700;
  display: grid;
  grid-template-columns: 1fr auto auto;
  align-items: center;
  gap: 6px 12px;
  width: min(420px, 90vw);
  padding: 10px 14px;
  border: 1px solid var(--bt-border);
  border-radius: var(--bt-radius);
  background: var(--bt-surface);
  box-shadow: var(--bt-shadow);
  font-variant-numeric: tabular-nums;
  translate: -50%;
  /* Work that is done in a moment shows nothing. */
  animation: bt-progress-appear 0.4s step-end;
}

.bt-progress > progress {
  grid-column: 1 / -1;
  width: 100%;
  height: 4px;
  border: 0;
  background: var(--bt-border);
  appearance: none;
}

.bt-progress > progress::-webkit-progress-bar {
  background: none;
}

.bt-progress > progress::-webkit-progress-value {
  background: var(--bt-accent);
}

.bt-progress > progress:not(:indeterminate)::-moz-progress-bar {
  background: var(--bt-accent);
}

@keyframes bt-progress-appear {
  from {
    opacity: 0;
  }
}
</style>
