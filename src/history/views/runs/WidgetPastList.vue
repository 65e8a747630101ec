<script setup lang="ts">
import { shallowRef, useTemplateRef } from 'vue'

import BtButton from '@/ui/BtButton.vue'
import { formatMoment } from '@/ui/format'
import { t } from '@/ui/i18n'
import { valueText } from '@/workflow/describe/valueText'
import type { JsonValue } from '@/workflow/types'
import { stableText } from '@/workflow/values'

import type { PastValue, WidgetPast } from './pastValues'
import RunThumbnail from './RunThumbnail.vue'

const MAX_THUMBNAILS = 3

defineProps<{ widget: WidgetPast }>()
const emit = defineEmits<{ restore: [value: JsonValue] }>()

const limit = shallowRef(6)
const section = useTemplateRef('section')

function textOf(value: JsonValue): string {
  return valueText(value) || t('runs.emptyValue')
}

function describe({ time, runs }: PastValue): string {
  const failed = runs.filter(({ outcome }) => outcome === 'error').length
  return [
    time && formatMoment(time),
    runs.length && t('runs.count', runs.length),
    failed && t('runs.failedCount', { n: failed })
  ]
    .filter(Boolean)
    .join(' · ')
}

function restore(click: MouseEvent, value: JsonValue): void {
  // The rows change places, so a second click would restore another value.
  if (click.detail > 1) return
  // The button is about to disappear, and the focus must stay in the dialog.
  section.value?.focus({ preventScroll: true })
  emit('restore', value)
}
</script>

<template>
  <div
    ref="section"
    class="bt-past"
    role="group"
    tabindex="-1"
    :aria-label="widget.name"
  >
    <h3 class="bt-section-title">{{ widget.name }}</h3>
    <ul class="bt-past-list">
      <li
        v-for="past in widget.values.slice(0, limit)"
        :key="stableText(past.value)"
        class="bt-past-item"
      >
        <div class="bt-past-text">
          <div class="bt-past-value">{{ textOf(past.value) }}</div>
          <div class="bt-past-facts bt-muted">{{ describe(past) }}</div>
        </div>
        <RunThumbnail
          v-for="run in past.runs
            .filter((it) => it.hasThumbnail)
            .slice(0, MAX_THUMBNAILS)"
          :key="run.promptId"
          :owner="run"
          :label="t('runs.resultOf', { time: formatMoment(run.time) })"
        />
        <strong v-if="past.isCurrent" class="bt-past-action bt-past-current">
          {{ t('runs.currentValue') }}
        </strong>
        <BtButton
          v-else
          class="bt-past-action"
          :label="t('runs.restoreValue')"
          @click="restore($event, past.value)"
        />
      </li>
    </ul>
    <BtButton
      v-if="widget.values.length > limit"
      kind="quiet"
      :label="t('runs.showMore', { n: widget.values.length - limit })"
      @click="((limit += 50), section?.focus({ preventScroll: true }))"
    />
  </div>
</template>

<style>
.bt-root .bt-past {
  --bt-thumbnail-size: 48px;
  outline: 0;
}

.bt-past-item {
  display: flex;
  align-items: center;
  gap: 6px;
  margin-top: 4px;
  padding: 6px 8px 6px 10px;
}

.bt-past-value {
  overflow-wrap: anywhere;
  white-space: pre-wrap;
  user-select: text;
}

.bt-past-action {
  flex: none;
  min-width: 72px;
  margin-left: 4px;
  text-align: center;
}

.bt-past-current {
  color: var(--bt-accent);
  font-size: 12px;
  font-weight: 600;
}
</style>
