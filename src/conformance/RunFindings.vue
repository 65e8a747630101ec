<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { computed } from 'vue'

import { attempt } from '@/host/ui/dialogs'
import BtButton from '@/ui/BtButton.vue'
import BtNotice from '@/ui/BtNotice.vue'
import BtState from '@/ui/BtState.vue'
import { t } from '@/ui/i18n'

import { useConformanceStore } from './conformanceStore'
import type { FindingList } from './findingList'
import NodeFindings from './NodeFindings.vue'
import { usePorts } from './ports'
import type { Report } from './report'
import { useRunActions } from './useRunActions'

const { report, list } = defineProps<{ report: Report; list: FindingList }>()

const store = useConformanceStore()
const ports = usePorts()
const { labelOf, goTo } = useRunActions()

const failure = computed(() => {
  if (!report.failure) return undefined
  const { node_id: nodeId, node_type } = report.failure
  const wasStopped =
    report.mode === 'error' &&
    list.causes.some(
      (group) =>
        group.nodeId === nodeId && group.findings[0].severity === 'error'
    )
  const { title } = labelOf(nodeId, node_type)
  const key = wasStopped ? 'types.stoppedAt' : 'types.failedAt'
  return { nodeId, text: t(key, { node: title }) }
})

const sections = computed(() =>
  [
    { heading: t('types.likelyCause'), groups: list.causes },
    {
      heading: t(report.failure ? 'types.otherFindings' : 'types.findings'),
      groups: list.others
    }
  ].filter(({ groups }) => groups.length > 0)
)

const comparableId = computedAsync(async () => {
  // History learns how a run ended a moment after its report says so.
  void store.lastEndedId
  const { prompt_id: promptId, status } = report
  const isComparable =
    status !== 'running' && (await ports.hasLastGoodRun(promptId))
  return isComparable ? promptId : undefined
})

function compare(): Promise<void> {
  const faultNodeId =
    list.causes[0]?.nodeId ?? failure.value?.nodeId ?? list.others[0]?.nodeId
  return attempt(() =>
    ports.compareWithLastGoodRun(report.prompt_id, faultNodeId)
  )
}
</script>

<template>
  <div class="bt-run-findings">
    <BtNotice v-if="failure" severity="error">
      <strong>{{ failure.text }}</strong>
      <div v-if="list.causes.length === 0">
        {{ t(report.mode === 'off' ? 'types.wasOff' : 'types.noCause') }}
      </div>
      <template #actions>
        <BtButton
          :label="t('types.goToFailed')"
          icon="pi pi-arrow-right"
          @click="goTo(failure.nodeId)"
        />
      </template>
    </BtNotice>
    <BtButton
      v-if="comparableId === report.prompt_id"
      :label="t('types.whatChanged')"
      icon="pi pi-history"
      @click="compare"
    />

    <template v-for="{ heading, groups } in sections" :key="heading">
      <h3 class="bt-run-heading">{{ heading }}</h3>
      <ul class="bt-run-groups" :aria-label="heading">
        <li v-for="group in groups" :key="group.nodeId">
          <NodeFindings :group :muted="list.muted" />
        </li>
      </ul>
    </template>

    <template v-if="!failure && sections.length === 0">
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
