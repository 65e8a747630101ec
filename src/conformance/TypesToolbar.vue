<script setup lang="ts">
import { computed } from 'vue'

import { attempt } from '@/host/ui/dialogs'
import BtButton from '@/ui/BtButton.vue'
import BtNotice from '@/ui/BtNotice.vue'
import { formatTime } from '@/ui/format'
import { t } from '@/ui/i18n'

import { useConformanceStore } from './conformanceStore'
import type { Report } from './report'
import { useRunTabsStore } from './runTabsStore'
import { modeChoices, modeSetting } from './settings'

type ModeChoice = (typeof modeChoices)[number]

const store = useConformanceStore()
const runTabs = useRunTabsStore()

const mode = computed({
  get: () => modeSetting.value,
  set: (choice) => void attempt(() => modeSetting.set(choice))
})
const runId = computed({
  get: () => store.report?.prompt_id,
  set: (promptId) => (store.chosenId = promptId)
})

function modeLabel(choice: ModeChoice): string {
  if (choice !== 'server' || !store.status) {
    return t(`settings.Backtrail_Types_Mode.options.${choice}`)
  }
  return t('types.serverMode', { mode: modeLabel(store.status.default_mode) })
}

function runLabel({
  prompt_id,
  started,
  status,
  mode,
  failure
}: Report): string {
  const count = store.countFindings(prompt_id)
  const found = mode === 'off' ? t('types.unchecked') : t('types.count', count)
  const ending =
    failure && failure.kind !== 'raised'
      ? `failure.endings.${failure.kind}`
      : `types.status.${status}`
  // The name comes last, where a narrow field cuts the label short.
  return [
    formatTime(started),
    status === 'success' ? found : t(ending),
    runTabs.nameOf(prompt_id)
  ]
    .filter(Boolean)
    .join(' · ')
}
</script>

<template>
  <div class="bt-types-fields">
    <label for="bt-types-mode">{{ t('types.mode') }}</label>
    <select id="bt-types-mode" v-model="mode" class="bt-field bt-truncate">
      <option v-for="choice in modeChoices" :key="choice" :value="choice">
        {{ modeLabel(choice) }}
      </option>
    </select>
    <template v-if="store.report">
      <label for="bt-types-run">{{ t('types.run') }}</label>
      <select id="bt-types-run" v-model="runId" class="bt-field bt-truncate">
        <option
          v-for="report in store.reports"
          :key="report.prompt_id"
          :value="report.prompt_id"
        >
          {{ runLabel(report) }}
        </option>
      </select>
    </template>
  </div>
  <BtNotice v-if="store.mode === 'off'">
    {{ t('types.off') }}
    <template #actions>
      <BtButton :label="t('types.turnOn')" @click="mode = 'report'" />
    </template>
  </BtNotice>
  <BtNotice
    v-else-if="mode === 'server' && store.status?.problem"
    severity="warning"
  >
    {{ t('types.unknownServerMode') }}
  </BtNotice>
</template>

<style>
.bt-types-fields {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: center;
  gap: 6px 10px;
}

.bt-types-fields label {
  color: var(--bt-text-muted);
}
</style>
