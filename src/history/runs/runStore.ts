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
import { lastGoodRun } from './goodRun'
import { seedsOf } from './seeds'
import { snapshotReport } from './snapshotNode'
import { makeThumbnail, resultFile } from './thumbnail'

export type CountFindings = (promptId: string) => Promise<number>

type Output = Record<string, unknown>

/** Ties each run to its version, and follows it to its outcome. */
export const useRunStore = defineStore('backtrail-runs', () => {
  const snapshots = useSnapshotStore()
  /** Runs that are stored as pending, but that the server has forgotten. */
  const forgotten = shallowReactive(new Set<string>())
  const outputs = new Map<string, Output[]>()
  const settling = new Map<string, Promise<void>>()
  let countFindings: CountFindings | undefined
  /** A short run ends before its graph is stored. Graphs are stored in order. */
  let recording: Promise<void> | undefined

  /** A storage fault has its own notice, and nothing here may disturb a run. */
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

  async function storeThumbnail(id: string, seen: Output[]): Promise<void> {
    if (seen.length === 0 || !(await isRecorded(id))) return
    const file = resultFile(seen.map(outputFiles))
    const thumbnail =
      seen.map(snapshotReport).find((it) => it?.thumbnail)?.thumbnail ??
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

  function settle(end: RunEnd, seen: Output[]): void {
    const { promptId } = end
    const stored = inBackground(storeOutcome(end))
    settling.set(promptId, stored)
    void stored.then(() => settling.delete(promptId))
    void inBackground(storeThumbnail(promptId, seen))
  }

  function awaitedRunIds(): string[] {
    return snapshots.runs
      .filter(({ outcome }) => outcome === 'pending')
      .map(({ promptId }) => promptId)
      .filter((id) => !forgotten.has(id) && !settling.has(id))
  }

  /** For runs that ended while the page was closed or offline, or never began. */
  async function catchUp(): Promise<void> {
    const awaited = awaitedRunIds()
    if (awaited.length === 0) return
    // The queue first: a run that leaves it is in the history by then.
    const queued = await fetchQueuedRunIds()
    for (const promptId of awaited.filter((id) => !queued.has(id))) {
      const finished = await fetchFinishedRun(promptId)
      outputs.delete(promptId)
      if (!finished) forgotten.add(promptId)
      else {
        for (const output of finished.outputs)
          await nameVersion(promptId, output)
        settle(finished.end, finished.outputs)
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
      settle(end, outputs.get(end.promptId) ?? [])
      outputs.delete(end.promptId)
    })
    // If the server is away, its next message brings another try.
    const tryCatchUp = (): Promise<void> => catchUp().catch(() => undefined)
    onQueueEmpty(tryCatchUp)
    // The oldest run changes when another list is loaded, not with each run.
    watch(() => snapshots.runs.at(-1)?.promptId, tryCatchUp)
  }

  /** A bad run and the good one before it, once its outcome is stored. */
  async function findGoodRunBefore(
    promptId: string
  ): Promise<{ good: Run; bad: Run } | undefined> {
    // Others hear of a run's end in the same task as we do, perhaps first.
    await Promise.resolve()
    await settling.get(promptId)
    const bad = await snapshots.findRun(promptId)
    const good =
      bad && lastGoodRun(await snapshots.listRuns(bad.historyId), bad)
    return good && { good, bad }
  }

  return { forgotten, start, findGoodRunBefore }
})
