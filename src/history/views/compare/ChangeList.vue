<script setup lang="ts">
import { computed, ref, watch } from 'vue'

import BtButton from '@/ui/BtButton.vue'
import { t } from '@/ui/i18n'
import type { Change } from '@/workflow/change'
import { groupBy } from '@/workflow/values'

import ChangeRow from './ChangeRow.vue'
import { toggled } from './choice'
import { subjectLocation, subjectName } from './describeChange'
import { sectionsOf, subjectKey } from './sections'

const PAGE = 150

const { changes, steps, upstream } = defineProps<{
  changes: Change[]
  /**
   * The changes as they would be made on the canvas, if they are reverted
   * rather than applied.
   */
  steps?: Change[]
  /** The keys of the nodes that feed a fault, whose changes come first. */
  upstream?: string[]
}>()
/** The ids of the ticked changes. Without it there are no check boxes. */
const chosen = defineModel<Set<string>>('chosen')
const current = defineModel<string>('current')

defineSlots<{
  subject?(props: { changes: [Change, ...Change[]] }): unknown
  change?(props: { change: Change }): unknown
}>()

const limit = ref(PAGE)
const isLayoutOpen = ref(false)
const sections = computed(() => sectionsOf(changes, upstream))

/**
 * The changes of each node across all sections, with its layout changes as a
 * separate group.
 */
const bySubject = computed(() =>
  groupBy(changes, (change) => `${change.layout}/${subjectKey(change)}`)
)

const shown = computed(() => {
  let room = limit.value
  return sections.value.map(({ kind, changes: all }) => {
    const folds = kind === 'layout' && sections.value.length > 1
    const open = folds && !isLayoutOpen.value ? [] : all
    const visible = open.slice(0, room)
    room -= visible.length
    const subjects = groupBy(visible, subjectKey)
    return {
      kind,
      folds,
      count: all.length,
      subjects,
      hidden: open.length - visible.length
    }
  })
})

// The keyboard and the picture can pick a change that is not in view yet.
watch(current, (id) => {
  const ordered = sections.value.flatMap((section) => section.changes)
  const index = ordered.findIndex((change) => change.id === id)
  if (ordered[index]?.layout) isLayoutOpen.value = true
  if (index >= limit.value) limit.value = index + PAGE
})

function toggle({ id }: Change): void {
  chosen.value &&= toggled(chosen.value, id, steps ?? changes)
}
</script>

<template>
  <div class="bt-changes">
    <div
      v-for="section in shown"
      :key="section.kind"
      :data-section="section.kind"
    >
      <h3 v-if="section.kind !== 'changes'" class="bt-changes-heading">
        <button
          v-if="section.folds"
          type="button"
          :aria-expanded="isLayoutOpen"
          @click="isLayoutOpen = !isLayoutOpen"
        >
          <i
            :class="`pi pi-chevron-${isLayoutOpen ? 'down' : 'right'}`"
            aria-hidden="true"
          />
          {{ t('compare.section.layout', section.count) }}
        </button>
        <template v-else>{{
          t(`compare.section.${section.kind}`, section.count)
        }}</template>
      </h3>
      <div
        v-for="[key, ofSubject] in section.subjects"
        :key="key"
        class="bt-subject"
      >
        <div class="bt-subject-header">
          <div class="bt-subject-name">
            <strong>{{ subjectName(ofSubject[0]) }}</strong>
            <span class="bt-muted">{{ subjectLocation(ofSubject[0]) }}</span>
          </div>
          <slot
            name="subject"
            :changes="
              bySubject.get(`${ofSubject[0].layout}/${key}`) ?? ofSubject
            "
          />
        </div>
        <ul class="bt-subject-changes">
          <ChangeRow
            v-for="change in ofSubject"
            :key="change.id"
            :change="change"
            :all="changes"
            :steps="steps ?? changes"
            :is-current="change.id === current"
            :state="chosen && (chosen.has(change.id) ? 'chosen' : 'unchosen')"
            @toggle="toggle(change)"
            @focusin="current = change.id"
          >
            <slot name="change" :change="change" />
          </ChangeRow>
        </ul>
      </div>
      <BtButton
        v-if="section.hidden > 0"
        class="bt-changes-more"
        :label="t('compare.showMore', section.hidden)"
        @click="limit += PAGE"
      />
    </div>
  </div>
</template>

<style>
.bt-changes-heading {
  margin: 0;
  padding: 7px 12px;
  border-bottom: 1px solid var(--bt-border);
  background: var(--bt-surface-raised);
  font-size: 12px;
  font-weight: 600;
}

.bt-changes-heading button {
  width: 100%;
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-align: start;
  cursor: pointer;
}

.bt-changes-heading .pi {
  margin-right: 4px;
  font-size: 10px;
}

.bt-subject {
  padding: 4px 0 6px;
  border-bottom: 1px solid var(--bt-border);
}

.bt-subject-header {
  display: flex;
  align-items: flex-start;
  padding: 0 8px 0 12px;
}

.bt-subject-name {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: 0 6px;
  min-width: 0;
  padding: 5px 0;
  overflow-wrap: anywhere;
}

.bt-changes-more {
  margin: 8px 12px;
}
</style>
