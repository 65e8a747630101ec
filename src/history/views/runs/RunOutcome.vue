<script setup lang="ts">
import { computed } from 'vue'

import { useRunStore } from '@/history/runs/runStore'
import type { Run } from '@/history/types'
import { t } from '@/ui/i18n'

import { outcomeOf } from './outcome'

const { run } = defineProps<{ run: Run }>()

const icons = {
  pending: 'pi pi-clock',
  success: 'pi pi-check',
  error: 'pi pi-times',
  refused: 'pi pi-ban',
  died: 'pi pi-power-off',
  interrupted: 'pi pi-stop-circle',
  unknown: 'pi pi-question-circle'
}

const { forgotten } = useRunStore()
const outcome = computed(() =>
  run.outcome === 'pending' && forgotten.has(run.promptId)
    ? 'unknown'
    : outcomeOf(run)
)
</script>

<template>
  <span class="bt-outcome" :class="`bt-outcome-${outcome}`">
    <i :class="icons[outcome]" aria-hidden="true" />
    {{ t(`runs.outcomes.${outcome}`) }}
  </span>
  <span
    v-if="run.findings"
    class="bt-outcome bt-outcome-findings"
    role="img"
    :title="t('runs.findings', run.findings)"
    :aria-label="t('runs.findings', run.findings)"
  >
    <i class="pi pi-exclamation-triangle" />
    {{ run.findings }}
  </span>
</template>

<style>
.bt-outcome {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 3px;
}

.bt-root .bt-outcome .pi {
  font-size: 10px;
}

.bt-outcome-success {
  color: var(--bt-success);
}

.bt-outcome-error,
.bt-outcome-refused,
.bt-outcome-died {
  color: var(--bt-danger);
}

.bt-outcome-findings {
  color: var(--bt-warning);
}
</style>
