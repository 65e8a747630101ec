<script setup lang="ts">
import { computed } from 'vue'

import { attempt } from '@/host/ui/dialogs'
import BtButton from '@/ui/BtButton.vue'
import BtChangeLines from '@/ui/BtChangeLines.vue'
import type { RunChanges } from '@/ui/changes'
import { formatMoment } from '@/ui/format'
import { t } from '@/ui/i18n'

import { usePorts } from '../ports'

const { promptId, faultNodeId, changes } = defineProps<{
  promptId: string
  faultNodeId?: string
  changes: RunChanges
}>()

const ports = usePorts()

const since = computed(() => formatMoment(changes.goodTime))
</script>

<template>
  <section class="bt-what-changed" :aria-label="t('changes.title')">
    <h3 class="bt-run-heading">{{ t('changes.title') }}</h3>
    <div class="bt-what-changed-card">
      <div class="bt-muted">{{ t('changes.goodRun', { time: since }) }}</div>
      <strong v-if="changes.workflowNote">{{ changes.workflowNote }}</strong>
      <BtChangeLines
        v-if="changes.likeliest.length"
        :lines="changes.likeliest"
      />
      <div v-if="changes.more" class="bt-muted">
        {{ t('changes.more', changes.more) }}
      </div>
      <div v-if="changes.environmentNote" class="bt-muted">
        {{ changes.environmentNote }}
      </div>
    </div>
    <div class="bt-what-changed-action">
      <BtButton
        :label="t('types.whatChanged')"
        icon="pi pi-history"
        @click="
          attempt(() => ports.compareWithLastGoodRun(promptId, faultNodeId))
        "
      />
    </div>
  </section>
</template>

<style>
/* With no box of its own, its button can stay in view while a long answer scrolls. */
.bt-what-changed {
  display: contents;
}

.bt-what-changed-action {
  position: sticky;
  bottom: 0;
  display: grid;
  margin: -4px 0 -8px;
  padding: 4px 0 8px;
  background: var(--bt-surface);
}

.bt-what-changed-card {
  display: flex;
  flex-direction: column;
  gap: 8px;
  padding: 8px 10px;
  border-radius: var(--bt-radius);
  background: var(--bt-surface-raised);
}
</style>
