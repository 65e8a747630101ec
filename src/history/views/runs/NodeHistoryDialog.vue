<script setup lang="ts">
import { computed } from 'vue'

import { useSnapshotStore } from '@/history/snapshotStore'
import { displayTitle } from '@/host/canvas/nodeTitles'
import { attempt } from '@/host/ui/dialogs'
import BtButton from '@/ui/BtButton.vue'
import BtDialog from '@/ui/BtDialog.vue'
import BtState from '@/ui/BtState.vue'
import { t } from '@/ui/i18n'

import { useNodeHistoryStore } from './nodeHistoryStore'
import { pastValues } from './pastValues'
import WidgetPastList from './WidgetPastList.vue'

const snapshots = useSnapshotStore()
const history = useNodeHistoryStore()

const widgets = computed(() => {
  const { node, past } = history
  if (!node || past.state !== 'ready') return []
  const { versions, runs } = snapshots
  return pastValues({
    current: node.values,
    stored: past.stored,
    versions,
    runs
  })
})
</script>

<template>
  <BtDialog
    v-if="history.node"
    :title="t('runs.nodeHistoryOf', { node: displayTitle(history.node.title) })"
    @close="history.close"
  >
    <BtState
      v-if="history.past.state === 'loading'"
      kind="loading"
      :title="t('common.loading')"
    />
    <BtState
      v-else-if="history.past.state === 'failed'"
      kind="failed"
      :title="t('runs.nodeHistoryFailed')"
      :hint="history.past.reason"
    >
      <BtButton
        :label="t('common.retry')"
        @click="attempt(() => history.node && history.open(history.node))"
      />
    </BtState>
    <BtState
      v-else-if="widgets.length === 0"
      icon="pi pi-history"
      :title="t('runs.noPastValues')"
      :hint="t('runs.noPastValuesHint')"
    />
    <WidgetPastList
      v-for="widget in widgets"
      :key="widget.name"
      :widget
      @restore="(value) => attempt(() => history.restore(widget.name, value))"
    />
  </BtDialog>
</template>
