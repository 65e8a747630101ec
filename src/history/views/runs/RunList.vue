<script setup lang="ts">
import { shallowRef } from 'vue'

import type { Run } from '@/history/types'
import { displayTitle } from '@/host/canvas/nodeTitles'
import BtButton from '@/ui/BtButton.vue'
import { formatMoment } from '@/ui/format'
import { t } from '@/ui/i18n'
import { resolveExecutionId } from '@/workflow/graph/instances'
import { definitionsOf, nodeTitle } from '@/workflow/graph/walk'
import type { WorkflowJson } from '@/workflow/types'

import GoodRunButton from './GoodRunButton.vue'
import RunOutcome from './RunOutcome.vue'
import RunThumbnail from './RunThumbnail.vue'

const { workflow } = defineProps<{ runs: Run[]; workflow?: WorkflowJson }>()

const limit = shallowRef(3)

function titleOf(executionId: string): string {
  const found = workflow && resolveExecutionId(workflow, executionId)
  return found
    ? displayTitle(nodeTitle(found.node, definitionsOf(workflow)))
    : `#${executionId}`
}
</script>

<template>
  <div class="bt-runs">
    <h3 class="bt-section-title">{{ t('runs.title') }}</h3>
    <div v-for="run in runs.slice(0, limit)" :key="run.promptId" class="bt-run">
      <RunThumbnail
        v-if="run.hasThumbnail"
        :owner="run"
        :label="t('runs.result')"
      />
      <div class="bt-run-text">
        <div class="bt-run-outcome"><RunOutcome :run /></div>
        <div v-if="run.failedNodeId">
          {{ t('runs.failedAt', { node: titleOf(run.failedNodeId) }) }}
        </div>
        <div v-if="run.failure?.raisedIn" class="bt-run-reason">
          {{ t('runs.raisedIn', { pack: run.failure.raisedIn }) }}
        </div>
        <div v-if="run.failure?.reason" class="bt-run-reason">
          {{ run.failure.reason }}
        </div>
        <div class="bt-muted">{{ formatMoment(run.time) }}</div>
        <div v-if="run.seeds.length > 0" class="bt-muted">
          {{
            t('runs.seeds', { seeds: run.seeds.join(', ') }, run.seeds.length)
          }}
        </div>
        <GoodRunButton :run />
      </div>
    </div>
    <BtButton
      v-if="runs.length > limit"
      kind="quiet"
      :label="t('runs.showMore', { n: runs.length - limit })"
      @click="limit += 50"
    />
  </div>
</template>

<style>
.bt-runs {
  --bt-thumbnail-size: 80px;
  font-size: 12px;
}

.bt-run {
  display: flex;
  gap: 10px;
  margin-top: 4px;
  padding: 8px;
}

.bt-run-text .bt-button {
  margin-top: 6px;
}

.bt-run-reason {
  overflow-wrap: anywhere;
}

.bt-run-outcome {
  display: flex;
  gap: 8px;
  font-weight: 600;
}
</style>
