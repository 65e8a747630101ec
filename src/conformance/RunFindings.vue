<script setup lang="ts">
import { computed } from 'vue'

import BtButton from '@/ui/BtButton.vue'
import BtNotice from '@/ui/BtNotice.vue'
import BtState from '@/ui/BtState.vue'
import { t } from '@/ui/i18n'

import GivenInputs from './failure/GivenInputs.vue'
import MemoryGrowth from './failure/MemoryGrowth.vue'
import { raisedInText } from './failure/raisedIn'
import { useComparedValues } from './failure/useComparedValues'
import { useRunChanges } from './failure/useRunChanges'
import WhatChanged from './failure/WhatChanged.vue'
import FindingGroups from './FindingGroups.vue'
import type { FindingList } from './findingList'
import type { Report } from './report'
import RunNotes from './RunNotes.vue'
import { useRunActions } from './useRunActions'

const { report, list } = defineProps<{ report: Report; list: FindingList }>()

const { labelOf, goTo, copyBugReport } = useRunActions()
const compared = useComparedValues(() => report)

const failure = computed(() => {
  if (!report.failure) return undefined
  const {
    node_id: nodeId,
    node_type,
    kind,
    out_of_memory,
    raised_in
  } = report.failure
  const wasStopped =
    report.mode === 'error' &&
    list.causes.some(
      (group) =>
        group.nodeId === nodeId && group.findings[0].severity === 'error'
    )
  const { title } = labelOf(nodeId, node_type || undefined)
  const detail = raisedInText(report.failure)
  if (kind !== 'raised') {
    const key = nodeId ? `failure.${kind}At` : 'failure.refused'
    return { nodeId, detail, text: t(key, { node: title }) }
  }
  const failedKey = out_of_memory ? 'failure.outOfMemory' : 'types.failedAt'
  const key = wasStopped ? 'types.stoppedAt' : failedKey
  const isUnexplained =
    list.causes.length === 0 &&
    !out_of_memory &&
    raised_in?.in_workflow !== false
  const checked = report.mode === 'off' ? 'types.wasOff' : 'types.noCause'
  return {
    nodeId,
    detail,
    text: t(key, { node: title }),
    checked: isUnexplained && t(checked)
  }
})

/** A run without values, as in mode `off`, cannot show that nothing grew. */
const showsGrowth = computed(
  () =>
    report.failure?.out_of_memory &&
    Object.keys(compared.value?.bad.values ?? {}).length > 0
)

const faultNodeId = computed(
  () =>
    list.causes[0]?.nodeId ?? failure.value?.nodeId ?? list.others[0]?.nodeId
)
const changes = useRunChanges(
  () => report,
  () => faultNodeId.value
)
</script>

<template>
  <div class="bt-run-findings">
    <BtNotice v-if="failure" severity="error">
      <strong>{{ failure.text }}</strong>
      <div v-if="failure.checked">{{ failure.checked }}</div>
      <div v-if="failure.detail">{{ failure.detail }}</div>
      <template #actions>
        <BtButton
          v-if="failure.nodeId"
          :label="t('types.goToFailed')"
          icon="pi pi-arrow-right"
          @click="goTo(failure.nodeId)"
        />
        <BtButton
          :label="t('types.copyReport')"
          icon="pi pi-copy"
          icon-only
          @click="copyBugReport()"
        />
      </template>
    </BtNotice>

    <MemoryGrowth v-if="showsGrowth && compared" :compared />
    <FindingGroups
      :heading="t('types.likelyCause')"
      :groups="list.causes"
      :muted="list.muted"
    />
    <GivenInputs
      v-if="report.failure?.inputs.length"
      :failure="report.failure"
      :compared
    />
    <WhatChanged
      v-if="changes"
      :prompt-id="report.prompt_id"
      :fault-node-id="faultNodeId"
      :changes
    />
    <FindingGroups
      :heading="t(failure ? 'types.otherFindings' : 'types.findings')"
      :groups="list.others"
      :muted="list.muted"
    />

    <template v-if="!failure && list.others.length === 0">
      <BtState
        v-if="report.mode === 'off'"
        icon="pi pi-eye-slash"
        :title="t('types.wasOff')"
      />
      <BtState
        v-else-if="report.status === 'running'"
        kind="loading"
        :title="t('types.checking')"
        :hint="t('types.checkingHint')"
      />
      <BtState
        v-else
        icon="pi pi-check-circle"
        :title="t('types.clean')"
        :hint="t(list.muted.size ? 'types.cleanButMuted' : 'types.cleanHint')"
      />
    </template>

    <RunNotes :list />
  </div>
</template>

<style>
.bt-run-findings,
.bt-run-findings .bt-run-groups {
  display: flex;
  flex-direction: column;
  gap: 8px;
}

.bt-run-findings {
  padding: 12px;
}

.bt-run-findings .bt-run-heading {
  margin: 4px 0 0;
  color: var(--bt-text-muted);
  font-size: 12px;
  font-weight: 600;
}

.bt-run-findings .bt-run-groups {
  margin: 0;
  padding: 0;
  list-style: none;
}
</style>
