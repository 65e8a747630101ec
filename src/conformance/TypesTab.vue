<script setup lang="ts">
import { computed } from 'vue'

import BtButton from '@/ui/BtButton.vue'
import BtPanel from '@/ui/BtPanel.vue'
import BtState from '@/ui/BtState.vue'
import { t } from '@/ui/i18n'

import { useConformanceStore } from './conformanceStore'
import RuleList from './RuleList.vue'
import RunFindings from './RunFindings.vue'
import TypesToolbar from './TypesToolbar.vue'

const store = useConformanceStore()

const trouble = computed(() => {
  const { server, status } = store
  if (server.kind === 'failed') return server
  if (server.kind === 'missing') return { kind: 'missing', reason: '' }
  const reason = status?.unsupported
  return reason ? { kind: 'unsupported', reason } : undefined
})
</script>

<template>
  <BtPanel data-first-focus :title="t('types.title')">
    <template v-if="store.status && !trouble" #toolbar>
      <TypesToolbar />
    </template>

    <BtState
      v-if="store.server.kind === 'loading'"
      kind="loading"
      :title="t('common.loading')"
    />
    <BtState
      v-else-if="trouble"
      kind="failed"
      :title="t(`types.${trouble.kind}`)"
      :hint="t(`types.${trouble.kind}Hint`, { reason: trouble.reason })"
    >
      <BtButton :label="t('common.retry')" @click="store.refresh()" />
    </BtState>
    <RunFindings
      v-else-if="store.report && store.list"
      :report="store.report"
      :list="store.list"
    />
    <BtState
      v-else-if="store.mode !== 'off'"
      icon="pi pi-verified"
      :title="t('types.noRun')"
      :hint="t('types.noRunHint')"
    />

    <template v-if="store.mutes.length + store.conversions.length > 0" #footer>
      <RuleList
        kind="converted"
        :rules="store.conversions"
        :remove="(rule) => store.setConverted(rule, false)"
      />
      <RuleList
        kind="muted"
        :rules="store.mutes"
        :remove="(rule) => store.setMuted(rule, false)"
      />
    </template>
  </BtPanel>
</template>
