<script setup lang="ts">
import BtButton from '@/ui/BtButton.vue'
import BtPanel from '@/ui/BtPanel.vue'
import BtState from '@/ui/BtState.vue'
import { t } from '@/ui/i18n'

import { useConformanceStore } from './conformanceStore'
import MutedRules from './MutedRules.vue'
import RunFindings from './RunFindings.vue'
import TypesToolbar from './TypesToolbar.vue'

const store = useConformanceStore()
</script>

<template>
  <BtPanel :title="t('types.title')">
    <template v-if="store.status && !store.status.unsupported" #toolbar>
      <TypesToolbar />
    </template>

    <BtState
      v-if="store.server.kind === 'loading'"
      kind="loading"
      :title="t('common.loading')"
    />
    <BtState
      v-else-if="store.server.kind === 'missing'"
      kind="failed"
      :title="t('types.missing')"
      :hint="t('types.missingHint')"
    >
      <BtButton :label="t('common.retry')" @click="store.refresh()" />
    </BtState>
    <BtState
      v-else-if="store.server.kind === 'failed'"
      kind="failed"
      :title="t('types.failed')"
      :hint="t('types.failedHint', { reason: store.server.reason })"
    >
      <BtButton :label="t('common.retry')" @click="store.refresh()" />
    </BtState>
    <BtState
      v-else-if="store.status?.unsupported"
      kind="failed"
      :title="t('types.unsupported')"
      :hint="t('types.unsupportedHint', { reason: store.status.unsupported })"
    />
    <RunFindings
      v-else-if="store.report && store.outline"
      :report="store.report"
      :outline="store.outline"
    />
    <BtState
      v-else-if="store.mode !== 'off'"
      icon="pi pi-verified"
      :title="t('types.noRun')"
      :hint="t('types.noRunHint')"
    />

    <template v-if="store.mutes.length > 0" #footer><MutedRules /></template>
  </BtPanel>
</template>
