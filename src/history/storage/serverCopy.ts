import { createSerial } from '@/util/serial'

import type { ServerState } from '../types'
import { CATALOG, shelfIdOf } from './ids'
import type { Library } from './library'
import { isOurFile } from './serverFile'
import { listingOf } from './shelf'
import type { ListedFile, ShelfSummary } from './shelf'
import type { Remote, ShelfSync } from './shelfSync'

/** How long the browser's own work waits for a server that is slow to answer. */
const PATIENCE = 4000

type Listing = Map<string, ListedFile[]>

function patiently(work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE)
    void work.catch(() => undefined).then(() => resolve(clearTimeout(timer)))
  })
}

/** Keeps every shelf and the folder on the server in agreement. */
export class ServerCopy {
  isEnabled = false
  bytes = 0
  private isReachable: boolean | undefined
  private waiting: Promise<void> | undefined
  private lastListing: Promise<Listing> | undefined
  private readonly firstPulls = new Map<string, Promise<unknown>>()
  /** The revision at which all that a shelf had left to send was damaged. */
  private readonly exhausted = new Map<string, string | undefined>()
  private readonly inTurn = createSerial()

  constructor(
    private readonly library: Library,
    private readonly shelves: ShelfSync,
    private readonly remote: Remote
  ) {}

  hasUnsent({ id, unsent, revision }: ShelfSummary): boolean {
    return this.isEnabled && unsent && this.exhausted.get(id) !== revision
  }

  stateOf(summaries: ShelfSummary[]): ServerState {
    if (!this.isEnabled) return 'off'
    if (this.isReachable === false) return 'unreachable'
    if (this.shelves.newer.size > 0) return 'newer'
    const isBehind = summaries.some((summary) => this.hasUnsent(summary))
    return isBehind || !this.isReachable ? 'behind' : 'current'
  }

  /** Ends after a whole pass that began after the call. Never rejects. */
  sync(): Promise<void> {
    return (this.waiting ??= this.inTurn(async () => {
      this.waiting = undefined
      if (!this.isEnabled) return
      try {
        // If another page has just merged files, the new one is not listed.
        if (!(await this.pass())) await this.pass()
        this.isReachable = true
      } catch {
        this.isReachable = false
      }
    }))
  }

  /** Fetches a shelf ahead of the others, the first time that it is needed. */
  async catchUp(shelfId: string): Promise<void> {
    if (!this.isEnabled) return
    if (!this.firstPulls.has(shelfId)) {
      const listing = this.lastListing ?? this.list()
      const pull = listing.then((files) =>
        this.shelves.pull(shelfId, files.get(shelfId) ?? [])
      )
      this.firstPulls.set(shelfId, patiently(pull))
    }
    await this.firstPulls.get(shelfId)
  }

  async repair(id: string): Promise<void> {
    if (!this.isEnabled) return
    await this.sync()
    await this.shelves.repair(id).catch(() => undefined)
  }

  private list(): Promise<Listing> {
    const listing = this.remote.list().then((files) => {
      const byShelf: Listing = new Map()
      this.bytes = 0
      for (const file of files.filter(({ name }) => isOurFile(name))) {
        const shelfId = shelfIdOf(file.name)
        byShelf.set(shelfId, [...(byShelf.get(shelfId) ?? []), file])
        this.bytes += file.size
      }
      return byShelf
    })
    this.lastListing = listing
    return listing
  }

  private async pass(): Promise<boolean> {
    const listing = await this.list()
    const summaries = await this.library.summaries()
    const inUse = this.library.recent.toReversed()
    const ids = [CATALOG, ...inUse, ...summaries.keys(), ...listing.keys()]
    let isComplete = true
    let hasWritten = false
    for (const id of new Set(ids)) {
      const listed = listing.get(id) ?? []
      const known = summaries.get(id)
      const agrees = !known?.unsent && known?.listing === listingOf(listed)
      if (agrees && !inUse.includes(id)) continue
      if (!(await this.shelves.pull(id, listed))) {
        isComplete = false
        continue
      }
      await this.shelves.forgetUnlisted(id, listed)
      const before = listingOf((await this.library.read(id)).files.values())
      await this.push(id)
      const after = listingOf((await this.library.read(id)).files.values())
      hasWritten ||= before !== after
    }
    if (hasWritten) await this.list()
    return isComplete
  }

  private async push(shelfId: string): Promise<void> {
    const damaged = new Set(
      (await this.shelves.push(shelfId)).map((it) => it.id)
    )
    if (damaged.size === 0) return
    const shelf = await this.library.read(shelfId)
    const isExhausted = [...shelf.entries.values()].every(
      (entry) => damaged.has(entry.id) || shelf.isOnServer(entry)
    )
    if (isExhausted) this.exhausted.set(shelfId, shelf.revision)
  }
}
