import type { StorageFault } from '@/history/types'
import { keepRecent } from '@/util/recent'
import { createSerial } from '@/util/serial'
import type { Bytes } from '@/workflow/files/bytes'

import { partitionIdOf } from '../format/ids'
import { faultOf } from './database'
import type { Connection, Database } from './database'
import { Partition } from './partition'
import type { Batch, PartitionSummary } from './partition'
import {
  freeSpace,
  loadPartition,
  savePartition,
  summaryOf
} from './transactions'

const PARTITIONS_IN_MEMORY = 8

/**
 * The partitions in the browser's database. No call fails when the database does:
 * what cannot be written stays in memory, where it can be read, sent to the
 * server and written later, and `fault` says why.
 */
export class LocalStore {
  fault: StorageFault | undefined
  private readonly partitions = new Map<string, Partition>()
  private readonly inTurn = createSerial()

  constructor(
    private readonly connection: Connection,
    private readonly onChange: (isStored: boolean) => void
  ) {}

  /** The ids of the partitions in use. */
  get recent(): string[] {
    return [...this.partitions.keys()]
  }

  get hasUnsaved(): boolean {
    return this.unsaved().length > 0
  }

  /**
   * Returns the cached partition. Do not hold it across an `await`: a write from
   * another browser tab replaces it.
   */
  read(id: string): Promise<Partition> {
    return this.inTurn(() => this.load(id))
  }

  write(id: string, batch: Batch): Promise<void> {
    return this.inTurn(async () => {
      const partition = await this.load(id)
      partition.apply(batch)
      if (!partition.isSaved) await this.save(partition)
    })
  }

  /** Writes what an earlier fault left in memory. */
  recover(): Promise<void> {
    return this.inTurn(async () => {
      if (!this.fault) return
      for (const partition of this.unsaved()) await this.save(partition)
      await this.use(async () => undefined)
    })
  }

  async payload(key: string): Promise<Bytes | undefined> {
    const partition = this.partitions.get(partitionIdOf(key))
    return (
      partition?.unsaved.payloads.get(key) ??
      this.use((db) => db.get('payloads', key))
    )
  }

  summaries(): Promise<Map<string, PartitionSummary>> {
    return this.inTurn(async () => {
      const stored = await this.use((db) => db.getAll('shelves'))
      const cached = stored ? this.unsaved() : [...this.partitions.values()]
      const all = [...(stored ?? []), ...cached.map((it) => summaryOf(it, ''))]
      return new Map(all.map((summary) => [summary.id, summary]))
    })
  }

  /** The partitions that may have a run with this prompt id. */
  async partitionsWithRun(promptId: string): Promise<string[]> {
    const ids = await this.use((db) =>
      db.getAllKeysFromIndex('entries', 'promptId', promptId)
    )
    const cached = this.fault ? this.recent : []
    return [...(ids ?? []).map(partitionIdOf), ...cached]
  }

  /** Runs `work` on the database. If that fails, it sets `fault` and returns undefined. */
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

  private unsaved(): Partition[] {
    return [...this.partitions.values()].filter(({ isSaved }) => !isSaved)
  }

  private cache(partition: Partition): Partition {
    const mayDrop = ({ isSaved }: Partition): boolean => isSaved
    keepRecent(
      this.partitions,
      [partition.id, partition],
      PARTITIONS_IN_MEMORY,
      mayDrop
    )
    return partition
  }

  private async load(id: string): Promise<Partition> {
    const cached = this.partitions.get(id) ?? new Partition(id, undefined)
    return this.cache(
      (await this.use((db) => loadPartition(db, cached))) ?? cached
    )
  }

  private async save(partition: Partition): Promise<void> {
    const saved = await this.use(async (db) => {
      try {
        return this.cache(await savePartition(db, partition))
      } catch (error) {
        if (faultOf(error) !== 'quota') throw error
        if (partition.unusedPayloads().size === 0) throw error
        await freeSpace(db, partition)
        return this.cache(await savePartition(db, partition))
      }
    })
    this.onChange(saved !== undefined)
  }
}
