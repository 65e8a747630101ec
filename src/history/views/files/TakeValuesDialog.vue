<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'

import { displayTitle } from '@/host/canvas/nodeTitles'
import { attempt } from '@/host/ui/dialogs'
import { activeWorkflow } from '@/host/workflows/workflows'
import BtButton from '@/ui/BtButton.vue'
import BtDialog from '@/ui/BtDialog.vue'
import BtNotice from '@/ui/BtNotice.vue'
import BtState from '@/ui/BtState.vue'
import { t } from '@/ui/i18n'

import { applyToCanvas } from '../compare/applyToCanvas'
import ChangeList from '../compare/ChangeList.vue'
import type { ValueOffer } from './filesStore'
import { countText } from './messages'

const { offer } = defineProps<{ offer: ValueOffer }>()
const emit = defineEmits<{ close: [] }>()

const allIds = new Set(offer.changes.map(({ id }) => id))
const chosen = shallowRef(allIds)
const isApplying = ref(false)
const changes = computed(() =>
  offer.changes.filter(({ id }) => chosen.value.has(id))
)
const isRounded = computed(() =>
  changes.value.some(({ after }) => typeof after === 'bigint')
)

async function apply(): Promise<void> {
  isApplying.value = true
  await attempt(async () => {
    if (activeWorkflow() !== offer.tab)
      throw new Error(t('files.take.otherTab'))
    if (await applyToCanvas(changes.value)) emit('close')
  })
  isApplying.value = false
}
</script>

<template>
  <BtDialog
    :title="t('files.take.title', { name: offer.fileName })"
    @close="emit('close')"
  >
    <ChangeList
      v-if="allIds.size > 0"
      v-model:chosen="chosen"
      :changes="offer.changes"
    />
    <BtState
      v-else
      icon="pi pi-check"
      :title="t('files.take.none')"
      :hint="t('files.take.noneHint')"
    />
    <BtNotice v-if="isRounded" severity="warning">{{
      t('files.take.rounded')
    }}</BtNotice>
    <section
      v-if="offer.leftovers.length > 0"
      class="bt-leftovers"
      tabindex="0"
      :aria-label="t('files.take.leftovers')"
    >
      <h3>{{ t('files.take.leftovers') }}</h3>
      <ul>
        <li
          v-for="{ key, subgraph, title, reason, widgets } in offer.leftovers"
          :key="key"
        >
          <strong
            >{{ subgraph && `${subgraph} ›` }} {{ displayTitle(title) }}</strong
          >
          <span class="bt-muted">
            {{ t(`files.take.${reason}`, { widgets: widgets?.join(', ') }) }}
          </span>
        </li>
      </ul>
    </section>
    <template #footer>
      <BtButton
        v-if="allIds.size > 1"
        class="bt-take-all"
        kind="quiet"
        :label="
          t(chosen.size > 0 ? 'files.take.chooseNone' : 'files.take.chooseAll')
        "
        @click="chosen = chosen.size > 0 ? new Set() : allIds"
      />
      <BtButton :label="t('common.cancel')" @click="emit('close')" />
      <BtButton
        kind="primary"
        :label="countText('take.apply', changes.length)"
        :disabled="changes.length === 0 || isApplying"
        @click="apply"
      />
    </template>
  </BtDialog>
</template>

<style>
.bt-leftovers {
  padding: 0 12px;
  overflow-wrap: anywhere;
}

.bt-leftovers h3 {
  margin: 0 0 6px;
  color: var(--bt-text-muted);
  font: inherit;
}

.bt-leftovers ul {
  display: grid;
  gap: 4px;
  margin: 0;
  padding: 0;
  list-style: none;
}

.bt-leftovers strong {
  margin-inline-end: 8px;
}

.bt-take-all {
  margin-inline-end: auto;
}
</style>
