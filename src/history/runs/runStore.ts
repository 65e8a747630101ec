import { defineStore } from 'pinia'
import { shallowReactive, watch } from 'vue'

import {
  fetchFinishedRun,
  fetchQueuedRunIds,
  onQueueEmpty,
  outputFiles
} from '@/host/runs/runResults'
import {
  onNodeOutput,
  onPromptSent,
  onRunEnded,
  onRunQueued,
  onRunRefused
} from '@/host/runs/runs'
import type { ApiPrompt, QueuedRun, RunEnd } from '@/host/runs/runs'
import { t } from '@/ui/i18n'
import { logError } from '@/ui/log'

import { useSnapshotStore } from '../snapshotStore'
import type { Attachments, Run, RunFailure, RunResult } from '../types'
import { describeResult, resultFile } from './resultFile'
import { lastGoodRun, snapshotReport } from './runDetails'
import { runsWithSpareValues } from './runValues'
import { fetchCrashes, fetchEnvironment } from './server'
import { makeThumbnail } from './thumbnail'

/** What runs need from the type checker, once they have ended. */
export interface RunPorts {
  countFindings(promptId: string): Promise<number>
  /** Returns the JSON text of what went through the run's wires. */
  valuesOfRun(promptId: string): Promise<string | undefined>
  codeOfFailure(
    promptId: string
  ): Promise<Pick<RunFailure, 'raisedIn' | 'touched'> | undefined>
}

type Output = Record<string, unknown>

