import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'

import { liveWidgetNames, readLiveGraph } from '@/host/canvas/liveGraph'
import { whenTabsRestored } from '@/host/vueApp'
import { isUndoing, watchEdits } from '@/host/workflows/edits'
import type { LoadInput } from '@/host/workflows/edits'
import { graphIdInFile, textInFile } from '@/host/workflows/workflowFiles'
import { activeWorkflow, openWorkflows } from '@/host/workflows/workflows'
import type { WorkflowHandle } from '@/host/workflows/workflows'
import { logError } from '@/ui/log'
import { stringifyJson } from '@/workflow/json'
import type { WorkflowWithWidgetNames, WorkflowJson } from '@/workflow/types'

import { useStorageStore } from '../client/storageStore'
import { historySettings } from '../settings'
import { newId } from '../worker/format/ids'
import type {
  CaptureRequest,
  Job,
  JobRequest,
  JobResult,
  Subject
} from '../worker/format/jobs'
import { checkMissingTabs, checkReturnedTab } from './checkTabs'
import { confirmLosses } from './confirmLosses'
import { followFiles } from './followFiles'
import { PendingEdit } from './pendingEdit'
import type { Edit } from './pendingEdit'
import { recordOf, subjectOf } from './tabRecords'

/** Decides when a workflow's state goes to the worker, and under which tab. */
export const useCaptureStore = defineStore('backtrailCapture', () => {
  const storage = useStorageStore()
  const { autoCapture, captureOnLoad, delay } = historySettings
  const isPaused = ref(false)
  const activeTab = shallowRef<WorkflowHandle>()
  const openTabs = shallowRef<WorkflowHandle[]>([])
  const pending = new PendingEdit(() => delay.value * 1000, writeEdit)
  let lastJob: Promise<unknown> = Promise.resolve()
  let lastCheck: Promise<unknown> = Promise.resolve()
  let lastTime = 0

  /** Sends a job to the worker, and updates the tab's record from the result. */
  async function submit(
    tab: WorkflowHandle,
    request: JobRequest,
    subject: Subject = subjectOf(tab)
  ): Promise<JobResult> {
    // Times must be distinct, because jobs left in the inbox are ordered by them.
    lastTime = Math.max(Date.now(), lastTime + 1)
    const job: Job = { ...request, id: newId(), time: lastTime, subject }
    const record = recordOf(tab)
    if (job.kind === 'capture' && job.cause !== 'settle') {
      job.file = record.unkeptFile
      record.unkeptFile = undefined
    }
    const done = storage.submit(job, record).then((result) => {
      const isForeign = storage.isOtherInstall(result.install)
      record.historyId = isForeign
        ? undefined
        : (result.historyId ?? record.historyId)
      // The file came from this server, so keep it until the tab belongs here too.
      if (isForeign && 'file' in job && !job.install)
        record.unkeptFile ??= job.file
      record.isLookedUp = true
      if ('text' in job) record.versionId = result.versionId
      const { suspected, unsaved } = result
      if (suspected) runCheck(confirmLosses(tab, suspected))
      if (unsaved) runCheck(checkReturnedTab(tab, unsaved))
      return result
    })
    lastJob = Promise.allSettled([lastJob, done]).then(() => undefined)
    return done
  }

  /** Logs the failure of a job that nobody awaits. A dead worker has its own notice. */
  function inBackground(job: Promise<unknown>): void {
    job.catch((error: unknown) => {
      if (storage.status.fault === 'worker') return
      logError('A version could not be stored.', error)
    })
  }

  /** Tracks a check for lost work, which runs beside the jobs and does not delay them. */
  function runCheck(check: Promise<void>): void {
    inBackground(check)
    lastCheck = Promise.allSettled([lastCheck, check]).then(() => undefined)
  }

  function capture(
    tab: WorkflowHandle,
    named: WorkflowWithWidgetNames,
    details: Pick<CaptureRequest, 'cause' | 'name' | 'run'>
  ): Promise<JobResult> {
    return submit(tab, {
      kind: 'capture',
      text: stringifyJson(named),
      ...details
    })
  }

  /** Finds the tab's history, and the version that equals it, storing nothing. */
  function find(
    tab: WorkflowHandle,
    named: WorkflowWithWidgetNames
  ): Promise<JobResult> {
    return submit(tab, { kind: 'find', text: stringifyJson(named) })
  }

  /**
   * Adds widget names: from the canvas for the active tab, otherwise the last
   * known ones.
   */
  function withNames(
    tab: WorkflowHandle,
    workflow: WorkflowJson
  ): WorkflowWithWidgetNames {
    const record = recordOf(tab)
    if (tab === activeWorkflow()) record.widgetNames = liveWidgetNames(workflow)
    return { workflow, widgetNames: record.widgetNames }
  }

  /** Captures the canvas now. The pending edit is dropped, since the canvas includes it. */
  function captureCanvas(
    tab: WorkflowHandle,
    details: Pick<CaptureRequest, 'cause' | 'name'>
  ): Promise<JobResult> {
    const named = readLiveGraph()
    if (pending.tab === tab) pending.drop()
    recordOf(tab).isAhead = false
    return capture(tab, named, details)
  }

  function writeEdit({ tab, reported, isTyped }: Edit<WorkflowHandle>): void {
    const isOnCanvas = tab === activeWorkflow() && !isUndoing()
    const named = isTyped && isOnCanvas ? readLiveGraph() : reported
    recordOf(tab).isAhead = false
    if (!named) return
    // Plain stringify is faster, and safe because the host's JSON has no NaN or
    // bigint.
    const text = JSON.stringify(named)
    inBackground(submit(tab, { kind: 'capture', cause: 'edit', text }))
  }

  function loaded(
    tab: WorkflowHandle,
    workflow: WorkflowJson,
    input?: LoadInput
  ): void {
    pending.flush()
    const record = recordOf(tab)
    const isFirst = record.loads++ === 0
    record.fileGraphId = graphIdInFile(tab)
    if (isFirst) record.unkeptFile = textInFile(tab)
    // A restore reads the canvas back itself, and tells what differs.
    const isRestore = isFirst && record.origin?.kind === 'restore'
    const load = {
      isFirst,
      isDefault: input?.isDefault,
      input: isRestore ? undefined : input?.text
    }
    const text = stringifyJson(withNames(tab, workflow))
    const request: JobRequest = isPaused.value
      ? { kind: 'find', text }
      : captureOnLoad.value
        ? { kind: 'capture', cause: 'load', text, load }
        : { kind: 'find', text, load, file: record.unkeptFile }
    inBackground(submit(tab, request))
    runCheck(confirmLosses(tab))
    record.isAhead = false
    activeTab.value = tab
    openTabs.value = openWorkflows()
  }

  function saved(tab: WorkflowHandle, workflow: WorkflowJson): void {
    recordOf(tab).fileGraphId = workflow.id
    if (!isPaused.value) {
      inBackground(capture(tab, withNames(tab, workflow), { cause: 'save' }))
      if (!tab.isModified) recordOf(tab).isAhead = false
    }
    inBackground(submit(tab, { kind: 'save' }))
    pending.flush()
  }

  function closed(): void {
    pending.flush()
    openTabs.value = openWorkflows()
  }

  async function lookForMissingTabs(): Promise<void> {
    await whenTabsRestored()
    await storage.sync()
    await lastJob
    await checkMissingTabs()
  }

  function start(): void {
    const isOn = (): boolean => autoCapture.value && !isPaused.value
    watchEdits({
      loaded,
      leaving: () => pending.flush(),
      edited(tab, workflow) {
        if (isOn()) pending.reported(tab, withNames(tab, workflow))
        recordOf(tab).isAhead = true
      },
      typed(tab) {
        if (isOn()) pending.typed(tab)
      },
      settled(tab) {
        if (!isOn() || !recordOf(tab).versionId) return
        inBackground(capture(tab, readLiveGraph(), { cause: 'settle' }))
      }
    })
    followFiles({
      saved,
      closed,
      submit: (...job) => inBackground(submit(...job))
    })
    runCheck(lookForMissingTabs())
    watch(isOn, (on) => {
      const tab = activeWorkflow()
      if (on && tab && recordOf(tab).isAhead) pending.typed(tab)
      pending.flush()
    })
    // A new worker records the old one's jobs without answering this page, so look
    // up the tab's history and version again.
    watch(
      () => storage.status.fault === 'worker',
      (isDead) => {
        const tab = activeWorkflow()
        if (!isDead && tab) inBackground(find(tab, readLiveGraph()))
      }
    )
    // A hidden page may be frozen or discarded without further notice.
    document.addEventListener('visibilitychange', () => {
      inBackground(flush())
    })
    addEventListener('pagehide', () => {
      pending.flush()
      storage.stash()
    })
  }

  /** Sends the pending edit, and resolves when the worker has finished every job so far. */
  async function storePending(): Promise<void> {
    pending.flush()
    await lastJob
  }

  async function flush(): Promise<void> {
    await storePending()
    await storage.sync()
  }

  return {
    isPaused,
    activeTab,
    openTabs,
    start,
    capture,
    captureCanvas,
    find,
    withNames,
    storePending,
    flush,
    /** Resolves when every job and check for lost work so far has finished. */
    whenChecked: (): Promise<unknown> => lastJob.then(() => lastCheck),
    /**
     * Resolves when every job sent so far has finished. It does not send the
     * pending edit.
     */
    idle: (): Promise<unknown> => lastJob
  }
})
