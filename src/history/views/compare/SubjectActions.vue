<script setup lang="ts">
import { computed, inject } from 'vue'

import { comparePorts } from '@/history/ports'
import { readLiveGraph } from '@/host/canvas/liveGraph'
import { toast } from '@/host/ui/dialogs'
import BtButton from '@/ui/BtButton.vue'
import { t } from '@/ui/i18n'
import type { Change } from '@/workflow/change'
import { executionId, shortestTrails } from '@/workflow/graph/instances'
import { OUTPUT_NODE } from '@/workflow/graph/links'

import type { Comparison } from './comparison'
import { useComparisonStore } from './comparisonStore'
import { subjectName } from './describeChange'

const { changes, comparison } = defineProps<{
  /** The changes of one node or graph. */
  changes: [Change, ...Change[]]
  comparison: Comparison
}>()

const store = useComparisonStore()
const ports = inject(comparePorts)
const name = computed(() => subjectName(changes[0]))

const isOnCanvas = computed(() => {
  const absence = comparison.action === 'apply' ? 'node-added' : 'node-removed'
  const { node = OUTPUT_NODE } = changes[0]
  return node !== OUTPUT_NODE && !changes.some(({ kind }) => kind === absence)
})

async function goTo(): Promise<void> {
  const { graph, node = '' } = changes[0]
  const trail = shortestTrails(readLiveGraph().workflow).get(graph)
  if (!trail) return toast('info', t('compare.nodeGone'))
  store.close()
  await ports?.goToNode({ executionId: executionId(trail, node) })
}
</script>

<template>
  <BtButton
    v-if="changes.length > 1"
    kind="quiet"
    :label="t(`compare.${comparison.action}.subjectShort`)"
    :aria-label="t(`compare.${comparison.action}.subject`, { name })"
    @click="store.carryOut(changes.map(({ id }) => id))"
  />
  <BtButton
    v-if="isOnCanvas"
    icon="pi pi-map-marker"
    icon-only
    :label="t('compare.goTo', { name })"
    @click="goTo"
  />
</template>
