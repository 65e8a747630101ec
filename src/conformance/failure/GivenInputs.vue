<script setup lang="ts">
/** What the failed node was given, with a mark on what differs from the last good run. */
import { computed } from 'vue'

import { displayTitle } from '@/host/canvas/nodeTitles'
import { t } from '@/ui/i18n'

import type { Failure } from '../report'
import { useRunActions } from '../useRunActions'
import { differingInput, type ComparedValues } from '../values/runValues'
import WireRow from './WireRow.vue'

const { failure } = defineProps<{
  failure: Failure
  compared?: ComparedValues
}>()

const { labelOf } = useRunActions()

const heading = computed(() => {
  const { kind, node_id, node_type, inner_node_type } = failure
  if (inner_node_type)
    return t('failure.givenInner', { node: displayTitle(inner_node_type) })
  const key = kind === 'refused' ? 'failure.connected' : 'failure.given'
  return t(key, { node: labelOf(node_id, node_type).title })
})
</script>

<template>
  <h3 class="bt-run-heading">{{ heading }}</h3>
  <ul class="bt-run-groups" :aria-label="heading">
    <li v-for="input in failure.inputs" :key="input.name">
      <WireRow
        :lead="input.name"
        :node-id="input.node_id"
        :value="input"
        :before="compared && differingInput(compared, failure, input.name)"
      />
    </li>
  </ul>
</template>
