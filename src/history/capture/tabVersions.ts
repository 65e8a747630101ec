/** Captures on request: snapshots, runs, and the version that a tab shows. */
import { fetchAcceptedPrompt } from '@/host/runs/runResults'
import { stateOfTab } from '@/host/workflows/workflowFiles'
import { activeWorkflow } from '@/host/workflows/workflows'
import type { WorkflowHandle } from '@/host/workflows/workflows'
import { t } from '@/ui/i18n'
import { stringifyJson } from '@/workflow/json'
import type { WorkflowJson } from '@/workflow/types'

import { applyListChanges, EMPTY_LIST } from '../client/historyList'
import type { HistoryList } from '../client/historyList'
import { useStorageStore } from '../client/storageStore'
import type { Run, Version } from '../types'
import type { JobResult, SentRun } from '../worker/format/jobs'
import { useCaptureStore } from './captureStore'

export interface QueuedGraph extends Pick<Run, 'promptId' | 'partial'> {
  tab: WorkflowHandle
  workflow: WorkflowJson
  prompt: object
  /** The JSON of the canvas as the request went out. */
  canvas?: string
}

export function requireActiveTab(): WorkflowHandle {
  const tab = activeWorkflow()
  if (!tab) throw new Error(t('common.noWorkflow'))
  return tab
}

export async function listOf(historyId: string): Promise<HistoryList> {
  const changes = await useStorageStore().call((engine) =>
    engine.list(historyId)
  )
  return applyListChanges(EMPTY_LIST, changes)
}

function storedVersion({ versionId = '' }: JobResult): Promise<Version> {
  return useStorageStore().call(async (engine) => {
    await engine.ensureStored(versionId)
    return engine.version(versionId)
  })
}

export async function snapshot(name?: string): Promise<Version> {
  const details = { cause: 'manual', name: name?.trim() || undefined } as const
  return storedVersion(
    await useCaptureStore().captureCanvas(requireActiveTab(), details)
  )
}

/** Returns the version that a tab shows, storing it first if need be. */
export async function versionOfTab(tab: WorkflowHandle): Promise<Version> {
  const capture = useCaptureStore()
  if (tab === activeWorkflow()) {
    return storedVersion(await capture.captureCanvas(tab, { cause: 'edit' }))
  }
  const wasShown = tab.state !== null
  const named = capture.withNames(tab, await stateOfTab(tab))
  if (!wasShown) {
    // A load normalises the JSON, so a never-loaded tab would look edited if
    // captured.
    const { historyId } = await capture.find(tab, named)
    const [newest] = historyId ? (await listOf(historyId)).versions : []
    if (newest) return newest
  }
  return storedVersion(await capture.capture(tab, named, { cause: 'edit' }))
}

/** Stores a queued run with its version. Returns undefined while capture is paused. */
export async function recordRun({
  tab,
  workflow,
  prompt,
  canvas,
  ...run
}: QueuedGraph): Promise<Run | undefined> {
  const capture = useCaptureStore()
  if (capture.isPaused) return undefined
  const sent: SentRun = { prompt: stringifyJson(prompt), canvas }
  await capture.capture(
    tab,
    capture.withNames(tab, workflow),
    { cause: 'run', run, sent },
    fetchAcceptedPrompt(run.promptId).then((text) => (sent.accepted = text))
  )
  return useStorageStore().call((engine) => engine.findRun(run.promptId))
}
