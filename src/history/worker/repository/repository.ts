import { parseJson } from '@/workflow/json'
import type { NamedWorkflow } from '@/workflow/types'

import { originalsOf } from '../format/entries'
import type { VersionEntry } from '../format/entries'
import { storeError } from '../format/errors'
import { shelfIdOf, versionIdOf } from '../format/ids'
import { thinned } from '../format/merge'
import { Catalog } from '../local/catalog'
import { Contents } from '../local/contents'
import type { Library } from '../local/localStore'
import type { Shelf } from '../local/partition'
import { ServerCopy } from '../sync/serverCopy'
import type { Remote } from '../sync/serverRequests'
import { originalsToRemove, versionsToRemove } from './retention'
import type { Limits } from './retention'

export function parseNamed(text: string): NamedWorkflow {
  return parseJson(text) as NamedWorkflow
}

function versionsThatRan(shelf: Shelf): Set<string> {
  return new Set(shelf.all('run').map(({ id }) => versionIdOf(id)))
}

/** The browser's copy and the server's, seen as one place to read from. */
export class Archive {
  limits: Limits = { maxVersions: Infinity, maxAgeDays: 0 }
  readonly catalog: Catalog
  readonly contents: Contents
  readonly server: ServerCopy

  constructor(
    readonly library: Library,
    remote: Remote,
    readonly now: () => number
  ) {
    this.catalog = new Catalog(library)
    this.contents = new Contents(library)
    this.server = new ServerCopy(library, this.contents, remote)
  }

  async shelf(id: string): Promise<Shelf> {
    await this.server.catchUp(id)
    return this.library.read(id)
  }

  async shelvesOf(historyId: string): Promise<Shelf[]> {
    const ids = await this.catalog.family(historyId)
    return Promise.all(ids.map((id) => this.shelf(id)))
  }

  async version(id: string): Promise<VersionEntry> {
    const version = (await this.shelf(shelfIdOf(id))).get('version', id)
    if (!version) throw storeError('missing')
    return version
  }

  /** Checked against its hash, and mended from the server if need be. */
  async text(versionId: string): Promise<string> {
    const read = async (): Promise<string | undefined> =>
      this.contents.read(await this.version(versionId))
    const text =
      (await read()) ?? (await this.server.repair(versionId).then(read))
    if (text === undefined) throw storeError('damaged')
    return text
  }

  /** Rejects unless the version is in the database or on the server. */
  async ensureStored(versionId: string): Promise<void> {
    const isStored = async (): Promise<boolean> => {
      const version = await this.version(versionId)
      const shelf = await this.library.read(shelfIdOf(versionId))
      return !shelf.unsaved.entries.has(versionId) || shelf.isOnServer(version)
    }
    if (await isStored()) return
    await this.server.sync()
    if (!(await isStored())) throw storeError('unsaved')
  }

  /** Nothing is removed while its successors may not be stored. */
  async applyRetention(shelfId: string, now: number): Promise<void> {
    if (this.library.fault) return
    const held = await this.catalog.heldVersions()
    const summaries =
      this.limits.maxAgeDays > 0 ? await this.library.summaries() : []
    const shelf = await this.library.read(shelfId)
    const context = {
      ...this.limits,
      now,
      timesOfUse: [...summaries.values()].map(({ updated }) => updated),
      held,
      ran: versionsThatRan(shelf)
    }
    const versions = shelf.versions()
    const removed = [
      ...versionsToRemove(versions, context),
      ...originalsToRemove(originalsOf(shelf), versions, context)
    ]
    if (removed.length === 0) return
    await this.library.write(shelfId, { entries: removed.map(thinned) })
  }
}
