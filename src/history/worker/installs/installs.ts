/**
 * The installs whose histories this browser holds, each in a database of its
 * own. Only the page's install is synced and thinned.
 */
import { deleteDB } from 'idb'

import type { OtherInstall } from '@/history/types'

import { isUntouched } from '../format/identity'
import { CATALOG } from '../format/ids'
import {
  databaseNames,
  foreignId,
  LEGACY,
  splitId
} from '../format/installNames'
import type { DatabaseNames } from '../format/installNames'
import { Connection } from '../local/database'
import { LocalStore } from '../local/localStore'
import { overviewOf } from '../repository/listings'
import { Repository } from '../repository/repository'
import type { Remote } from '../sync/serverRequests'
import { InstallNotes } from './installNotes'
import { findShare } from './legacyShare'
import {
  copyHistories,
  emptyIfUnchanged,
  historyIdsOf,
  holdsWork,
  revisionOf
} from './transfer'

export interface InstallsOptions {
  /** The page's install. */
  install: { id: string; aliases: string[]; user: string }
  /** Starts the names of the databases. */
  prefix?: string
  remote: Remote
  /** `isStored` if a database was written to, which other pages want to know. */
  onChange(isStored: boolean): void
  now?: () => number
}

export class Installs {
  readonly ownId: string
  readonly notes: InstallNotes
  private readonly names: DatabaseNames
  private readonly opened = new Map<string, [Repository, Connection]>()
  private isMigrated = false
  private hasOffer = false

  constructor(private readonly options: InstallsOptions) {
    this.ownId = options.install.id
    this.names = databaseNames(options.install.user, options.prefix)
    this.notes = new InstallNotes(this.names.notes)
  }

  get own(): Repository {
    return this.get(this.ownId)
  }

  get inUse(): Repository[] {
    return [...this.opened.values()].map(([repository]) => repository)
  }

  /** Returns the page's install id for any of its aliases, and other ids unchanged. */
  resolve(install: string): string {
    return this.options.install.aliases.includes(install) ? this.ownId : install
  }

  get(install: string): Repository {
    const [known] = this.opened.get(install) ?? []
    if (known) return known
    const { remote, onChange, now = Date.now } = this.options
    const connection = new Connection(
      this.names.of(install),
      () => void localStore.recover()
    )
    const localStore = new LocalStore(connection, onChange)
    const repository = new Repository(localStore, remote, now)
    this.opened.set(install, [repository, connection])
    return repository
  }

  /**
   * Returns the repository and local id for an id from the page, and the way back,
   * `toPage`.
   */
  locate(pageId: string): {
    repository: Repository
    id: string
    toPage: (id: string) => string
  } {
    const { install, id } = splitId(pageId)
    return {
      repository: install ? this.get(install) : this.own,
      id,
      toPage: (found) => (install ? foreignId(install, found) : found)
    }
  }

  /** The other installs that have a database in this browser. */
  async otherIds(): Promise<string[]> {
    const databases = await globalThis.indexedDB?.databases().catch(() => [])
    return (databases ?? [])
      .flatMap(({ name = '' }) => this.names.installOf(name) ?? [])
      .filter((id) => id !== this.ownId)
  }

  /** Returns the other installs that have histories of this user, the last used first. */
  async others(): Promise<OtherInstall[]> {
    const { user } = this.options.install
    const others: OtherInstall[] = []
    for (const id of await this.otherIds()) {
      if (((await this.notes.install(id))?.user ?? user) !== user) continue
      const { histories, status } = await overviewOf(this.get(id))
      const listed = histories.filter((history) => !isUntouched(history))
      if (listed.length === 0) continue
      others.push({
        id,
        isLegacy: id === LEGACY,
        histories: listed.map((history) => ({
          ...history,
          id: foreignId(id, history.id),
          open: false
        })),
        versions: listed.reduce((sum, { versions }) => sum + versions, 0),
        updated: Math.max(...listed.map(({ updated }) => updated)),
        bytes: status.browserBytes
      })
    }
    return others.sort((a, b) => b.updated - a.updated)
  }

  /** Migrates unless that has succeeded before. If the server is away, a later call tries again. */
  async migrateOnce(): Promise<void> {
    this.isMigrated ||= await this.migrate().then(
      () => true,
      () => false
    )
  }

  /** Copies this install's histories from the databases of 0.1 and of its earlier ids. */
  private async migrate(): Promise<void> {
    const { own, ownId, notes } = this
    const { install, remote } = this.options
    await notes.update(ownId, { user: install.user })
    for (const id of await this.otherIds()) {
      if (id !== LEGACY && !install.aliases.includes(id)) continue
      const from = this.get(id)
      const revision = await revisionOf(from)
      const done = id === LEGACY && (await notes.install(ownId))?.migrated
      if (revision === '' || revision === done) continue
      const { historyIds, isSoleOwner } =
        id === LEGACY
          ? await findShare(from, remote, own.server.isEnabled)
          : { historyIds: await historyIdsOf(from), isSoleOwner: true }
      await copyHistories(from, own, { historyIds, withDeletions: true })
      if (id === LEGACY) await notes.update(ownId, { migrated: revision })
      if (isSoleOwner) await emptyIfUnchanged(from, revision)
    }
  }

  /** Decides whether `takeOffer` has an offer. Call it before the first capture makes a history. */
  async prepareOffer(): Promise<void> {
    this.hasOffer = await this.isOfferDue()
  }

  /** Returns, only once, the install whose histories an empty install is offered. */
  async takeOffer(): Promise<OtherInstall | undefined> {
    const [latest] = this.hasOffer ? await this.others() : []
    this.hasOffer = false
    if (latest) await this.notes.update(this.ownId, { wasOffered: true })
    return latest
  }

  /** Whether this install has no history yet, and has not been offered another's. */
  private async isOfferDue(): Promise<boolean> {
    const { own, ownId, notes } = this
    if ((await notes.install(ownId))?.wasOffered) return false
    if ((await this.otherIds()).length === 0) return false
    await own.server.pullOnce(CATALOG)
    for (const { history } of await own.catalog.histories()) {
      if (await holdsWork(own, history.id)) return false
    }
    return true
  }

  /** Copies another install's histories into the page's. The other keeps them. */
  async bringHere(install: string): Promise<void> {
    const from = this.get(install)
    const historyIds = await historyIdsOf(from)
    await copyHistories(from, this.own, { historyIds, withDeletions: false })
    await this.notes.reassignDrafts(install, this.ownId)
  }

  /** Deletes another install's database. Its folder on its server is not touched. */
  async remove(install: string): Promise<void> {
    if (install === this.ownId) return
    this.opened.get(install)?.[1].close()
    this.opened.delete(install)
    await deleteDB(this.names.of(install))
    this.options.onChange(true)
  }
}
