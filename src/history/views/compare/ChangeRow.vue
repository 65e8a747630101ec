<script setup lang="ts">
import { computed } from 'vue'

import { kindIcon, sidesOf } from '@/history/wording/wording'
import { t } from '@/ui/i18n'
import { alteredPart } from '@/workflow/change'
import type { Change } from '@/workflow/change'

import ChangeValues from './ChangeValues.vue'
import { takenWith } from './choice'
import { changeName, describeChange } from './describeChange'

const MAX_NAMED = 6

const { change, all, steps, isCurrent } = defineProps<{
  change: Change
  all: Change[]
  steps: Change[]
  isCurrent: boolean
  /** Whether the check box is ticked. Without a state the row has no check box. */
  state?: 'chosen' | 'unchosen'
}>()
defineEmits<{ toggle: [] }>()

const text = computed(() => describeChange(change))

const parts = computed(() => ({
  before: alteredPart(change, 'before'),
  after: alteredPart(change, 'after')
}))

const takenAlong = computed(() => {
  const ids = new Set(takenWith([change.id], steps).map(({ id }) => id))
  return all.filter(({ id }) => id !== change.id && ids.has(id))
})
</script>

<template>
  <li
    class="bt-change"
    :class="`bt-change-${sidesOf(parts)}`"
    :aria-current="isCurrent || undefined"
    tabindex="-1"
  >
    <input
      v-if="state"
      type="checkbox"
      :checked="state === 'chosen'"
      :aria-label="changeName(change)"
      @change="$emit('toggle')"
    />
    <i :class="kindIcon(change.kind)" aria-hidden="true" />
    <div class="bt-change-text">
      <span>{{ text.label }}</span>
      <ChangeValues
        v-if="text.before !== undefined && text.after !== undefined"
        :before="text.before"
        :after="text.after"
        :is-text="
          typeof parts.before === 'string' && typeof parts.after === 'string'
        "
        :in-full="isCurrent"
      />
      <div
        v-if="state && takenAlong.length > 0"
        class="bt-change-needs bt-muted"
      >
        {{ t('compare.takesAlong', takenAlong.length) }}
        <ul v-if="isCurrent">
          <li v-for="other in takenAlong.slice(0, MAX_NAMED)" :key="other.id">
            {{ changeName(other) }}
          </li>
          <li v-if="takenAlong.length > MAX_NAMED">
            {{ t('compare.summary.more', takenAlong.length - MAX_NAMED) }}
          </li>
        </ul>
      </div>
    </div>
    <slot />
  </li>
</template>

<style>
.bt-change {
  display: flex;
  align-items: flex-start;
  gap: 8px;
  padding: 2px 8px 2px 12px;
  scroll-margin: 72px 0 8px;
}

.bt-change:hover {
  background: var(--bt-surface-raised);
}

.bt-change[aria-current] {
  background: var(--bt-hover);
  box-shadow: inset 3px 0 var(--bt-accent);
}

.bt-change > input,
.bt-change > .pi {
  flex: none;
  width: 14px;
  height: 14px;
  margin: 7px 0 0;
  accent-color: var(--bt-accent-fill);
  color: var(--bt-text-muted);
  font-size: 13px;
}

.bt-change-text {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: 2px 8px;
  min-width: 0;
  padding: 5px 0;
  overflow-wrap: anywhere;
}

/* The missing side of an addition or a removal is a placeholder, so it gets no colour. */
.bt-change-added .bt-values del,
.bt-change-removed .bt-values ins {
  padding: 0;
  background: none;
  color: var(--bt-text-muted);
}

.bt-change-needs {
  flex-basis: 100%;
  font-size: 12px;
}

.bt-change-needs ul {
  margin: 0;
  padding-left: 16px;
  list-style: disc;
}
</style>
