import { hasLostSubgraphs } from '@/workflow/describe/summary'

import { versionsBefore } from '../format/clocks'
import { digest } from '../format/codec'
import { originalsOf } from '../format/entries'
import type { VersionEntry } from '../format/entries'
import { ID_DIGITS } from '../format/ids'
import type { CaptureRequest, Job, JobResult, SentRun } from '../format/jobs'
import { sameContent, stateHashOf } from '../format/stateHash'
import type { Repository } from '../repository/repository'
import { storeCapture } from './captures'
import { findEquivalent, previousOf } from './equivalence'
import type { TabMemory } from './equivalence'
import {
  followFresh,
  followLoad,
  followResult,
  followSettling
} from './followCanvas'
import { checkLoad, keepWhatWasLoaded, suspectLostSubgraphs } from './loadCheck'
import type { LoadCheck } from './loadCheck'
import { readJob, readRun } from './readings'
import type { Reading } from './readings'
import { ensureHistory, findHistory, historiesOf } from './resolver'
import type { HistoryQuery } from './resolver'
import { discardEdits, editsOfReturnedTab, noteEdit } from './unsavedEdits'

type WorkflowJob = Extract<Job, { text: string }> & {
  sentFrom?: string
  wiring?: string
}

/** A job that carries a workflow, with what has been computed from it. */
interface Step {
  job: WorkflowJob
  tab: TabMemory
  isLate: boolean
  check: LoadCheck
  query: HistoryQuery & { stateHash: string }
}

/** Carries out the page's jobs. It takes one at a time. */
export class Recorder {
  private readonly tabs = new Map<string, TabMemory>()

  constructor(private readonly repository: Repository) {}

  /** Carries out one job. `isLate` is true for a job from the inbox of a closed page. */
  async record(sent: Job, isLate = false): Promise<JobResult> {
    const tab = this.tabs.get(sent.subject.key) ?? {}
    this.tabs.set(sent.subject.key, tab)
    const historyId = sent.subject.historyId ?? tab.historyId
    const job = { ...sent, subject: { ...sent.subject, historyId } }
    if (job.kind === 'capture' && job.sent) {
      return this.recordRun(job, job.sent, tab, isLate)
    }
    if ('text' in job) {
      const { text, check } = readJob(job)
      return this.recordCapture({ ...job, text }, check, tab, isLate)
    }
    if (job.kind === 'shown') {
      await followResult(this.repository, tab, job.result)
      return { historyId }
    }
    if (job.kind === 'close') {
      await discardEdits(this.repository, job.subject, job.time)
      return { historyId }
    }

    const { catalog } = this.repository
    const ids = await historiesOf(this.repository, job)
    if (job.kind === 'move') await catalog.move(ids, job.to, job.time)
    for (const id of ids) {
      if (job.kind === 'save') await catalog.setUnsaved(id, undefined, job.time)
      if (job.kind === 'delete') {
        await catalog.update(id, { deleted: true }, job.time)
      }
    }
    return { historyId: ids[0] }
  }

  /** Stores what a run used. If the canvas holds other seeds, it is stored first. */
  private async recordRun(
    job: Job & CaptureRequest,
    sent: SentRun,
    tab: TabMemory,
    isLate: boolean
  ): Promise<JobResult> {
    const { used, canvas, seeds, wiring } = readRun(job, sent)
    const record = (
      { text, named }: Reading,
      details: Partial<WorkflowJob & CaptureRequest>
    ): Promise<JobResult> =>
      this.recordCapture(
        { ...job, text, ...details },
        checkLoad(named, job),
        tab,
        isLate
      )
    const made =
      canvas &&
      (await record(canvas, {
        id: digest(job.id, ID_DIGITS),
        // Without an earlier version the canvas may equal the file, so it is no edit.
        cause: tab.versionId ? 'edit' : 'run',
        run: undefined
      }))
    const result = await record(used, {
      subject: {
        ...job.subject,
        historyId: made?.historyId ?? job.subject.historyId
      },
      run: job.run && { ...job.run, seeds },
      sentFrom: made?.versionId,
      wiring
    })
    return { ...made, ...result }
  }

