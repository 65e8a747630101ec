import { parseNamed } from './archive'
import type { Archive } from './archive'
import { storeCapture } from './captures'
import { versionsBefore } from './clocks'
import type { VersionEntry } from './entries'
import type { Job, JobResult } from './jobs'
import type { TabMemory } from './placement'
import { ensureHistory, findHistory, historiesOf } from './resolver'
import { stateOf } from './state'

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
    if ('text' in job) return this.see(job, tab, isLate)

    const { catalog } = this.archive
    const ids = await historiesOf(this.archive, job)
    if (job.kind === 'move') await catalog.move(ids, job.to, job.time)
    else
      for (const id of ids)
        await catalog.update(id, { deleted: true }, job.time)
    return { historyId: ids[0] }
  }

  private async see(
    job: Extract<Job, { text: string }>,
    tab: TabMemory,
    isLate: boolean
  ): Promise<JobResult> {
    const { archive } = this
    const { subject, time } = job
    const named = parseNamed(job.text)
    const state = stateOf(named)
    const liveId = named.workflow.id
    const graphId = subject.saved ? subject.fileGraphId : liveId
    const sighting = { subject, time, state, graphId }
    const found = (tab.historyId = await findHistory(archive, {
      ...sighting,
      graphId: subject.fileGraphId ?? graphId
    }))

    const isBlankTab = !found && named.workflow.nodes.length === 0
    if (job.kind === 'find' || (isBlankTab && job.cause === 'load')) {
      const versions = found ? (await archive.shelf(found)).versions() : []
      tab.versionId = versions.find((it) => it.state === state)?.id
      tab.graphId = liveId
      return { historyId: found, versionId: tab.versionId }
    }

    const historyId = (tab.historyId = found ?? subject.key)
    await ensureHistory(archive, historyId, sighting)
    const shelf = await archive.shelf(historyId)
    const id = `${historyId}-${job.id}`
    if (shelf.entries.has(id)) return { historyId, versionId: id }
    const before = (all: VersionEntry[]): VersionEntry[] =>
      isLate ? versionsBefore(all, time, archive.now()) : all
    const versions = before(shelf.versions())
    // The histories of one file are shown as one, so a version follows them all.
    const follows = (await archive.shelvesOf(historyId)).flatMap((it) =>
      before(it.versions()).slice(0, 1)
    )

    // The id of an open graph can be new at each load, so a load goes by its file's.
    const knownId = (await archive.catalog.get(historyId))?.graphId
    const [oldId, newId] =
      job.cause === 'load' ? [knownId, graphId] : [tab.graphId, liveId]
    const hasOtherId = Boolean(oldId && newId && oldId !== newId)
    if (!subject.saved || job.cause === 'load' || job.cause === 'save') {
      await archive.catalog.update(historyId, { graphId }, time)
    }
    await storeCapture(archive, {
      ...job,
      id,
      historyId,
      named,
      state,
      versions,
      follows,
      hasOtherId,
      tab
    })
    tab.graphId = liveId
    return { historyId, versionId: tab.versionId }
  }
}