/** Ties each run to its version, and follows it to its outcome. */
export const useRunStore = defineStore('backtrail-runs', () => {
  const snapshots = useSnapshotStore()
  /** Runs that are stored as pending, but that the server has forgotten. */
  const forgotten = shallowReactive(new Set<string>())
  const outputs = new Map<string, Output[]>()
  const outcomesBeingStored = new Map<string, Promise<void>>()
  const environments = new WeakMap<
    ApiPrompt,
    Promise<Attachments | undefined>
  >()
  const environmentsBeingStored = new Map<string, Promise<void>>()
  let ports: RunPorts | undefined
  /**
   * Resolves when the last queued run, and so every earlier one, is stored. A
   * short run can end before that.
   */
  let recording: Promise<void> | undefined

  /** Logs a failure instead of throwing, because nothing here may disturb a run. */
  function inBackground(work: Promise<unknown>): Promise<void> {
    return work.then(
      () => undefined,
      (error) => logError('A run could not be recorded.', error)
    )
  }

  async function record(run: QueuedRun): Promise<void> {
    const { promptId, tab, workflow, canvas, prompt, partial } = run
    if (!tab || !workflow) return
    await snapshots.recordRun({
      promptId,
      tab,
      workflow,
      canvas,
      prompt,
      partial
    })
  }

  async function isRecorded(promptId: string): Promise<boolean> {
    await recording
    return (await snapshots.findRun(promptId)) !== undefined
  }

  /** Does `work` in the background, and lists it under the run until it is done. */
  function track(
    list: Map<string, Promise<void>>,
    promptId: string,
    work: Promise<void>
  ): void {
    const done = inBackground(work)
    list.set(promptId, done)
    void done.then(() => list.delete(promptId))
  }

  async function storeEnvironment({
    promptId,
    prompt
  }: QueuedRun): Promise<void> {
    const attachments = await environments.get(prompt)
    if (attachments && (await isRecorded(promptId)))
      await snapshots.updateRun(promptId, { attachments })
  }

  function recordStart(run: QueuedRun): void {
    recording = inBackground(record(run))
    track(environmentsBeingStored, run.promptId, storeEnvironment(run))
  }

  async function nameVersion(promptId: string, output: Output): Promise<void> {
    const report = snapshotReport(output)
    if (!report || !(await isRecorded(promptId))) return
    const name = report.name || t('runs.unnamedSnapshot')
    await snapshots.nameRun(promptId, name, report.thumbnail)
  }

  async function storeResult(id: string, runOutputs: Output[]): Promise<void> {
    if (runOutputs.length === 0 || !(await isRecorded(id))) return
    const file = resultFile(runOutputs.map(outputFiles))
    const thumbnail =
      runOutputs.map(snapshotReport).find((it) => it?.thumbnail)?.thumbnail ??
      (file && (await makeThumbnail(file)))
    if (!thumbnail) return
    const attachments = file && { result: await describeResult(file) }
    await snapshots.updateRun(id, { thumbnail, attachments })
  }

  async function storeOutcome(end: RunEnd): Promise<void> {
    const { promptId, outcome } = end
    if (!(await isRecorded(promptId))) return
    // The outcome is worth keeping even where the checker's report cannot be had.
    const findings = await ports?.countFindings(promptId).catch(() => undefined)
    const result: RunResult = { outcome, findings }
    if (end.outcome === 'error') {
      const code = await ports?.codeOfFailure(promptId).catch(() => undefined)
      result.failedNodeId = end.nodeId
      result.failure = { kind: 'raised', nodeType: end.nodeType, ...code }
    }
    await snapshots.updateRun(promptId, result)
    await storeValues(promptId)
  }

  async function storeValues(promptId: string): Promise<void> {
    const values = await ports?.valuesOfRun(promptId).catch(() => undefined)
    const run = values && (await snapshots.findRun(promptId))
    if (!run) return
    await snapshots.updateRun(promptId, { attachments: { values } })
    const isListed =
      run.historyId === snapshots.activeHistoryId &&
      snapshots.listState === 'ready'
    const runs = isListed
      ? snapshots.runs
      : await snapshots.listRuns(run.historyId)
    for (const { promptId } of runsWithSpareValues(runs))
      await snapshots.updateRun(promptId, { attachments: { values: null } })
  }

  /** Records a failure that comes with no message of the run's end. */
  function recordFailure(
    promptId: string,
    { nodeId, ...failure }: RunFailure & { nodeId?: string }
  ): void {
    const store = async (): Promise<void> => {
      if (!(await isRecorded(promptId))) return
      const result = { failedNodeId: nodeId, failure }
      await snapshots.updateRun(promptId, { outcome: 'error', ...result })
    }
    track(outcomesBeingStored, promptId, store())
  }

  function recordEnd(end: RunEnd, runOutputs: Output[]): void {
    const { promptId } = end
    track(outcomesBeingStored, promptId, storeOutcome(end))
    void inBackground(storeResult(promptId, runOutputs))
  }

  function awaitedRunIds(runs: readonly Run[]): string[] {
    return runs
      .filter(({ outcome }) => outcome === 'pending')
      .map(({ promptId }) => promptId)
      .filter((id) => !forgotten.has(id) && !outcomesBeingStored.has(id))
  }

  /** Asks the server about pending runs whose end this page missed, or that never began. */
  async function recordMissedEnds(runs: readonly Run[]): Promise<void> {
    const awaited = awaitedRunIds(runs)
    if (awaited.length === 0) return
    // Read the queue first: a run that has left it is in the server's history by
    // then.
    const queued = await fetchQueuedRunIds()
    const crashes = await fetchCrashes()
    for (const promptId of awaited) {
      // A server that has lost only the thread that runs prompts keeps the run queued.
      const crash = crashes.get(promptId)
      if (!crash && queued.has(promptId)) continue
      const finished = await fetchFinishedRun(promptId)
      outputs.delete(promptId)
      if (crash) recordFailure(promptId, { kind: 'died', ...crash })
      else if (!finished) forgotten.add(promptId)
      else {
        for (const output of finished.outputs)
          await nameVersion(promptId, output)
        recordEnd(finished.end, finished.outputs)
      }
    }
  }

  function start(given: RunPorts): void {
    ports = given
    // Fetch the environment as the prompt goes out, since the run may take the server down.
    onPromptSent((prompt) => {
      if (!snapshots.isPaused)
        environments.set(prompt, fetchEnvironment(prompt))
    })
    onRunQueued(recordStart)
    onRunRefused((run) => {
      recordStart(run)
      recordFailure(run.promptId, { kind: 'refused', ...run.refusal })
    })
    onNodeOutput(({ promptId, output }) => {
      outputs.set(promptId, [...(outputs.get(promptId) ?? []), output])
      void inBackground(nameVersion(promptId, output))
    })
    onRunEnded((end) => {
      recordEnd(end, outputs.get(end.promptId) ?? [])
      outputs.delete(end.promptId)
    })
    // If the server is away, its next message brings another try.
    const checkForMissedEnds = (): Promise<void> =>
      recordMissedEnds(snapshots.runs).catch(() => undefined)
    onQueueEmpty(checkForMissedEnds)
    // Check again when another history's runs load. Watching the oldest run avoids
    // a check at each new run.
    watch(() => snapshots.runs.at(-1)?.promptId, checkForMissedEnds)
  }

  async function storedRun(promptId: string): Promise<Run | undefined> {
    await environmentsBeingStored.get(promptId)
    await outcomesBeingStored.get(promptId)
    return snapshots.findRun(promptId)
  }

  /** Returns a bad run and the last good one before it, once the outcome is stored. */
  async function findGoodRunBefore(
    promptId: string
  ): Promise<{ good: Run; bad: Run } | undefined> {
    // The caller may have got the run's end event before our listener, so let that
    // run.
    await Promise.resolve()
    let bad = await storedRun(promptId)
    if (bad?.outcome === 'pending') {
      // Only the active workflow's runs are asked about unprompted.
      await recordMissedEnds([bad]).catch(() => undefined)
      bad = await storedRun(promptId)
    }
    if (!bad || (bad.outcome !== 'error' && !bad.findings)) return undefined
    const good = lastGoodRun(await snapshots.listRuns(bad.historyId), bad)
    return good && { good, bad }
  }

  /** Resolves once all that is known of the runs so far is stored. */
  async function idle(): Promise<void> {
    const pending = [environmentsBeingStored, outcomesBeingStored]
    await Promise.all(pending.flatMap((list) => [...list.values()]))
  }

  return { forgotten, start, idle, findGoodRunBefore }
})
