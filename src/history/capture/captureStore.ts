import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'

import { liveGraphText, liveWidgetNames } from '@/host/canvas/liveGraph'
import { whenTabsRestored } from '@/host/vueApp'
import { isUndoing, watchEdits } from '@/host/workflows/edits'
import type { LoadInput, Press } from '@/host/workflows/edits'
import { waitForLateChanges } from '@/host/workflows/lateChanges'
import { graphIdInFile, textInFile } from '@/host/workflows/workflowFiles'
import { activeWorkflow, openWorkflows } from '@/host/workflows/workflows'
import type { WorkflowHandle } from '@/host/workflows/workflows'
import { logError } from '@/ui/log'
import { hostJsonText, stringifyJson } from '@/workflow/json'
import type { WorkflowWithWidgetNames, WorkflowJson } from '@/workflow/types'

import { useStorageStore } from '../client/storageStore'
import { historySettings } from '../settings'
import { newId } from '../worker/format/ids'
import type {
  CaptureRequest,
  Job,
  JobRequest,
  JobResult,
  LoadDetails,
  Subject
} from '../worker/format/jobs'
import { checkMissingTabs, checkReturnedTab, hideUntouched } from './checkTabs'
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

  /**
   * Sends a job to the worker, and updates the tab's record from the result. Later
   * jobs wait while `completing` adds to this one.
   */
  async function submit(
    tab: WorkflowHandle,
    request: JobRequest,
    subject: Subject = subjectOf(tab),
    completing?: Promise<unknown>
  ): Promise<JobResult> {
    // Times must be distinct, because jobs left in the inbox are ordered by them.
    lastTime = Math.max(Date.now(), lastTime + 1)
    const job: Job = { ...request, id: newId(), time: lastTime, subject }
    const record = recordOf(tab)
    if (job.kind === 'capture' && job.cause !== 'settle') {
      job.file = record.unkeptFile
      record.unkeptFile = undefined
      job.isFresh = record.isFresh
      if (job.cause === 'before-restore') record.isFresh = false
    }
    const done = storage.submit(job, record, completing).then((result) => {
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
    details: Pick<CaptureRequest, 'cause' | 'name' | 'run' | 'sent'>,
    completing?: Promise<unknown>
  ): Promise<JobResult> {
    const text = stringifyJson(named)
    const request = { kind: 'capture', text, ...details } as const
    return submit(tab, request, subjectOf(tab), completing)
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
    const text = liveGraphText()
    if (pending.tab === tab) pending.drop()
    recordOf(tab).isAhead = false
    return submit(tab, { kind: 'capture', text, ...details })
  }

  function writeEdit({ tab, reported, isTyped }: Edit<WorkflowHandle>): void {
    const isOnCanvas = tab === activeWorkflow() && !isUndoing()
    const text =
      isTyped && isOnCanvas
        ? liveGraphText()
        : reported && hostJsonText(reported)
    recordOf(tab).isAhead = false
    if (!text) return
    inBackground(submit(tab, { kind: 'capture', cause: 'edit', text }))
  }

  /** Reports what ComfyUI and packs have made of the canvas, before the user changes it. */
  function readBeforePress(tab: WorkflowHandle, press: Press): void {
    if (press.isFirst) {
      pending.flush()
      const text = liveGraphText()
      inBackground(submit(tab, { kind: 'capture', cause: 'settle', text }))
    } else if (recordOf(tab).isFresh && !press.isAside) {
      // Earlier clicks may have edited it, so this cannot be a `settle`.
      pending.typed(tab)
      pending.flush()
    }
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
    if (isFirst) {
      record.unkeptFile = textInFile(tab)
      record.isFresh = true
    }
    // A restore reads the canvas back itself, and tells what differs.
    const isRestore = isFirst && record.origin?.kind === 'restore'
    const load: LoadDetails = {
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
    const readAgain = waitForLateChanges().then((isQuiet) => {
      const late = isQuiet && tab.state === workflow && liveGraphText()
      if (late && late !== text) load.late = late
    })
    inBackground(submit(tab, request, subjectOf(tab), readAgain))
    runCheck(confirmLosses(tab))
    if (isFirst && record.restored) runCheck(lastJob.then(hideUntouched))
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
    await hideUntouched()
  }

  function start(): void {
    const isOn = (): boolean => autoCapture.value && !isPaused.value
    watchEdits({
      loaded,
      interrupted: () => pending.flush(),
      shown(tab, result) {
        if (!isPaused.value)
          inBackground(submit(tab, { kind: 'shown', result }))
      },
      edited(tab, workflow) {
        if (isOn()) pending.reported(tab, withNames(tab, workflow))
        recordOf(tab).isAhead = true
      },
      typed(tab) {
        recordOf(tab).isFresh = false
        if (isOn()) pending.typed(tab)
      },
      pressed(tab, press) {
        if (isOn() && recordOf(tab).versionId) readBeforePress(tab, press)
        recordOf(tab).isFresh &&= press.isAside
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
        if (!isDead && tab)
          inBackground(submit(tab, { kind: 'find', text: liveGraphText() }))
      }
    )
    // A hidden page may be frozen or discarded without further notice.
    document.addEventListener('visibilitychange', () => {
      inBackground(flush())
    })
    // Firefox often drops a write that starts as late as `pagehide`, and not every
    // page gets `beforeunload`. A job that is stashed and also done counts once.
    for (const type of ['beforeunload', 'pagehide']) {
      addEventListener(type, () => {
        pending.flush()
        storage.stash()
      })
    }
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
