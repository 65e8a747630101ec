import { hasLostSubgraphs } from '@/workflow/describe/summary'

import { versionsBefore } from '../format/clocks'
import { originalsOf } from '../format/entries'
import type { VersionEntry } from '../format/entries'
import type { CaptureRequest, Job, JobResult } from '../format/jobs'
import { sameContent, stateOf } from '../format/stateHash'
import { parseNamed } from '../repository/repository'
import type { Archive } from '../repository/repository'
import { previousOf, storeCapture } from './captures'
import { checkLoad, keepWhatWasLoaded, suspectLostSubgraphs } from './loadCheck'
import type { LoadCheck } from './loadCheck'
import type { TabMemory } from './placement'
import { ensureHistory, findHistory, historiesOf } from './resolver'
import type { Sighting } from './resolver'
import { discardEdits, editsOfReturnedTab, noteEdit } from './unsavedEdits'

type StateJob = Extract<Job, { text: string }>

/** A job that brings a state, with what has been worked out about it. */
interface Step {
  job: StateJob
  tab: TabMemory
  isLate: boolean
  check: LoadCheck
  sighting: Sighting & { state: string }
}

/** Carries out the page's jobs. It takes one at a time. */
export class Recorder {
  private readonly tabs = new Map<string, TabMemory>()

  constructor(private readonly archive: Archive) {}

  /** A job that `isLate` comes from a page that has closed. */
  async record(sent: Job, isLate = false): Promise<JobResult> {
    const tab = this.tabs.get(sent.subject.key) ?? {}
    this.tabs.set(sent.subject.key, tab)
    const historyId = sent.subject.historyId ?? tab.historyId
    const job = { ...sent, subject: { ...sent.subject, historyId } }
    if ('text' in job) return this.recordState(job, tab, isLate)
    if (job.kind === 'close') {
      await discardEdits(this.archive, job.subject, job.time)
      return { historyId }
    }

    const { catalog } = this.archive
    const ids = await historiesOf(this.archive, job)
    if (job.kind === 'move') await catalog.move(ids, job.to, job.time)
    for (const id of ids) {
      if (job.kind === 'save') await catalog.setUnsaved(id, undefined, job.time)
      if (job.kind === 'delete') {
        await catalog.update(id, { deleted: true }, job.time)
      }
    }
    return { historyId: ids[0] }
  }

  private async recordState(
    job: StateJob,
    tab: TabMemory,
    isLate: boolean
  ): Promise<JobResult> {
    const { archive } = this
    const { subject, time, load } = job
    const named = parseNamed(job.text)
    const state = stateOf(named)
    const liveId = named.workflow.id
    const graphId = subject.saved ? subject.fileGraphId : liveId
    const sighting = {
      subject,
      time,
      state,
      graphId,
      isDefault: load?.isDefault
    }
    const found = (tab.historyId = await findHistory(archive, {
      ...sighting,
      graphId: subject.fileGraphId ?? graphId
    }))

    const check = checkLoad(named, job)
    const step = { job, tab, isLate, check, sighting }
    const unsaved =
      found && load?.isFirst
        ? await editsOfReturnedTab(archive, found, check, state)
        : undefined
    const isBlankTab = !found && named.workflow.nodes.length === 0
    const isLookUp = job.kind === 'find' || (isBlankTab && job.cause === 'load')
    const suspected =
      isLookUp && check.losses.length === 0 ? undefined : await this.store(step)
    if (isLookUp) {
      const versions = found ? (await archive.shelf(found)).versions() : []
      tab.versionId = versions.find((it) => it.state === state)?.id
    }
    tab.graphId = liveId
    return {
      historyId: tab.historyId,
      versionId: tab.versionId,
      ...(suspected && { suspected }),
      ...(unsaved && { unsaved })
    }
  }

  /** Stores what the job brings, and gives what ComfyUI seems to have lost. */
  private async store(step: Step): Promise<JobResult['suspected']> {
    const { archive } = this
    const { job, tab, isLate, check, sighting } = step
    const historyId = (tab.historyId ??= job.subject.key)
    await ensureHistory(archive, historyId, sighting)
    const shelf = await archive.shelf(historyId)
    const id = `${historyId}-${job.id}`
    if (shelf.entries.has(id)) {
      tab.versionId = id
      return undefined
    }

    const before = (all: VersionEntry[]): VersionEntry[] =>
      isLate ? versionsBefore(all, job.time, archive.now()) : all
    const versions = before(shelf.versions())
    const previous = previousOf({ versions, tab })
    const context = { historyId, job, versions, previous }
    const whole = await keepWhatWasLoaded(archive, check, context)

    // The histories of one file are shown as one, so a version follows them all.
    const follows = (await archive.shelvesOf(historyId)).flatMap((it) =>
      [it.versions(), originalsOf(it)].flatMap((all) => before(all).slice(0, 1))
    )
    const { named } = check
    const { state } = sighting
    let added: VersionEntry | undefined
    if (job.kind === 'capture') {
      added = await storeCapture(archive, {
        ...job,
        id,
        historyId,
        named,
        state,
        versions,
        follows,
        hasOtherId: await this.followGraphId(historyId, job.cause, step),
        tab
      })
      // Going back to a file's whole state leaves nothing that the file lacks.
      const isWholeFile = versions.some(
        (it) =>
          it.labels?.beforeLoss?.[1] &&
          ['load', 'save'].includes(it.cause) &&
          sameContent(it.state, state)
      )
      if (!isWholeFile) await noteEdit(archive, historyId, job, added, previous)
    }
    if (added && previous && hasLostSubgraphs(added.summary)) {
      return suspectLostSubgraphs(archive, previous, named)
    }
    const lossIds = check.losses.map((loss) => loss.id)
    return whole && { versionId: whole.id, lossIds, isNew: Boolean(added) }
  }

  /** Records the graph's id, and tells whether another graph has taken its place. */
  private async followGraphId(
    historyId: string,
    cause: CaptureRequest['cause'],
    { job, tab, check, sighting: { graphId } }: Step
  ): Promise<boolean> {
    const { catalog } = this.archive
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