  private async recordCapture(
    job: WorkflowJob,
    check: LoadCheck,
    tab: TabMemory,
    isLate: boolean
  ): Promise<JobResult> {
    const { repository } = this
    const { subject, time, load } = job
    const { named } = check
    const stateHash = stateHashOf(named)
    const liveId = named.workflow.id
    const graphId = subject.saved ? subject.fileGraphId : liveId
    const query = {
      subject,
      time,
      stateHash,
      graphId,
      isDefault: load?.isDefault
    }
    const found = (tab.historyId = await findHistory(repository, {
      ...query,
      graphId: subject.fileGraphId ?? graphId
    }))

    const step = { job, tab, isLate, check, query }
    const isSettling = job.kind === 'capture' && job.cause === 'settle'
    if (found && !isLate) {
      const canvas = { historyId: found, tab, check, stateHash }
      if (load) await followLoad(repository, canvas)
      else if (isSettling) await followSettling(repository, canvas)
      else if (job.kind === 'capture' && job.isFresh)
        await followFresh(repository, canvas)
    }
    if (load || isSettling) tab.showing = undefined
    if (isSettling) return { historyId: found, versionId: tab.versionId }

    const unsaved =
      found && load?.isFirst
        ? await editsOfReturnedTab(repository, found, check, stateHash)
        : undefined
    const isBlankTab = !found && named.workflow.nodes.length === 0
    const isLookUp = job.kind === 'find' || (isBlankTab && job.cause === 'load')
    const suspected =
      isLookUp && check.losses.length === 0 ? undefined : await this.store(step)
    if (isLookUp) {
      const versions = found
        ? (await repository.partition(found)).versions()
        : []
      const state = { cause: 'load', named, stateHash, versions, tab } as const
      tab.versionId = (
        versions.find((it) => it.state === stateHash) ??
        (await findEquivalent(repository, state))
      )?.id
    }
    tab.graphId = liveId
    return {
      historyId: tab.historyId,
      versionId: tab.versionId,
      ...(suspected && { suspected }),
      ...(unsaved && { unsaved })
    }
  }

  /** Stores the job's workflow, and returns what ComfyUI seems to have lost. */
  private async store(step: Step): Promise<JobResult['suspected']> {
    const { repository } = this
    const { job, tab, isLate, check, query } = step
    const historyId = (tab.historyId ??= job.subject.key)
    await ensureHistory(repository, historyId, query)
    const partition = await repository.partition(historyId)
    const id = `${historyId}-${job.id}`
    if (partition.entries.has(id)) {
      if (!job.sentFrom) tab.versionId = id
      return undefined
    }

    const before = (all: VersionEntry[]): VersionEntry[] =>
      isLate ? versionsBefore(all, job.time, repository.now()) : all
    const versions = before(partition.versions())
    const previous = previousOf({ versions, tab })
    const context = { historyId, job, versions, previous }
    const intact = await keepWhatWasLoaded(repository, check, context)

    // The histories of one file are shown as one, so a version follows them all.
    const follows = (await repository.partitionsOf(historyId)).flatMap((it) =>
      [it.versions(), originalsOf(it)].flatMap((all) => before(all).slice(0, 1))
    )
    const { named } = check
    const { stateHash } = query
    let added: VersionEntry | undefined
    if (job.kind === 'capture' && job.cause !== 'settle') {
      added = await storeCapture(repository, {
        ...job,
        cause: job.cause,
        input: check.input,
        id,
        historyId,
        named,
        stateHash,
        versions,
        follows,
        hasOtherId: await this.followGraphId(historyId, job.cause, step),
        tab
      })
      // Restoring the file's content from before a loss is not an unsaved edit.
      const isIntactFile = versions.some(
        (it) =>
          it.labels?.beforeLoss?.[1] &&
          ['load', 'save'].includes(it.cause) &&
          sameContent(it.state, stateHash)
      )
      if (!isIntactFile)
        await noteEdit(repository, historyId, job, added, previous)
    }
    if (added && previous && hasLostSubgraphs(added.summary)) {
      return suspectLostSubgraphs(repository, previous, named)
    }
    const lossIds = check.losses.map((loss) => loss.id)
    return intact && { versionId: intact.id, lossIds, isNew: Boolean(added) }
  }

  /** Records the graph's id, and tells whether another graph has taken its place. */
  private async followGraphId(
    historyId: string,
    cause: CaptureRequest['cause'],
    { job, tab, check, query: { graphId } }: Step
  ): Promise<boolean> {
    const { catalog } = this.repository
    // The id of an open graph can be new at each load, so a load goes by its file's.
    const knownId = (await catalog.get(historyId))?.graphId
    const [oldId, newId] =
      cause === 'load'
        ? [knownId, graphId]
        : [tab.graphId, check.named.workflow.id]
    if (!job.subject.saved || cause === 'load' || cause === 'save') {
      await catalog.update(historyId, { graphId }, job.time)
    }
    return Boolean(oldId && newId && oldId !== newId)
  }
}
