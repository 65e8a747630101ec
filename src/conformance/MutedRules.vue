<script setup lang="ts">
import { displayTitle } from '@/host/canvas/nodeTitles'
import { attempt } from '@/host/ui/dialogs'
import BtButton from '@/ui/BtButton.vue'
import { t } from '@/ui/i18n'

import { useConformanceStore } from './conformanceStore'

const store = useConformanceStore()
</script>

<template>
  <details class="bt-mutes">
    <summary>{{ t('types.mutedRules', store.mutes.length) }}</summary>
    <ul>
      <li v-for="mute in store.mutes" :key="`${mute.node_type} ${mute.rule}`">
        <span>{{ displayTitle(mute.node_type) }}: {{ mute.rule }}</span>
        <BtButton
          :label="
            t('types.unmuteRule', {
              rule: mute.rule,
              node: displayTitle(mute.node_type)
            })
          "
          icon="pi pi-times"
          icon-only
          @click="attempt(() => store.setMuted(mute, false))"
        />
      </li>
    </ul>
  </details>
</template>

<style>
.bt-mutes summary {
  padding: 4px 0;
  cursor: pointer;
}

.bt-mutes ul {
  max-height: 30vh;
  margin: 0;
  padding: 0;
  overflow-y: auto;
  list-style: none;
}

.bt-mutes li {
  display: flex;
  align-items: center;
  justify-content: space-between;
  overflow-wrap: anywhere;
}
</style>
