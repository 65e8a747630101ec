<script setup lang="ts">
import { computed, onUnmounted } from 'vue'

import { useHistoryList } from '@/history/client/useHistoryList'
import { useSnapshotStore } from '@/history/snapshotStore'
import {
  onActiveWorkflowChanged,
  onGraphChanged
} from '@/host/workflows/workflows'
import BtButton from '@/ui/BtButton.vue'
import BtDialog from '@/ui/BtDialog.vue'
import BtState from '@/ui/BtState.vue'
import { t } from '@/ui/i18n'

import type { ComparisonRequest } from './comparison'
import { useComparisonStore } from './comparisonStore'
import ComparisonView from './ComparisonView.vue'
import SidePicker from './SidePicker.vue'
import { runOfSide } from './sideRuns'

const { request } = defineProps<{ request: ComparisonRequest }>()

const store = useComparisonStore()
const snapshots = useSnapshotStore()

const { versions, runs } = useHistoryList(() => {
  const stored = [request.before, request.after].find(
    (side) => side.kind === 'version'
  )
  return stored?.version.historyId ?? snapshots.activeHistoryId
})

/** The runs of the two sides, if each has one of its own. */
const results = computed(() => {
  const { currentVersionId } = snapshots
  const listing = {
    versions: versions.value,
    runs: runs.value,
    currentVersionId
  }
  const before = runOfSide(request.before, listing)
  const after = runOfSide(request.after, listing)
  return before && after && before !== after ? { before, after } : undefined
})

function reopen(sides: Partial<ComparisonRequest>): void {
  // The environments are those of the two runs, not of any two versions.
  void store.open({ ...request, ...sides, runs: undefined })
}

// With another tab in front, "the canvas" would be another workflow.
onUnmounted(onActiveWorkflowChanged(store.close))
onUnmounted(onGraphChanged(store.followCanvas))
</script>

<template>
  <BtDialog size="full" :title="t('compare.title')" @close="store.close">
    <div class="bt-sides">
      <SidePicker
        :label="t('compare.before')"
        :side="request.before"
        :versions="versions"
        :offers-canvas="store.concernsCanvas"
        @choose="reopen({ before: $event })"
      />
      <BtButton
        icon="pi pi-arrow-right-arrow-left"
        icon-only
        :label="t('compare.swap')"
        @click="reopen({ before: request.after, after: request.before })"
      />
      <SidePicker
        :label="t('compare.after')"
        :side="request.after"
        :versions="versions"
        :offers-canvas="store.concernsCanvas"
        @choose="reopen({ after: $event })"
      />
      <span class="bt-sides-outcome bt-muted" role="status">{{
        store.outcome
      }}</span>
    </div>
    <ComparisonView
      v-if="store.state.status === 'ready'"
      :comparison="store.state.comparison"
      :fault-node-id="request.faultNodeId"
      :runs="request.runs"
      :results="results"
    />
    <BtState
      v-else-if="store.state.status === 'failed'"
      kind="failed"
      :title="t('compare.readFailed')"
      :hint="store.state.reason"
    >
      <BtButton :label="t('common.retry')" @click="store.open(request)" />
    </BtState>
    <BtState v-else kind="loading" :title="t('common.loading')" />
  </BtDialog>
</template>

<style>
.bt-sides {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 8px 16px;
  border-bottom: 1px solid var(--bt-border);
}

.bt-sides-outcome {
  margin-left: auto;
}
</style>
