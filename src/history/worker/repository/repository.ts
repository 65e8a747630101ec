import { parseJson } from '@/workflow/json'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

import { newestFirst } from '../format/clocks'
import { originalsOf } from '../format/entries'
import type { VersionEntry } from '../format/entries'
import { storeError } from '../format/errors'
import { partitionIdOf, versionIdOf } from '../format/ids'
import { thinned } from '../format/merge'
import { Catalog } from '../local/catalog'
import { Contents } from '../local/contents'
import type { LocalStore } from '../local/localStore'
import type { Partition } from '../local/partition'
import { ServerCopy } from '../sync/serverCopy'
import type { Remote } from '../sync/serverRequests'
import { originalsToThin, versionsToThin } from './retention'
import type { Limits } from './retention'

export function parseVersionText(text: string): WorkflowWithWidgetNames {
  return parseJson(text) as WorkflowWithWidgetNames
}

function versionsThatRan(partition: Partition): Set<string> {
  return new Set(partition.all('run').map(({ id }) => versionIdOf(id)))
}

/** Returns the id of the version that a later failure will be compared with. */
function lastGoodVersion(partition: Partition): string | undefined {
  const [run] = partition
    .all('run')
    .filter(({ outcome, partial }) => outcome === 'success' && !partial)
    .sort(newestFirst)
  return run && versionIdOf(run.id)
}

/**
 * One install's histories. It reads from the browser's database, and fetches from
 * the server copy what is missing or damaged there.
 */
export class Repository {
  limits: Limits = { maxVersions: Infinity, maxAgeDays: 0 }
  readonly catalog: Catalog
  readonly contents: Contents
  readonly server: ServerCopy

  constructor(
    readonly localStore: LocalStore,
    remote: Remote,
    readonly now: () => number
  ) {
    this.catalog = new Catalog(localStore)
    this.contents = new Contents(localStore)
    this.server = new ServerCopy(localStore, this.contents, remote)
  }

  async partition(id: string): Promise<Partition> {
    await this.server.pullOnce(id)
    return this.localStore.read(id)
  }

  async partitionsOf(historyId: string): Promise<Partition[]> {
    const ids = await this.catalog.idsForSameFile(historyId)
    return Promise.all(ids.map((id) => this.partition(id)))
  }

  async version(id: string): Promise<VersionEntry> {
    const version = (await this.partition(partitionIdOf(id))).get('version', id)
    if (!version) throw storeError('missing')
    return version
  }

  /**
   * Returns a version's JSON. If it fails its hash check, it is repaired from the
   * server.
   */
  async text(versionId: string): Promise<string> {
    const read = async (): Promise<string | undefined> =>
      this.contents.read(await this.version(versionId))
    const text =
      (await read()) ?? (await this.server.repair(versionId).then(read))
    if (text === undefined) throw storeError('damaged')
    return text
  }

  /** Like `text`, but returns the parsed workflow. */
  async workflow(versionId: string): Promise<WorkflowWithWidgetNames> {
    return parseVersionText(await this.text(versionId))
  }

  /** Returns a version's workflow from the browser's copy, or undefined if that is damaged. */
  async localWorkflow(
    version: VersionEntry | undefined
  ): Promise<WorkflowWithWidgetNames | undefined> {
    const text = version && (await this.contents.read(version))
    return text ? parseVersionText(text) : undefined
  }

  /** Rejects unless the version is in the database or on the server. */
  async ensureStored(versionId: string): Promise<void> {
    const isStored = async (): Promise<boolean> => {
      const version = await this.version(versionId)
      const partition = await this.localStore.read(partitionIdOf(versionId))
      return (
        !partition.unsaved.entries.has(versionId) ||
        partition.isOnServer(version)
      )
    }
    if (await isStored()) return
    await this.server.sync()
    if (!(await isStored())) throw storeError('unsaved')
  }

  /**
   * Removes the versions that exceed the limits. It does nothing during a storage
   * fault, when the newer versions may not be stored.
   */
  async applyRetention(partitionId: string, now: number): Promise<void> {
    if (this.localStore.fault) return
    const held = await this.catalog.heldVersions()
    const summaries =
      this.limits.maxAgeDays > 0 ? await this.localStore.summaries() : []
    const partition = await this.localStore.read(partitionId)
    const lastGood = lastGoodVersion(partition)
    if (lastGood) held.add(lastGood)
    const context = {
      ...this.limits,
      now,
      timesOfUse: [...summaries.values()].map(({ updated }) => updated),
      held,
      ran: versionsThatRan(partition)
    }
    const versions = partition.versions()
    const removed = [
      ...versionsToThin(versions, context),
      ...originalsToThin(originalsOf(partition), versions, context)
    ]
    if (removed.length === 0) return
    await this.localStore.write(partitionId, { entries: removed.map(thinned) })
  }
}
