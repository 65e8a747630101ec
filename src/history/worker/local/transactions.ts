/** Reading and writing a shelf in IndexedDB, each in one transaction. */
import type { IDBPTransaction } from 'idb'

import { sameBytes } from '../format/codec'
import { isEntry, isGone } from '../format/entries'
import { newId } from '../format/ids'
import { hasUnsent } from '../sync/syncPlan'
import type { Database, Schema } from './database'
import { measureShelf, Shelf } from './partition'
import type { ShelfSummary } from './partition'

const STORES = ['entries', 'payloads', 'shelves', 'files'] as const

type Transaction<Mode extends IDBTransactionMode> = IDBPTransaction<
  Schema,
  typeof STORES,
  Mode
>

export function summaryOf(shelf: Shelf, revision: string): ShelfSummary {
  const unsent = hasUnsent(shelf)
  return { id: shelf.id, revision, unsent, ...measureShelf(shelf) }
}

/** `held` itself if no other page has written since, else a fresh copy. */
async function refresh(
  tx: Transaction<'readonly' | 'readwrite'>,
  held: Shelf
): Promise<Shelf> {
  const revision =
    (await tx.objectStore('shelves').get(held.id))?.revision ?? ''
  if (revision === held.revision) return held
  const range = IDBKeyRange.bound(`${held.id}-`, `${held.id}-\uffff`)
  const [entries, files] = await Promise.all([
    tx.objectStore('entries').getAll(range),
    tx.objectStore('files').getAll(range)
  ])
  const shelf = new Shelf(
    held.id,
    revision,
    entries.filter(isEntry),
    files.filter(({ holds }) => holds instanceof Map)
  )
  shelf.apply(held.unsavedBatch())
  return shelf
}

export async function loadShelf(db: Database, held: Shelf): Promise<Shelf> {
  const tx = db.transaction(STORES)
  const [shelf] = await Promise.all([refresh(tx, held), tx.done])
  return shelf
}

/** A full quota shows only as an abort at the commit, so `done` has the cause. */
async function write<Result>(
  db: Database,
  work: (tx: Transaction<'readwrite'>) => Promise<Result>
): Promise<Result> {
  const tx = db.transaction(STORES, 'readwrite', { durability: 'strict' })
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

/** Lets a request fail with its transaction, which is what gets reported. */
function send(request: Promise<unknown>): void {
  request.catch(() => undefined)
}

export async function saveShelf(db: Database, held: Shelf): Promise<Shelf> {
  const revision = newId()
  const saved = await write(db, async (tx) => {
    const shelf = await refresh(tx, held)
    const payloads = tx.objectStore('payloads')
    const unused = shelf.unusedPayloads()
    const wanted = [...shelf.unsaved.payloads].filter(
      ([key]) => !unused.has(key)
    )
    // A base comes with every version on it, and mends a damaged stored copy.
    const stored = await Promise.all(wanted.map(([key]) => payloads.get(key)))
    wanted.forEach(([key, bytes], index) => {
      if (!sameBytes(bytes, stored[index])) send(payloads.put(bytes, key))
    })
    for (const key of unused) send(payloads.delete(key))
    for (const id of shelf.unsaved.entries) {
      const entry = shelf.entries.get(id)
      const entries = tx.objectStore('entries')
      send(entry ? entries.put(entry) : entries.delete(id))
    }
    for (const name of shelf.unsaved.files) {
      const file = shelf.files.get(name)
      const files = tx.objectStore('files')
      send(file ? files.put(file) : files.delete(name))
    }
    send(tx.objectStore('shelves').put(summaryOf(shelf, revision)))
    return shelf
  })
  saved.markSaved(revision)
  return saved
}

/**
 * Carries out only the removals among what is unsaved. A browser over its quota
 * refuses any transaction that also writes, so nothing could be freed otherwise.
 */
export function freeSpace(db: Database, shelf: Shelf): Promise<void> {
  return write(db, async (tx) => {
    const { revision } = (await tx.objectStore('shelves').get(shelf.id)) ?? {}
    // Another page may have added a version on a base that looks unused here.
    if (revision !== shelf.revision) return
    for (const key of shelf.unusedPayloads()) {
      send(tx.objectStore('payloads').delete(key))
    }
    for (const id of shelf.unsaved.entries) {
      const entry = shelf.entries.get(id)
      if (!entry || isGone(entry)) send(tx.objectStore('entries').delete(id))
    }
  })
}
