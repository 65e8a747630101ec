<script setup lang="ts">
/** Lists what went through each socket of a node, for those who use no pointer. */
import { useAsyncState } from '@vueuse/core'
import { computed, watch } from 'vue'

import { displayTitle } from '@/host/canvas/nodeTitles'
import BtDialog from '@/ui/BtDialog.vue'
import BtState from '@/ui/BtState.vue'
import { t } from '@/ui/i18n'
import { errorMessage } from '@/ui/log'

import { usePorts } from '../ports'
import RunOfValues from './RunOfValues.vue'
import { descriptionText } from './runValues'
import { useSocketValuesStore } from './socketValuesStore'

const store = useSocketValuesStore()
const ports = usePorts()

const {
  state: values,
  isLoading,
  error,
  execute
} = useAsyncState(
  () => store.lookUp(ports, store.node?.sockets ?? []),
  undefined,
  { immediate: false, onError: () => undefined }
)
watch(
  () => store.node,
  (node) => node && execute()
)

const sides = computed(() => {
  const rows = (store.node?.sockets ?? []).map((socket, at) => {
    const description = values.value?.descriptions[at]
    return { ...socket, text: description && descriptionText(description) }
  })
  return (['input', 'output'] as const)
    .map((side) => ({ side, rows: rows.filter((row) => row.side === side) }))
    .filter(({ rows }) => rows.length > 0)
})
</script>

<template>
  <BtDialog
    v-if="store.node"
    :title="t('values.ofNode', { node: displayTitle(store.node.title) })"
    @close="store.node = undefined"
  >
    <BtState v-if="isLoading" kind="loading" :title="t('common.loading')" />
    <BtState
      v-else-if="error"
      kind="failed"
      :title="t('values.failed')"
      :hint="errorMessage(error)"
    />
    <BtState
      v-else-if="!values"
      :title="t('values.none')"
      :hint="t('values.noneHint')"
    />
    <div v-else class="bt-node-values">
      <RunOfValues :values />
      <table v-for="{ side, rows } in sides" :key="side">
        <caption class="bt-muted">
          {{
            t(`values.${side}s`)
          }}
        </caption>
        <tbody>
          <tr v-for="{ index, label, text } in rows" :key="index">
            <th scope="row">{{ label }}</th>
            <td :class="{ 'bt-muted': !text }">
              {{ text ?? t('facts.nothing') }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </BtDialog>
</template>

<style>
.bt-node-values table {
  width: 100%;
  margin-top: 12px;
  border-collapse: collapse;
  table-layout: fixed;
}

.bt-node-values caption {
  padding-bottom: 4px;
  font-size: 12px;
  font-weight: 600;
  text-align: start;
}

.bt-node-values th,
.bt-node-values td {
  padding: 5px 8px 5px 0;
  border-top: 1px solid var(--bt-border);
  overflow-wrap: anywhere;
  text-align: start;
  vertical-align: baseline;
}

.bt-node-values th {
  width: 30%;
  font-weight: 600;
}
</style>
