/** Reading and writing a partition in IndexedDB, each in one transaction. */
import type { IDBPTransaction } from 'idb'

import { sameBytes } from '../format/codec'
import { bytesOf, isEntry, isGone } from '../format/entries'
import { newId } from '../format/ids'
import type { Database, Schema } from './database'
import { listingOf, Partition } from './partition'
import type { PartitionSummary } from './partition'
import { hasUnsent } from './serverFiles'

/** The object stores that hold partitions. `shelves` has their summaries. */
export const PARTITION_STORES = [
  'entries',
  'payloads',
  'shelves',
  'files'
] as const

type Transaction<Mode extends IDBTransactionMode> = IDBPTransaction<
  Schema,
  typeof PARTITION_STORES,
  Mode
>

export function summaryOf(
  partition: Partition,
  revision: string
): PartitionSummary {
  const versions = partition.versions()
  return {
    id: partition.id,
    revision,
    unsent: hasUnsent(partition),
    versions: versions.length,
    updated: versions[0]?.time ?? 0,
    bytes: bytesOf(partition.entries.values()),
    listing: listingOf(partition.files.values())
  }
}

/** Returns `cached` if no other page has written since, and otherwise a fresh copy. */
async function refresh(
  tx: Transaction<'readonly' | 'readwrite'>,
  cached: Partition
): Promise<Partition> {
  const revision =
    (await tx.objectStore('shelves').get(cached.id))?.revision ?? ''
  if (revision === cached.revision) return cached
  const range = IDBKeyRange.bound(`${cached.id}-`, `${cached.id}-\uffff`)
  const [entries, files] = await Promise.all([
    tx.objectStore('entries').getAll(range),
    tx.objectStore('files').getAll(range)
  ])
  const partition = new Partition(
    cached.id,
    revision,
    entries.filter(isEntry),
    files.filter(({ holds }) => holds instanceof Map)
  )
  partition.apply(cached.unsavedBatch())
  return partition
}

export async function loadPartition(
  db: Database,
  cached: Partition
): Promise<Partition> {
  const tx = db.transaction(PARTITION_STORES)
  const [partition] = await Promise.all([refresh(tx, cached), tx.done])
  return partition
}

/**
 * Runs `work` in a write transaction. It throws the transaction's own error if
 * there is one, because a full quota shows only as an abort at the commit.
 */
async function write<Result>(
  db: Database,
  work: (tx: Transaction<'readwrite'>) => Promise<Result>
): Promise<Result> {
  const tx = db.transaction(PARTITION_STORES, 'readwrite', {
    durability: 'strict'
  })
  const done = tx.done
  done.catch(() => undefined)
  try {
    const result = await work(tx)
    await done
    return result
  } catch (error) {
    try {
      tx.abort()
    } catch {
      // It has ended already.
    }
    throw tx.error ?? error
  }
}

/** Ignores a request's rejection, because its transaction fails too and is reported. */
function send(request: Promise<unknown>): void {
  request.catch(() => undefined)
}

export async function savePartition(
  db: Database,
  cached: Partition
): Promise<Partition> {
  const revision = newId()
  const saved = await write(db, async (tx) => {
    const partition = await refresh(tx, cached)
    const payloads = tx.objectStore('payloads')
    const unused = partition.unusedPayloads()
    const wanted = [...partition.unsaved.payloads].filter(
      ([key]) => !unused.has(key)
    )
    // Every version brings its base, which is written only if it is missing or
    // damaged.
    const stored = await Promise.all(wanted.map(([key]) => payloads.get(key)))
    wanted.forEach(([key, bytes], index) => {
      if (!sameBytes(bytes, stored[index])) send(payloads.put(bytes, key))
    })
    for (const key of unused) send(payloads.delete(key))
    for (const id of partition.unsaved.entries) {
      const entry = partition.entries.get(id)
      const entries = tx.objectStore('entries')
      send(entry ? entries.put(entry) : entries.delete(id))
    }
    for (const name of partition.unsaved.files) {
      const file = partition.files.get(name)
      const files = tx.objectStore('files')
      send(file ? files.put(file) : files.delete(name))
    }
    send(tx.objectStore('shelves').put(summaryOf(partition, revision)))
    return partition
  })
  saved.markSaved(revision)
  return saved
}

/**
 * Carries out only the removals among what is unsaved. A browser over its quota
 * refuses any transaction that also writes, so nothing could be freed otherwise.
 */
export function freeSpace(db: Database, partition: Partition): Promise<void> {
  return write(db, async (tx) => {
    const { revision } =
      (await tx.objectStore('shelves').get(partition.id)) ?? {}
    // Another page may have added a version on a base that looks unused here.
    if (revision !== partition.revision) return
    for (const key of partition.unusedPayloads()) {
      send(tx.objectStore('payloads').delete(key))
    }
    for (const id of partition.unsaved.entries) {
      const entry = partition.entries.get(id)
      if (!entry || isGone(entry)) send(tx.objectStore('entries').delete(id))
    }
  })
}
