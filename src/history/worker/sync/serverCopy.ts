import type { StorageStatus } from '@/history/types'
import { coalesce } from '@/util/coalesce'

import { CATALOG, partitionIdOf } from '../format/ids'
import { isOurFile } from '../format/serverFile'
import type { Contents } from '../local/contents'
import type { LocalStore } from '../local/localStore'
import { listingOf } from '../local/partition'
import type { ListedFile, PartitionSummary } from '../local/partition'
import { unsentEntries } from '../local/serverFiles'
import { PartitionSync } from './partitionSync'
import { failureOf } from './serverRequests'
import type { Failure, Remote } from './serverRequests'
import { Uploader } from './uploader'

/** How long other work waits for a server that is slow to answer. */
const BRIEF_WAIT = 4000

type Listing = Map<string, ListedFile[]>

/** How a partition's last sync ended. */
interface Outcome {
  failures: Failure[]
  /** The number of versions that the server will not take for their size. */
  tooLarge: number
  /** The revision at which it had nothing left that could be sent. */
  exhaustedAt?: string
}

/** Resolves when `work` ends or `BRIEF_WAIT` has passed. It never rejects. */
function waitBriefly(work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, BRIEF_WAIT)
    void work.catch(() => undefined).then(() => resolve(clearTimeout(timer)))
  })
}

/** Keeps every partition and the folder on the server in agreement. */
export class ServerCopy {
  isEnabled = false
  bytes = 0
  /** How the last pass ended. Undefined before the first. */
  private lastPass: Failure | 'done' | undefined
  private lastListing: Promise<Listing> | undefined
  private readonly firstPulls = new Map<string, Promise<unknown>>()
  private readonly outcomes = new Map<string, Outcome>()
  private readonly uploader: Uploader
  private readonly partitions: PartitionSync

  constructor(
    private readonly localStore: LocalStore,
    contents: Contents,
    private readonly remote: Remote
  ) {
    this.uploader = new Uploader(localStore, contents, remote)
    this.partitions = new PartitionSync(localStore, this.uploader, remote)
  }

  /** Whether another sync could achieve anything for these partitions. */
  hasWork(summaries: PartitionSummary[]): boolean {
    const hasUnsent = ({ id, unsent, revision }: PartitionSummary): boolean =>
      unsent && this.outcomes.get(id)?.exhaustedAt !== revision
    const hasFailed = [...this.outcomes.values()].some(
      ({ failures }) => failures.length > 0
    )
    return this.isEnabled && (hasFailed || summaries.some(hasUnsent))
  }

  statusOf(
    summaries: PartitionSummary[]
  ): Pick<StorageStatus, 'server' | 'refusal' | 'tooLarge'> {
    if (!this.isEnabled) return { server: 'off' }
    const { lastPass = 'done' } = this
    const outcomes = [...this.outcomes.values()]
    const failures =
      lastPass === 'done' ? outcomes.flatMap((it) => it.failures) : [lastPass]
    const refusal = failures.find((failure) => failure !== 'unreachable')
    const tooLarge = outcomes.reduce((sum, it) => sum + it.tooLarge, 0)
    if (refusal) return { server: 'refused', refusal }
    if (failures.length > 0) return { server: 'unreachable' }
    if (this.partitions.newer.size > 0) return { server: 'newer' }
    if (tooLarge > 0) return { server: 'tooLarge', tooLarge }
    const isBehind = !this.lastPass || this.hasWork(summaries)
    return { server: isBehind ? 'behind' : 'current' }
  }

  /** Syncs all partitions, in a pass that begins after the call. It never rejects. */
  readonly sync = coalesce(async () => {
    if (!this.isEnabled) return
    try {
      // If another page has just merged files, the new one is not listed.
      if (!(await this.pass())) await this.pass()
      this.lastPass = 'done'
    } catch (error) {
      this.lastPass = failureOf(error, 'list')
    }
  })

  /** Has the next sync offer the server what it found too large. */
  forgetLimit(): void {
    this.uploader.forgetLimit()
  }

  /** Fetches a partition ahead of the others, the first time that it is needed. */
  async pullOnce(partitionId: string): Promise<void> {
    if (!this.isEnabled) return
    if (!this.firstPulls.has(partitionId)) {
      const listing = this.lastListing ?? this.list()
      const pull = listing.then((files) =>
        this.partitions.pull(partitionId, files.get(partitionId) ?? [])
      )
      this.firstPulls.set(partitionId, waitBriefly(pull))
    }
    await this.firstPulls.get(partitionId)
  }

  async repair(id: string): Promise<void> {
    if (!this.isEnabled) return
    await this.sync()
    await this.partitions.repair(id).catch(() => undefined)
  }

  private list(): Promise<Listing> {
    const listing = this.remote.list().then((files) => {
      const byPartition: Listing = new Map()
      this.bytes = 0
      for (const file of files.filter(({ name }) => isOurFile(name))) {
        const partitionId = partitionIdOf(file.name)
        byPartition.set(partitionId, [
          ...(byPartition.get(partitionId) ?? []),
          file
        ])
        this.bytes += file.size
      }
      return byPartition
    })
    this.lastListing = listing
    return listing
  }

  private async pass(): Promise<boolean> {
    const listing = await this.list()
    const summaries = await this.localStore.summaries()
    const inUse = this.localStore.recent.toReversed()
    const ids = [CATALOG, ...inUse, ...summaries.keys(), ...listing.keys()]
    const syncs: Promise<'unchanged' | 'written' | 'stale'>[] = []
    let isAborted = false
    for (const id of new Set(ids)) {
      const listed = listing.get(id) ?? []
      const known = summaries.get(id)
      const agrees = !known?.unsent && known?.listing === listingOf(listed)
      if (agrees && !inUse.includes(id)) {
        this.outcomes.delete(id)
        continue
      }
      const sync = this.syncPartition(id, listed)
      syncs.push(sync)
      // A partition whose request hangs goes on beside the next ones.
      await waitBriefly(sync.catch(() => (isAborted = true)))
      if (isAborted) break
    }
    await Promise.allSettled(syncs)
    const results = await Promise.all(syncs)
    for (const id of this.outcomes.keys()) {
      if (!ids.includes(id)) this.outcomes.delete(id)
    }
    if (results.includes('written')) await this.list()
    return !results.includes('stale')
  }

  private async syncPartition(
    id: string,
    listed: ListedFile[]
  ): Promise<'unchanged' | 'written' | 'stale'> {
    const { localStore, partitions, uploader } = this
    const failures: Failure[] = []
    if (!(await partitions.pull(id, listed, failures))) return 'stale'
    await partitions.forgetUnlisted(id, listed)
    const before = listingOf((await localStore.read(id)).files.values())
    const damaged = await partitions.push(id, failures)

    const partition = await localStore.read(id)
    const unsent = unsentEntries(partition).filter((it) => !damaged.has(it.id))
    const tooLarge = unsent.filter((it) => uploader.isTooLarge(it)).length
    const isExhausted = failures.length === 0 && tooLarge === unsent.length
    this.outcomes.set(id, {
      failures,
      tooLarge,
      ...(isExhausted && { exhaustedAt: partition.revision })
    })
    return before === listingOf(partition.files.values())
      ? 'unchanged'
      : 'written'
  }
}
