<script setup lang="ts">
/**
 * Names the cause as a run fails, since ComfyUI's own error names only the node
 * that raised.
 */
import { shallowRef, watch } from 'vue'

import { onBatchStarted } from '@/host/runs/batches'
import { onRunEnded, onRunQueued, onRunRefused } from '@/host/runs/runs'
import { isPanelOpen, showSidebarTab } from '@/host/ui/panels'
import BtButton from '@/ui/BtButton.vue'
import BtNotice from '@/ui/BtNotice.vue'
import { t } from '@/ui/i18n'
import { logError } from '@/ui/log'

import { useConformanceStore } from '../conformanceStore'
import { listFindings } from '../findingList'
import { usePorts } from '../ports'
import { causeLine } from './causeLine'

const TAB = 'backtrail-types'

const store = useConformanceStore()
const ports = usePorts()
const notice = shallowRef<{ promptId: string; line: string }>()
/** A batch is the runs of one press of Run. The user is told once for each. */
let latestBatch = { isTold: false }
const batches = new Map<string, typeof latestBatch>()

async function announce(promptId: string): Promise<void> {
  const batch = batches.get(promptId) ?? latestBatch
  batches.delete(promptId)
  const report = store.find(promptId)
  const list = report && listFindings(report, store.mutes)
  const line = list && (await causeLine(report, list, ports))
  if (!line || batch.isTold) return
  batch.isTold = true
  if (!isPanelOpen(TAB)) notice.value = { promptId, line }
}

function onEnd({ promptId }: { promptId: string }): void {
  announce(promptId).catch((error) =>
    logError('A failure could not be explained.', error)
  )
}

function showWhy(promptId: string): void {
  store.chosenId = promptId
  showSidebarTab(TAB)
}

onBatchStarted(() => {
  latestBatch = { isTold: false }
  notice.value = undefined
})
onRunQueued(({ promptId }) => batches.set(promptId, latestBatch))
onRunEnded(onEnd)
onRunRefused(onEnd)
// A run in which the server died has no end. The next server's report tells of it.
watch(
  () => store.reports,
  (reports, before) => {
    const running = before.find(({ status }) => status === 'running')
    const now = reports.find((it) => it.prompt_id === running?.prompt_id)
    if (now?.failure?.kind === 'died') onEnd({ promptId: now.prompt_id })
  }
)
watch(
  () => isPanelOpen(TAB),
  () => (notice.value = undefined)
)
</script>

<template>
  <BtNotice
    v-if="notice"
    class="bt-floating-notice bt-failure-notice"
    severity="error"
  >
    {{ notice.line }}
    <template #actions>
      <BtButton
        :label="t('failure.notice.show')"
        kind="primary"
        @click="showWhy(notice.promptId)"
      />
      <BtButton
        :label="t('failure.notice.dismiss')"
        @click="notice = undefined"
      />
    </template>
  </BtNotice>
</template>
