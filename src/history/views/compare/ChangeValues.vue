<script setup lang="ts">
import { computed } from 'vue'

import { t } from '@/ui/i18n'
import { isProse } from '@/workflow/describe/excerpts'

import { abridged, wordDiff } from './wordDiff'

const { before, after, isText, inFull } = defineProps<{
  before: string
  after: string
  /** Whether both sides are the user's own text, rather than names of things. */
  isText: boolean
  inFull: boolean
}>()

const words = computed(() =>
  isText && (isProse(before) || isProse(after))
    ? wordDiff(before, after)
    : undefined
)
const parts = computed(
  () => words.value && (inFull ? words.value : abridged(words.value))
)

const TAGS = { same: 'span', added: 'ins', removed: 'del' }
</script>

<template>
  <p v-if="parts" class="bt-values bt-values-text">
    <component :is="TAGS[part.kind]" v-for="(part, at) in parts" :key="at">{{
      part.text
    }}</component>
  </p>
  <p v-else class="bt-values">
    <del>{{ before || t('compare.empty') }}</del>
    <i class="pi pi-arrow-right" role="img" :aria-label="t('compare.to')" />
    <ins>{{ after || t('compare.empty') }}</ins>
  </p>
</template>

<style>
.bt-values {
  min-width: 0;
  margin: 0;
  overflow-wrap: anywhere;
}

.bt-values-text {
  flex-basis: 100%;
  line-height: 1.55;
  white-space: pre-wrap;
}

.bt-values :is(del, ins) {
  padding: 1px 3px;
  border-radius: 3px;
  box-decoration-break: clone;
  text-decoration: none;
}

.bt-values del {
  background: color-mix(in srgb, var(--bt-danger) 20%, transparent);
}

.bt-values ins {
  background: color-mix(in srgb, var(--bt-success) 22%, transparent);
}

.bt-values:not(.bt-values-text) :is(del, ins) {
  display: inline-block;
  margin-block: -1px 1px;
}

.bt-values-text del {
  text-decoration: line-through;
}

.bt-values-text ins {
  text-decoration: underline;
  text-underline-offset: 3px;
}

.bt-values .pi {
  margin: 0 5px;
  color: var(--bt-text-muted);
  font-size: 10px;
}
</style>
