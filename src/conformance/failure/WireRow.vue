<script setup lang="ts">
/** A value, as a button that goes to the node that made it. */
import { computed } from 'vue'

import { t } from '@/ui/i18n'

import { useRunActions } from '../useRunActions'
import { descriptionText, type Description } from '../values/runValues'

const { nodeId } = defineProps<{
  /** The input that took the value, or by how much it grew. */
  lead: string
  nodeId: string
  value: Pick<Description, 'text' | 'facts'>
  /** What it was in the last good run, if that differs. */
  before?: Description
}>()

const { labelOf, goTo } = useRunActions()
const title = computed(() => labelOf(nodeId, undefined).title)
</script>

<template>
  <button
    type="button"
    class="bt-wire"
    :class="{ 'bt-wire-differs': before }"
    :title="t('types.goTo', { node: title })"
    @click="goTo(nodeId)"
  >
    <span>
      <strong>{{ lead }}</strong>
      {{ ' ' }}
      <span class="bt-muted">
        {{ t('failure.from', { node: title, id: nodeId }) }}
      </span>
    </span>
    <span v-if="value.text">{{ descriptionText(value) }}</span>
    <span v-if="before" class="bt-wire-before">
      {{ t('failure.before', { value: descriptionText(before) }) }}
    </span>
    <i class="pi pi-arrow-right bt-muted" aria-hidden="true" />
  </button>
</template>

<style>
.bt-wire {
  position: relative;
  display: grid;
  gap: 1px;
  width: 100%;
  padding: 6px 30px 6px 10px;
  border: 1px solid var(--bt-border);
  border-radius: var(--bt-radius);
  background: none;
  color: inherit;
  font: inherit;
  font-size: 12px;
  overflow-wrap: anywhere;
  text-align: start;
  cursor: pointer;
  scroll-margin-bottom: 44px;
}

.bt-wire:hover {
  background: var(--bt-hover);
}

.bt-wire > .pi {
  position: absolute;
  top: calc(50% - 6px);
  right: 10px;
  font-size: 12px;
}

.bt-wire-differs {
  border-color: var(--bt-warning);
}

.bt-wire-before {
  color: var(--bt-warning);
}
</style>
