import type { StorageFault } from '@/history/types'
import { keepRecent } from '@/util/recent'
import { createSerial } from '@/util/serial'
import type { Bytes } from '@/workflow/files/bytes'

import { shelfIdOf } from '../format/ids'
import { faultOf } from './database'
import type { Connection, Database } from './database'
import { Shelf } from './partition'
import type { Batch, ShelfSummary } from './partition'
import { freeSpace, loadShelf, saveShelf, summaryOf } from './transactions'

const SHELVES_IN_MEMORY = 8

/**
 * The shelves in the browser's database. No call fails when the database does:
 * what cannot be written stays in memory, where it can be read, sent to the
 * server and written later, and `fault` says why.
 */
export class Library {
  fault: StorageFault | undefined
  private readonly shelves = new Map<string, Shelf>()
  private readonly inTurn = createSerial()

  constructor(
    private readonly connection: Connection,
    private readonly onChange: (isStored: boolean) => void
  ) {}

  /** The ids of the shelves in use. */
  get recent(): string[] {
    return [...this.shelves.keys()]
  }

  get hasUnsaved(): boolean {
    return this.unsaved().length > 0
  }

  /** Read it before the next `await`: another page's write replaces it. */
  read(id: string): Promise<Shelf> {
    return this.inTurn(() => this.load(id))
  }

  write(id: string, batch: Batch): Promise<void> {
    return this.inTurn(async () => {
      const shelf = await this.load(id)
      shelf.apply(batch)
      if (!shelf.isSaved) await this.save(shelf)
    })
  }

  /** Writes what an earlier fault left in memory. */
  recover(): Promise<void> {
    return this.inTurn(async () => {
      if (!this.fault) return
      for (const shelf of this.unsaved()) await this.save(shelf)
      await this.use(async () => undefined)
    })
  }

  async payload(key: string): Promise<Bytes | undefined> {
    const shelf = this.shelves.get(shelfIdOf(key))
    return (
      shelf?.unsaved.payloads.get(key) ??
      this.use((db) => db.get('payloads', key))
    )
  }

  summaries(): Promise<Map<string, ShelfSummary>> {
    return this.inTurn(async () => {
      const stored = await this.use((db) => db.getAll('shelves'))
      const held = stored ? this.unsaved() : [...this.shelves.values()]
      const all = [...(stored ?? []), ...held.map((it) => summaryOf(it, ''))]
      return new Map(all.map((summary) => [summary.id, summary]))
    })
  }

  /** The shelves that may have a run with this prompt id. */
  async shelvesWithRun(promptId: string): Promise<string[]> {
    const ids = await this.use((db) =>
      db.getAllKeysFromIndex('entries', 'promptId', promptId)
    )
    const held = this.fault ? this.recent : []
    return [...(ids ?? []).map(shelfIdOf), ...held]
  }

  /** Gives `undefined`, and sets `fault`, if the database fails. */
  async use<Result>(
    work: (db: Database) => Promise<Result>
  ): Promise<Result | undefined> {
    const attempt = async (): Promise<Result> =>
      work(await this.connection.open())
    try {
      const result = await attempt().catch((error: unknown) => {
        if (faultOf(error) !== 'closed') throw error
        this.connection.close()
        return attempt()
      })
      if (!this.hasUnsaved) this.setFault(undefined)
      return result
    } catch (error) {
      this.setFault(faultOf(error))
      return undefined
    }
  }

  private setFault(fault: StorageFault | undefined): void {
    if (fault === this.fault) return
    this.fault = fault
    this.onChange(false)
  }

  private unsaved(): Shelf[] {
    return [...this.shelves.values()].filter(({ isSaved }) => !isSaved)
  }

  private hold(shelf: Shelf): Shelf {
    const mayDrop = ({ isSaved }: Shelf): boolean => isSaved
    keepRecent(this.shelves, [shelf.id, shelf], SHELVES_IN_MEMORY, mayDrop)
    return shelf
  }

  private async load(id: string): Promise<Shelf> {
    const held = this.shelves.get(id) ?? new Shelf(id, undefined)
    return this.hold((await this.use((db) => loadShelf(db, held))) ?? held)
  }

  private async save(shelf: Shelf): Promise<void> {
    const saved = await this.use(async (db) => {
      try {
        return this.hold(await saveShelf(db, shelf))
      } catch (error) {
        if (faultOf(error) !== 'quota') throw error
        if (shelf.unusedPayloads().size === 0) throw error
        await freeSpace(db, shelf)
        return this.hold(await saveShelf(db, shelf))
      }
    })
    this.onChange(saved !== undefined)
  }
}
