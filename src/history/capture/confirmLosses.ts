/**
 * Turns what a load seems to have lost into a notice. Some nodes build their
 * widgets a few frames after the load, so only what is still missing a moment
 * later counts.
 */
import { promiseTimeout } from '@vueuse/core'

import { readLiveGraph } from '@/host/canvas/liveGraph'
import { isUndoing } from '@/host/workflows/edits'
import { activeWorkflow } from '@/host/workflows/workflows'
import type { WorkflowHandle } from '@/host/workflows/workflows'

import { useStorageStore } from '../client/storageStore'
import type { SuspectedLoss } from '../worker/format/jobs'
import { useLostWorkStore } from './lostWorkStore'
import { recordOf } from './tabRecords'

const LATE_WIDGETS = 1000

/**
 * Checks a tab's suspected losses against the canvas. Call it after every load, so
 * that a tab which the user left before the check is checked on its return.
 */
export async function confirmLosses(
  tab: WorkflowHandle,
  suspected?: SuspectedLoss
): Promise<void> {
  const record = recordOf(tab)
  if (suspected) record.suspected = [...record.suspected, suspected]
  if (record.suspected.length === 0) return
  const { loads } = record
  await promiseTimeout(LATE_WIDGETS)
  // A page in the background draws nothing, so those widgets are not there yet.
  do await new Promise(requestAnimationFrame)
  while (isUndoing())
  if (activeWorkflow() !== tab || record.loads !== loads) return

  const text = JSON.stringify(readLiveGraph())
  const due = record.suspected
  record.suspected = []
  for (const one of due) {
    const confirmed = await useStorageStore().call((engine) =>
      engine.confirmLoss(one, text)
    )
    if (!confirmed || !tab.isOpen) continue
    useLostWorkStore().add({ kind: 'load', name: tab.name, tab, ...confirmed })
  }
}
