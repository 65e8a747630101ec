<script setup lang="ts">
/**
 * Tells the user that a restore or a revert left the canvas other than it was
 * meant to be.
 */
import { computed } from 'vue'

import { useCaptureStore } from '@/history/capture/captureStore'
import { useMismatchStore } from '@/history/restore/mismatchStore'
import type { Mismatch } from '@/history/restore/mismatchStore'
import { attempt } from '@/host/ui/dialogs'
import BtButton from '@/ui/BtButton.vue'
import BtNotice from '@/ui/BtNotice.vue'
import { t } from '@/ui/i18n'
import { applyChanges } from '@/workflow/apply/applyChanges'
import { invertChanges } from '@/workflow/diff/diffWorkflows'

import { useComparisonStore } from './comparisonStore'
import { describeDifference } from './describeDifference'

const MAX_LISTED = 4

const capture = useCaptureStore()
const mismatches = useMismatchStore()
const comparison = useComparisonStore()

const mismatch = computed(
  () => capture.activeTab && mismatches.of(capture.activeTab)
)

function hide(): void {
  if (capture.activeTab) mismatches.forget(capture.activeTab)
}

/**
 * Opens a comparison of just these differences, without the other changes that
 * any load makes to a graph.
 */
function compare({ canvas, differences }: Mismatch): Promise<void> {
  return attempt(() => {
    const named = applyChanges(canvas, invertChanges(differences)).result
    return comparison.open({
      before: { kind: 'workflow', named, label: t('restore.meant') },
      after: { kind: 'canvas' }
    })
  })
}
</script>

<template>
  <BtNotice v-if="mismatch" class="bt-mismatch" severity="warning">
    <strong>{{
      t(`restore.mismatch.${mismatch.action}`, mismatch.differences.length)
    }}</strong>
    <ul>
      <li
        v-for="difference in mismatch.differences.slice(0, MAX_LISTED)"
        :key="difference.id"
      >
        {{ describeDifference(difference) }}
      </li>
      <li v-if="mismatch.differences.length > MAX_LISTED">
        {{
          t('compare.summary.more', mismatch.differences.length - MAX_LISTED)
        }}
      </li>
    </ul>
    <p>{{ t('restore.cause') }}</p>
    <template #actions>
      <BtButton :label="t('restore.compare')" @click="compare(mismatch)" />
      <BtButton :label="t('restore.hide')" @click="hide" />
    </template>
  </BtNotice>
</template>

<style>
.bt-mismatch {
  position: fixed;
  top: 112px;
  left: 50%;
  transform: translateX(-50%);
  box-shadow: var(--bt-shadow);
  z-index: 1000;
  width: min(480px, calc(100vw - 32px));
}

.bt-root .bt-mismatch ul {
  margin: 4px 0;
  padding-left: 18px;
  list-style: disc;
}

.bt-mismatch p {
  margin: 0;
}
</style>
