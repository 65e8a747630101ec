import { summarize } from '@/workflow/summary'
import type { NamedWorkflow } from '@/workflow/types'

import type { Cause } from '../types'
import { parseNamed } from './archive'
import type { Archive } from './archive'
import { asciiJson } from './codec'
import type { Entry, VersionEntry } from './entries'
import { runId } from './ids'
import type { CaptureRequest, Job, JobResult } from './jobs'
import { thinned, withLabels } from './merge'
import { isFoldable, storedEquivalent, withCause } from './placement'
import type { TabMemory } from './placement'
import { ensureHistory, findHistory, historiesOf } from './resolver'
import type { Batch } from './shelf'
import { differInSizesOnly, sameContent, stateOf } from './state'

interface Capture extends CaptureRequest {
  id: string
  time: number
  historyId: string
  named: NamedWorkflow
  state: string
  /** Those that came before it, newest first. */
  versions: VersionEntry[]
  tab: TabMemory
}

interface Outcome extends Batch {
  version: VersionEntry
}

/** Turns what happens to workflows into versions. Takes one job at a time. */
export class Recorder {
  private readonly tabs = new Map<string, TabMemory>()

  constructor(private readonly archive: Archive) {}

  /** A job that `isLate` comes from a page that has closed. */
  async record(job: Job, isLate = false): Promise<JobResult> {
    const tab = this.tabs.get(job.subject.key) ?? {}
    this.tabs.set(job.subject.key, tab)
    const subject = {
      ...job.subject,
      historyId: job.subject.historyId ?? tab.historyId
    }
    if (job.kind === 'capture' || job.kind === 'find') {
      return this.see({ ...job, subject }, tab, isLate)
    }
    const { catalog } = this.archive
    const ids = await historiesOf(this.archive, { ...job, subject })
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
    const named = parseNamed(job.text)
    const state = stateOf(named)
    const { id } = named.workflow
    const sighting = {
      ...job,
      state,
      graphId: typeof id === 'string' ? id : undefined
    }
    const found = await findHistory(this.archive, sighting)
    tab.historyId = found
    const isBlankTab = !found && named.workflow.nodes.length === 0
    if (job.kind === 'find' || (isBlankTab && job.cause === 'load')) {
      const versions = found ? (await this.archive.shelf(found)).versions() : []
      const same = versions.find((version) => version.state === state)
      return { historyId: found, versionId: same?.id }
    }
    if (!found && job.cause === 'settle') return {}

    const historyId = (tab.historyId = found ?? job.subject.key)
    await ensureHistory(this.archive, historyId, sighting)
    const shelf = await this.archive.shelf(historyId)
    const versionId = `${historyId}-${job.id}`
    if (shelf.entries.has(versionId)) return { historyId, versionId }
    const versions = shelf
      .versions()
      .filter(({ time }) => !isLate || time <= job.time)
    await this.store({ ...job, historyId, named, state, versions, tab })
    tab.graphId = sighting.graphId
    return { historyId, versionId: tab.versionId }
  }

  private async store(capture: Capture): Promise<void> {
    const { historyId, cause, name, run, time, tab } = capture
    const same = await this.equivalent(capture)
    if (cause === 'settle') return
    const {
      version,
      entries = [],
      payloads
    } = same
      ? { version: withCause(same, cause) }
      : await this.add(capture, cause)
    const added: Entry[] = [withLabels(version, { name }, time), ...entries]
    if (run) {
      const id = runId(version.id, run.promptId)
      added.push({
        kind: 'run',
        id,
        stamp: 0,
        time,
        outcome: 'pending',
        ...run
      })
    }
    await this.archive.library.write(historyId, { entries: added, payloads })
    if (tab.versionId !== version.id && tab.settled !== capture.state) {
      tab.settled = undefined
    }
    tab.versionId = version.id
    if (!same) await this.archive.applyRetention(historyId)
  }

  /** A damaged version does not count: the state would then be stored nowhere. */
  private async equivalent(
    capture: Capture
  ): Promise<VersionEntry | undefined> {
    const { versions, state, cause, tab } = capture
    const same = storedEquivalent(versions, state, capture, tab)
    if (same) return (await this.read(same)) && same
    const previous = previousOf(capture)
    if (cause !== 'load' && cause !== 'settle') return undefined
    if (!previous || !sameContent(previous.state, state)) return undefined
    const before = await this.read(previous)
    if (!before || !differInSizesOnly(before, capture.named)) return undefined
    tab.settled = state
    tab.versionId = previous.id
    return previous
  }

  private async add(capture: Capture, cause: Cause): Promise<Outcome> {
    const { historyId, named, state, versions, tab } = capture
    const { contents, library } = this.archive
    const folded = await this.versionToFold(capture)
    const entries: Entry[] = folded ? [thinned(folded)] : []
    const previous = folded ? versions[1] : previousOf(capture)
    const before = await this.read(previous)
    if (folded && before && previous?.state === state) {
      return { version: previous, entries }
    }
    // A file without an id gets a new one at each load, and is no other for it.
    if (before && tab.graphId === named.workflow.id)
      before.workflow.id = tab.graphId
    const summary = summarize(before, named)
    if (previous && summary.scope === 'replaced') {
      entries.push(
        withLabels(previous, { beforeReplacement: true }, capture.time)
      )
    }
    const id = `${historyId}-${capture.id}`
    const time = Math.max(capture.time, (versions[0]?.time ?? 0) + 1)
    const shelf = await library.read(historyId)
    const { fields, payloads } = await contents.pack(
      shelf,
      id,
      asciiJson(capture.text)
    )
    const version = { id, time, cause, summary, state, ...fields }
    return { version: { kind: 'version', ...version }, entries, payloads }
  }

  private async versionToFold(
    capture: Capture
  ): Promise<VersionEntry | undefined> {
    const { library, catalog } = this.archive
    const [newest, older] = capture.versions
    if (capture.cause !== 'edit' || library.fault || !newest || !older)
      return undefined
    const folds =
      newest.id === capture.tab.versionId &&
      [newest, older].every(({ state }) => sameContent(state, capture.state)) &&
      isFoldable(newest, await catalog.heldVersions())
    return folds ? newest : undefined
  }

  private async read(
    version?: VersionEntry
  ): Promise<NamedWorkflow | undefined> {
    const text = version && (await this.archive.contents.read(version))
    return text === undefined ? undefined : parseNamed(text)
  }
}

/** The newest version may be another page's, which this tab never showed. */
function previousOf({ versions, tab }: Capture): VersionEntry | undefined {
  return versions.find(({ id }) => id === tab.versionId) ?? versions[0]
}
