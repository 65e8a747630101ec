/**
 * The ways of putting a workflow on the canvas. Each reads the canvas back, and
 * returns the changes from what was meant to what is there.
 */
import { readLiveGraph } from '@/host/canvas/liveGraph'
import { replaceGraph } from '@/host/workflows/replaceGraph'
import { onWorkflowCreated } from '@/host/workflows/workflowFiles'
import { activeWorkflow, openInNewTab } from '@/host/workflows/workflows'
import type { WorkflowHandle } from '@/host/workflows/workflows'
import { t } from '@/ui/i18n'
import type { Change } from '@/workflow/change'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

import { useCaptureStore } from '../capture/captureStore'
import { recordOf } from '../capture/tabRecords'
import { useStorageStore } from '../client/storageStore'
import type { Origin } from '../types'
import { isShownResult } from '../worker/format/incidental'
import { canEditInPlace, editInPlace, withConsequences } from './editInPlace'
import { useMismatchStore } from './mismatchStore'
import type { Mismatch } from './mismatchStore'
import { withFreshNamedValues } from './namedValues'
import { readBack } from './readBack'

export interface OpenedTab {
  tab: WorkflowHandle
  differences: Change[]
}

function checkTab(tab: WorkflowHandle): void {
  if (activeWorkflow() !== tab) throw new Error(t('storage.errors.otherTab'))
}

/** Stores the canvas before it is replaced, and rejects if that fails. */
async function storeCanvas(tab: WorkflowHandle): Promise<void> {
  do {
    checkTab(tab)
    const { versionId = '' } = await useCaptureStore().captureCanvas(tab, {
      cause: 'before-restore'
    })
    await useStorageStore().call((engine) => engine.ensureStored(versionId))
    // The user may have gone on editing while that was written.
  } while (recordOf(tab).isAhead)
  checkTab(tab)
}

/** Leaves out the results that a version holds and a node does not show again. */
async function withoutResults(
  differences: Change[],
  versionId?: string
): Promise<Change[]> {
  if (!versionId || differences.length === 0) return differences
  const known = await useStorageStore()
    .call((engine) => engine.incidental(versionId))
    .catch(() => ({}))
  return differences.filter((change) => !isShownResult(known, change, 'before'))
}

/**
 * Reads the canvas back, records any mismatch, and returns the differences.
 * `sourceId` is the version from which the meant workflow comes.
 */
async function finish(
  tab: WorkflowHandle,
  action: Mismatch['action'],
  meantNow: () => WorkflowWithWidgetNames,
  sourceId = recordOf(tab).versionId
): Promise<Change[]> {
  if (activeWorkflow() !== tab) throw new Error(t('restore.unchecked'))
  const { canvas, differences: all } = await readBack(meantNow)
  const differences = await withoutResults(all, sourceId)
  useMismatchStore().record(tab, { action, canvas, differences })
  await useCaptureStore().storePending()
  return differences
}

/** Stores the state of the canvas, and only then replaces it as one undo step. */
export async function replaceCanvas(
  tab: WorkflowHandle,
  meant: WorkflowWithWidgetNames,
  sourceId?: string
): Promise<Change[]> {
  await storeCanvas(tab)
  await replaceGraph(withFreshNamedValues(meant))
  return finish(tab, 'restore', () => meant, sourceId)
}

/**
 * Like `replaceCanvas`, with the workflow that `change` makes of the canvas. If
 * only values, titles and modes differ, it sets those and loads nothing.
 */
export async function changeCanvas(
  tab: WorkflowHandle,
  change: (canvas: WorkflowWithWidgetNames) => WorkflowWithWidgetNames
): Promise<Change[]> {
  await storeCanvas(tab)
  const canvas = readLiveGraph()
  const meant = change(canvas)
  const steps = diffWorkflows(canvas, meant)
  const edit = canEditInPlace(steps) ? editInPlace(steps, meant) : undefined
  if (edit?.isComplete) {
    return finish(tab, 'change', () =>
      withConsequences(steps, meant, readLiveGraph())
    )
  }
  await replaceGraph(withFreshNamedValues(meant), { amend: edit?.hasUndoStep })
  return finish(tab, 'change', () => meant)
}

export async function openAsNewTab(
  meant: WorkflowWithWidgetNames,
  origin: Origin,
  sourceId?: string
): Promise<OpenedTab> {
  const stop = onWorkflowCreated((tab) => (recordOf(tab).origin = origin))
  const tab = await openInNewTab(
    withFreshNamedValues(meant),
    origin.name
  ).finally(stop)
  return {
    tab,
    differences: await finish(tab, 'restore', () => meant, sourceId)
  }
}
