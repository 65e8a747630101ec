<script setup lang="ts">
import { computed, type Component } from 'vue'

import BtBoundary from '@/ui/BtBoundary.vue'
import BtState from '@/ui/BtState.vue'
import { t } from '@/ui/i18n'

import { openPanels } from '../ui/panels'
import type { Panel, Views } from './contribution'

const { views } = defineProps<{ views: Views[] }>()

const overlays = computed(() => views.flatMap((it) => it.overlays ?? []))
const notices = computed(() => views.flatMap((it) => it.notices ?? []))

function contentOf({ id }: Panel): Component | undefined {
  return views.map((it) => it.panels?.[id]).find(Boolean)
}
</script>

<!-- The root of our Vue app. It serves every panel, so that all share the stores. -->
<template>
  <Teleport
    v-for="[panel, container] in openPanels"
    :key="panel.id"
    :to="container"
  >
    <BtBoundary v-if="contentOf(panel)">
      <component :is="contentOf(panel)" />
    </BtBoundary>
    <BtState
      v-else
      kind="failed"
      :title="t('common.startFailed')"
      :hint="t('common.partMissing')"
    />
  </Teleport>
  <div class="bt-floating-notices">
    <component :is="notice" v-for="(notice, at) in notices" :key="at" />
  </div>
  <component :is="overlay" v-for="(overlay, at) in overlays" :key="at" />
</template>

<style>
.bt-floating-notices {
  position: fixed;
  bottom: 16px;
  left: 50%;
  z-index: 1500;
  display: grid;
  gap: 8px;
  width: min(440px, calc(100vw - 32px));
  transform: translateX(-50%);
}

.bt-floating-notice {
  box-shadow: var(--bt-shadow);
}
</style>
