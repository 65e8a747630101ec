<script setup lang="ts">
import { displayTitle } from '@/host/canvas/nodeTitles'
import { attempt } from '@/host/ui/dialogs'
import BtButton from '@/ui/BtButton.vue'
import { t } from '@/ui/i18n'

import type { NodeRule } from './nodeRules'

defineProps<{
  kind: 'muted' | 'converted'
  rules: NodeRule[]
  remove: (rule: NodeRule) => Promise<void>
}>()
</script>

<template>
  <details v-if="rules.length > 0" class="bt-rule-list">
    <summary>{{ t(`types.ruleLists.${kind}.title`, rules.length) }}</summary>
    <ul>
      <li v-for="it in rules" :key="`${it.node_type} ${it.rule}`">
        <span>{{ displayTitle(it.node_type) }}: {{ it.rule }}</span>
        <BtButton
          :label="
            t(`types.ruleLists.${kind}.remove`, {
              rule: it.rule,
              node: displayTitle(it.node_type)
            })
          "
          icon="pi pi-times"
          icon-only
          @click="attempt(() => remove(it))"
        />
      </li>
    </ul>
  </details>
</template>

<style>
.bt-rule-list summary {
  padding: 4px 0;
  cursor: pointer;
}

.bt-rule-list ul {
  max-height: 30vh;
  margin: 0;
  padding: 0;
  overflow-y: auto;
  list-style: none;
}

.bt-rule-list li {
  display: flex;
  align-items: center;
  justify-content: space-between;
  overflow-wrap: anywhere;
}
</style>
