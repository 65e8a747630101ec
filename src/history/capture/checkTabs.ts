/** Checks the tabs that ComfyUI brought back, for edits that they lack and for tabs without work. */
import { clientId, isClientConnected } from '@/host/server/client'
import { defaultWorkflows } from '@/host/workflows/defaultWorkflows'
import { graphIdInFile } from '@/host/workflows/workflowFiles'
import { openWorkflows } from '@/host/workflows/workflows'
import type { WorkflowHandle } from '@/host/workflows/workflows'

import { useStorageStore } from '../client/storageStore'
import type { UnsavedEdits } from '../worker/format/jobs'
import { useLostWorkStore } from './lostWorkStore'
import type { LostWork } from './lostWorkStore'
import { recordOf } from './tabRecords'

/**
 * Whether another window or machine still has the edits open, so that they are not
 * lost.
 */
async function areOpenElsewhere({ client }: UnsavedEdits): Promise<boolean> {
  return client !== clientId() && isClientConnected(client)
}

/**
 * Assigns the edits to this page, so that closing their tab here counts as
 * discarding them.
 */
function adopt({ history }: UnsavedEdits): Promise<void> {
  const client = clientId()
  return useStorageStore().call((engine) =>
    engine.adoptUnsavedEdits(history.id, client)
  )
}

async function offer(item: LostWork): Promise<void> {
  await useStorageStore().call((engine) =>
    engine.markBeforeLoss(item.version.id)
  )
  useLostWorkStore().add(item)
}

/** Offers a history's unsaved edits if its tab has reopened without them. */
export async function checkReturnedTab(
  tab: WorkflowHandle,
  edits: UnsavedEdits & { areMissing: boolean }
): Promise<void> {
  const { version, areMissing } = edits
  if (await areOpenElsewhere(edits)) return
  await adopt(edits)
  if (areMissing) {
    await offer({ kind: 'olderTab', name: tab.name, version, tab })
  } else {
    useLostWorkStore().withdraw(
      (item) => item.kind === 'noTab' && item.version.id === version.id
    )
  }
}

/**
 * Whether the edits belong to this tab. A tab that has not been shown yet has no
 * history id, so it is matched by its path and graph id.
 */
function isTabOf(
  tab: WorkflowHandle,
  { history, graphId, version }: UnsavedEdits
): boolean {
  const { historyId } = recordOf(tab)
  if (historyId)
    return historyId === history.id || historyId === version.historyId
  return (
    tab.path === history.path &&
    tab.hasFile === history.saved &&
    (tab.hasFile || graphIdInFile(tab) === graphId)
  )
}

/**
 * Offers the unsaved edits that have no tab. Call it after ComfyUI has restored
 * its tabs and their loads are recorded.
 */
export async function checkMissingTabs(): Promise<void> {
  const all = await useStorageStore().call((engine) => engine.unsavedEdits())
  for (const edits of all) {
    if (await areOpenElsewhere(edits)) continue
    const { history, version, baseline } = edits
    if (openWorkflows().some((tab) => isTabOf(tab, edits))) await adopt(edits)
    else await offer({ kind: 'noTab', name: history.name, version, baseline })
  }
}

/** Takes the histories that hold nothing of the user's off the list. */
export function hideUntouched(): Promise<void> {
  return useStorageStore().call((engine) =>
    engine.markUntouched(defaultWorkflows())
  )
}
