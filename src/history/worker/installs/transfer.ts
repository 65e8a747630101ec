/** Copies histories from one install's database into another's. */
import type { Bytes } from '@/workflow/files/bytes'

import { isGone, payloadKeys } from '../format/entries'
import type { Entry } from '../format/entries'
import { storeError } from '../format/errors'
import { isUntouched } from '../format/identity'
import { CATALOG } from '../format/ids'
import type { LocalStore } from '../local/localStore'
import { PARTITION_STORES } from '../local/transactions'
import type { Repository } from '../repository/repository'

interface Transfer {
  historyIds: string[]
  /** Whether what was deleted there is deleted here too: only within one install. */
  withDeletions: boolean
}

function isDeletion(entry: Entry): boolean {
  return isGone(entry) || (entry.kind === 'tabSet' && !entry.tabSet)
}

async function copyPartition(
  from: LocalStore,
  to: LocalStore,
  partitionId: string,
  isWanted: (entry: Entry) => boolean
): Promise<void> {
  const source = await from.read(partitionId)
  const entries = [...source.entries.values()].filter(isWanted)
  const keysOf = (all: Iterable<Entry>): Set<string> =>
    new Set([...all].flatMap(payloadKeys))
  const present = keysOf((await to.read(partitionId)).entries.values())
  const payloads: [string, Bytes][] = []
  for (const key of keysOf(entries)) {
    const bytes = present.has(key) ? undefined : await from.payload(key)
    if (bytes) payloads.push([key, bytes])
    if (from.fault) throw storeError('unsaved')
  }
  await to.write(partitionId, { entries, payloads })
  if (from.fault || to.fault) throw storeError('unsaved')
}

/**
 * Merges the histories, and the tab sets that refer to them, into `to`. It
 * rejects unless all is stored, and can be repeated. `from` is only read.
 */
export async function copyHistories(
  from: Repository,
  to: Repository,
  { historyIds, withDeletions }: Transfer
): Promise<void> {
  const isWanted = (entry: Entry): boolean => {
    if (isDeletion(entry)) return withDeletions
    if (entry.kind === 'history') return historyIds.includes(entry.history.id)
    if (entry.kind !== 'tabSet') return true
    const members = entry.tabSet?.entries ?? []
    return members.some(({ historyId }) => historyIds.includes(historyId))
  }
  for (const id of [CATALOG, ...historyIds]) {
    await copyPartition(from.localStore, to.localStore, id, isWanted)
  }
}

export async function historyIdsOf({
  localStore
}: Repository): Promise<string[]> {
  const ids = [...(await localStore.summaries()).keys()]
  return ids.filter((id) => id !== CATALOG)
}

/** Whether a history holds more than ComfyUI's default workflow, as it opened. */
export async function holdsWork(
  repository: Repository,
  historyId: string
): Promise<boolean> {
  const history = (await repository.catalog.get(historyId))?.history
  if (!history?.untouched) return history !== undefined
  const versions = (await repository.partition(historyId)).versions().length
  return !isUntouched({ ...history, versions })
}

/** The number of listed versions in `from` that `to` has never had. */
export async function countNew(
  from: Repository,
  to: Repository
): Promise<number> {
  let count = 0
  for (const id of await historyIdsOf(from)) {
    if (!(await holdsWork(from, id))) continue
    const versions = (await from.localStore.read(id)).versions()
    const { entries } = await to.partition(id)
    count += versions.filter((version) => !entries.has(version.id)).length
  }
  return count
}

function signatureOf(partitions: { id: string; revision: string }[]): string {
  return partitions
    .map(({ id, revision }) => id + revision)
    .sort()
    .join()
}

/** A text that changes with every write to the database. */
export async function revisionOf({ localStore }: Repository): Promise<string> {
  return signatureOf([...(await localStore.summaries()).values()])
}

/**
 * Empties a database whose content has been copied, unless another page has
 * written to it since `revision`. It is not deleted, because that would take
 * the inbox from a page that is still open.
 */
export async function emptyIfUnchanged(
  { localStore }: Repository,
  revision: string
): Promise<void> {
  await localStore.use(async (db) => {
    const tx = db.transaction(PARTITION_STORES, 'readwrite')
    const partitions = await tx.objectStore('shelves').getAll()
    const clearing =
      signatureOf(partitions) === revision ? PARTITION_STORES : []
    await Promise.all([
      ...clearing.map((store) => tx.objectStore(store).clear()),
      tx.done
    ])
  })
}
