import { toast } from '@/host/dialogs'
import { defaultWidgetValues, readLiveGraph } from '@/host/liveGraph'
import { replaceGraph } from '@/host/replaceGraph'
import { onWorkflowCreated } from '@/host/workflowFiles'
import { activeWorkflow, openInNewTab } from '@/host/workflows'
import type { WorkflowHandle } from '@/host/workflows'
import { t } from '@/ui/i18n'
import type { NamedWorkflow } from '@/workflow/types'

import { useStorageStore } from '../client/storageStore'
import type { Origin } from '../types'
import { useCaptureStore } from './captureStore'
import { recordOf } from './tabRecords'
import { mapWidgetValues } from './widgetMapping'

const WIDGETS_IN_A_WARNING = 5

export function requireActiveTab(): WorkflowHandle {
  const tab = activeWorkflow()
  if (!tab) throw new Error(t('storage.errors.noWorkflow'))
  return tab
}

/** Which widgets a node has can depend on its values, so this follows the load. */
async function fitValuesToWidgets(stored: NamedWorkflow): Promise<void> {
  const { workflow, unmatched } = mapWidgetValues(
    stored,
    readLiveGraph().widgetNames,
    defaultWidgetValues
  )
  if (workflow) await replaceGraph(workflow, { amend: true })
  if (unmatched.length === 0) return
  const widgets = unmatched.slice(0, WIDGETS_IN_A_WARNING).join(', ')
  toast(
    'warn',
    t('storage.restore.unmatched', unmatched.length),
    t('storage.restore.unmatchedDetail', { widgets })
  )
}

/** Stores the state of the canvas, and only then replaces it as one undo step. */
export async function replaceCanvas(
  tab: WorkflowHandle,
  named: NamedWorkflow
): Promise<void> {
  const capture = useCaptureStore()
  const checkTab = (): void => {
    if (activeWorkflow() !== tab) throw new Error(t('storage.errors.otherTab'))
  }
  do {
    checkTab()
    const { versionId = '' } = await capture.captureCanvas(tab, {
      cause: 'before-restore'
    })
    await useStorageStore().call((engine) => engine.ensureStored(versionId))
    // The user may have gone on editing while that was written.
  } while (recordOf(tab).isAhead)
  checkTab()
  await replaceGraph(named.workflow)
  await fitValuesToWidgets(named)
  await capture.settle()
}

export async function openAsNewTab(
  named: NamedWorkflow,
  origin: Origin
): Promise<WorkflowHandle> {
  const stop = onWorkflowCreated((tab) => (recordOf(tab).origin = origin))
  try {
    const tab = await openInNewTab(named.workflow, origin.name)
    await fitValuesToWidgets(named)
    return tab
  } finally {
    stop()
  }
}
