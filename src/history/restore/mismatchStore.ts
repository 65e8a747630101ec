import { defineStore } from 'pinia'
import { shallowReactive } from 'vue'

import { wasUndone } from '@/host/workflows/undoSteps'
import {
  activeWorkflow,
  onGraphChanged,
  onWorkflowClosed
} from '@/host/workflows/workflows'
import type { WorkflowHandle } from '@/host/workflows/workflows'

import type { ReadBack } from './readBack'

/** A restore or a revert that left the canvas other than it was meant to be. */
export interface Mismatch extends ReadBack {
  action: 'restore' | 'change'
}

/** Each tab's mismatch, until it is hidden, undone or followed by a restore. */
export const useMismatchStore = defineStore('backtrailMismatch', () => {
  const byTab = shallowReactive(new Map<WorkflowHandle, Mismatch>())

  function record(tab: WorkflowHandle, mismatch: Mismatch): void {
    if (mismatch.differences.length > 0) byTab.set(tab, mismatch)
    // A successful revert leaves the mismatch of an earlier restore in place.
    else if (mismatch.action === 'restore') forget(tab)
  }

  function forget(tab: WorkflowHandle): void {
    byTab.delete(tab)
  }

  onWorkflowClosed(forget)
  onGraphChanged(() => {
    const tab = activeWorkflow()
    if (tab && wasUndone(tab)) forget(tab)
  })

  return { of: (tab: WorkflowHandle) => byTab.get(tab), record, forget }
})
