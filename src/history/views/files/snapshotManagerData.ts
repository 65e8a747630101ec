/** Finds and reads what Snapshot Manager has left on the server and in this browser. */
import { type IDBPDatabase, openDB } from 'idb'

import { expectOk, fetchServer } from '@/host/server/server'
import { openFile } from '@/workflow/files/openFile'
import {
  type SnapshotFile,
  toSnapshotFile
} from '@/workflow/files/snapshotManager'

import type { Job } from './job'

const ROUTE = '/backtrail/snapshot-manager'
const COUNT_HEADER = 'Backtrail-Snapshot-Count'
const DATABASE = 'ComfySnapshotManager'
const STORE = 'snapshots'

/**
 * Reads Snapshot Manager's database. Returns `undefined` if there is none, and
 * does not create it.
 */
async function withDatabase<T>(
  read: (database: IDBPDatabase) => Promise<T>
): Promise<T | undefined> {
  let database: IDBPDatabase
  try {
    database = await openDB(DATABASE, undefined, {
      upgrade(_database, _from, _to, transaction) {
        transaction.done.catch(() => undefined)
        transaction.abort()
      }
    })
  } catch {
    return undefined
  }
  try {
    const hasStore = database.objectStoreNames.contains(STORE)
    return hasStore ? await read(database) : undefined
  } finally {
    database.close()
  }
}

async function readBrowser(): Promise<SnapshotFile> {
  // The keys start with the time, so they come oldest first.
  const keys = (await withDatabase((db) => db.getAllKeys(STORE))) ?? []
  async function* records(): AsyncGenerator {
    for (const key of keys) yield withDatabase((db) => db.get(STORE, key))
  }
  return toSnapshotFile(keys.length, records())
}

async function readServer({ signal, advance }: Job): Promise<SnapshotFile[]> {
  const response = expectOk(await fetchServer(ROUTE, { signal }), ROUTE)
  const opened = await openFile(await response.blob(), advance)
  return opened.kind === 'snapshots' ? [opened.file] : []
}

/**
 * The number of records on the server, or else in this browser. They are not
 * added up, since Snapshot Manager 2.0 copied the browser's to the server.
 */
export async function countSnapshots(): Promise<number> {
  const onServer = await fetchServer(ROUTE, { method: 'HEAD' }).then(
    ({ headers }) => Number(headers.get(COUNT_HEADER)),
    () => 0
  )
  return onServer || (await readBrowser()).count
}

export async function readSnapshots(job: Job): Promise<SnapshotFile[]> {
  return [...(await readServer(job)), await readBrowser()]
}
