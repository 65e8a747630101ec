<script setup lang="ts">
/** Lists a version's prompts, models, LoRAs, sampler settings and seeds. */
import { computed } from 'vue'

import { displayTitle } from '@/host/canvas/nodeTitles'
import { attempt, toast } from '@/host/ui/dialogs'
import BtButton from '@/ui/BtButton.vue'
import { copyText } from '@/ui/clipboard'
import { t } from '@/ui/i18n'
import { detailsOf } from '@/workflow/describe/details'
import type { Detail } from '@/workflow/describe/details'
import type { WorkflowWithWidgetNames } from '@/workflow/types'
import { groupBy } from '@/workflow/values'

const SECTIONS = ['prompts', 'models', 'loras', 'sampling', 'seeds'] as const

const { named } = defineProps<{ named: WorkflowWithWidgetNames }>()

const sections = computed(() => {
  const details = detailsOf(named)
  return SECTIONS.filter((name) => details[name].length > 0).map((name) => ({
    name,
    facts: name === 'sampling' ? bySampler(details[name]) : details[name]
  }))
})

/** Joins the settings of each sampler into one line, such as "steps 20 · cfg 7". */
function bySampler(settings: Detail[]): Detail[] {
  return [...groupBy(settings, ({ title }) => title)].map(([title, all]) => ({
    title,
    field: '',
    value: all.map(({ field, value }) => `${field}\u00a0${value}`).join(' · ')
  }))
}

function ownerOf({ title: titleOrType, strength }: Detail): string {
  const title = displayTitle(titleOrType)
  return strength === undefined
    ? title
    : t('historyTab.facts.strength', { title, strength })
}

function copy(text: string): Promise<void> {
  return attempt(async () => {
    await copyText(text)
    toast('success', t('historyTab.copied'))
  })
}
</script>

<template>
  <div v-for="{ name, facts } in sections" :key="name">
    <h3 class="bt-section-title">{{ t(`historyTab.facts.${name}`) }}</h3>
    <div v-for="(fact, index) in facts" :key="index" class="bt-fact">
      <div class="bt-fact-text">
        <div class="bt-fact-value">{{ fact.value }}</div>
        <div class="bt-fact-owner bt-muted bt-truncate">
          {{ ownerOf(fact) }}
        </div>
      </div>
      <BtButton
        v-if="name !== 'sampling'"
        icon="pi pi-copy"
        icon-only
        :label="t('historyTab.copy')"
        @click="copy(fact.value)"
      />
    </div>
  </div>
</template>

<style>
.bt-fact {
  display: flex;
  align-items: flex-start;
  margin-top: 4px;
  padding: 6px 4px 6px 8px;
}

.bt-fact-value {
  white-space: pre-wrap;
  user-select: text;
}

.bt-fact:not(:hover, :focus-within) .bt-button {
  opacity: 0;
}
</style>
