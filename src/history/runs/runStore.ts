import { defineStore } from 'pinia'
import { shallowReactive, watch } from 'vue'

import {
  fetchFinishedRun,
  fetchQueuedRunIds,
  onQueueEmpty,
  outputFiles
} from '@/host/runs/runResults'
import { onNodeOutput, onRunEnded, onRunQueued } from '@/host/runs/runs'
import type { QueuedRun, RunEnd } from '@/host/runs/runs'
import { t } from '@/ui/i18n'
import { logError } from '@/ui/log'

import { useSnapshotStore } from '../snapshotStore'
import type { Run } from '../types'
import { lastGoodRun, seedsOf, snapshotReport } from './runDetails'
import { makeThumbnail, resultFile } from './thumbnail'

export type CountFindings = (promptId: string) => Promise<number>

type Output = Record<string, unknown>

/** Ties each run to its version, and follows it to its outcome. */
export const useRunStore = defineStore('backtrail-runs', () => {
  const snapshots = useSnapshotStore()
  /** Runs that are stored as pending, but that the server has forgotten. */
  const forgotten = shallowReactive(new Set<string>())
  const outputs = new Map<string, Output[]>()
  const outcomesBeingStored = new Map<string, Promise<void>>()
  let countFindings: CountFindings | undefined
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
    const { promptId, tab, workflow, prompt, partial } = run
    if (!tab || !workflow) return
    const seeds = seedsOf(prompt)
    await snapshots.recordRun({ promptId, tab, workflow, seeds, partial })
  }

  async function isRecorded(promptId: string): Promise<boolean> {
    await recording
    return (await snapshots.findRun(promptId)) !== undefined
  }

  async function nameVersion(promptId: string, output: Output): Promise<void> {
    const report = snapshotReport(output)
    if (!report || !(await isRecorded(promptId))) return
    const name = report.name || t('runs.unnamedSnapshot')
    await snapshots.nameRun(promptId, name, report.thumbnail)
  }

  async function storeThumbnail(
    id: string,
    runOutputs: Output[]
  ): Promise<void> {
    if (runOutputs.length === 0 || !(await isRecorded(id))) return
    const file = resultFile(runOutputs.map(outputFiles))
    const thumbnail =
      runOutputs.map(snapshotReport).find((it) => it?.thumbnail)?.thumbnail ??
      (file && (await makeThumbnail(file)))
    if (thumbnail) await snapshots.updateRun(id, { thumbnail })
  }

  async function storeOutcome(end: RunEnd): Promise<void> {
    const { promptId, outcome } = end
    if (!(await isRecorded(promptId))) return
    const failedNodeId = end.outcome === 'error' ? end.nodeId : undefined
    // The outcome is worth keeping even where findings cannot be had.
    const findings = await countFindings?.(promptId).catch(() => undefined)
    await snapshots.updateRun(promptId, { outcome, failedNodeId, findings })
  }

  function recordEnd(end: RunEnd, runOutputs: Output[]): void {
    const { promptId } = end
    const stored = inBackground(storeOutcome(end))
    outcomesBeingStored.set(promptId, stored)
    void stored.then(() => outcomesBeingStored.delete(promptId))
    void inBackground(storeThumbnail(promptId, runOutputs))
  }

  function awaitedRunIds(): string[] {
    return snapshots.runs
      .filter(({ outcome }) => outcome === 'pending')
      .map(({ promptId }) => promptId)
      .filter((id) => !forgotten.has(id) && !outcomesBeingStored.has(id))
  }

  /** Asks the server about pending runs whose end this page missed, or that never began. */
  async function recordMissedEnds(): Promise<void> {
    const awaited = awaitedRunIds()
    if (awaited.length === 0) return
    // Read the queue first: a run that has left it is in the server's history by
    // then.
    const queued = await fetchQueuedRunIds()
    for (const promptId of awaited.filter((id) => !queued.has(id))) {
      const finished = await fetchFinishedRun(promptId)
      outputs.delete(promptId)
      if (!finished) forgotten.add(promptId)
      else {
        for (const output of finished.outputs)
          await nameVersion(promptId, output)
        recordEnd(finished.end, finished.outputs)
      }
    }
  }

  function start(count: CountFindings): void {
    countFindings = count
    onRunQueued((run) => (recording = inBackground(record(run))))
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
      recordMissedEnds().catch(() => undefined)
    onQueueEmpty(checkForMissedEnds)
    // The oldest run changes when another list is loaded, not with each run.
    watch(() => snapshots.runs.at(-1)?.promptId, checkForMissedEnds)
  }

  /** Returns a bad run and the last good one before it, once the outcome is stored. */
  async function findGoodRunBefore(
    promptId: string
  ): Promise<{ good: Run; bad: Run } | undefined> {
    // The caller may have got the run's end event before our listener, so let that
    // run.
    await Promise.resolve()
    await outcomesBeingStored.get(promptId)
    const bad = await snapshots.findRun(promptId)
    const good =
      bad && lastGoodRun(await snapshots.listRuns(bad.historyId), bad)
    return good && { good, bad }
  }

  return { forgotten, start, findGoodRunBefore }
})
