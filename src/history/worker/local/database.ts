/** The IndexedDB schema of one install, and the connection to it. */
import { openDB } from 'idb'
import type { DBSchema, IDBPDatabase } from 'idb'

import type { StorageFault } from '@/history/types'
import type { Bytes } from '@/workflow/files/bytes'

import type { Entry } from '../format/entries'
import type { Job } from '../format/jobs'
import type { ServerFile, PartitionSummary } from './partition'

export interface Schema extends DBSchema {
  entries: { key: string; value: Entry; indexes: { promptId: string } }
  payloads: { key: string; value: Bytes }
  shelves: { key: string; value: PartitionSummary }
  files: { key: string; value: ServerFile }
  /** What a closing page left for the next one to record. */
  inbox: { key: string; value: Job }
}

export type Database = IDBPDatabase<Schema>

/** The database's version is the count of these. Append; never edit one. */
const MIGRATIONS: ((database: Database) => void)[] = [
  (database) => {
    database
      .createObjectStore('entries', { keyPath: 'id' })
      .createIndex('promptId', 'promptId')
    database.createObjectStore('payloads')
    database.createObjectStore('shelves', { keyPath: 'id' })
    database.createObjectStore('files', { keyPath: 'name' })
    database.createObjectStore('inbox', { keyPath: 'id' })
  }
]

/** An open that waits behind another page's upgrade gets no event at all. */
const OPEN_TIMEOUT = 8000

const FAULTS: Record<string, StorageFault> = {
  QuotaExceededError: 'quota',
  BlockedError: 'blocked',
  VersionError: 'newer',
  InvalidStateError: 'closed',
  AbortError: 'closed'
}

export function faultOf(error: unknown): StorageFault {
  return FAULTS[(error as Error | null)?.name ?? ''] ?? 'unavailable'
}

/**
 * A connection that opens on demand, and again after the browser or another page
 * closed it.
 */
export class Connection {
  /** The open database, if any, for a write that cannot wait for a promise. */
  current: Database | undefined
  private opening: Promise<Database> | undefined

  constructor(
    private readonly name: string,
    private readonly onUnblocked?: () => void
  ) {}

  async open(): Promise<Database> {
    return this.current ?? (this.opening ??= this.connect())
  }

  close(): void {
    this.current?.close()
    this.current = undefined
  }

  private connect(): Promise<Database> {
    return new Promise((resolve, reject) => {
      let wasBlocked = false
      // The request stays queued; until it ends, every open fails at once.
      const blocked = (): void => {
        wasBlocked = true
        reject(new DOMException('The database is held open', 'BlockedError'))
      }
      const timer = setTimeout(blocked, OPEN_TIMEOUT)
      void this.request(blocked)
        .then((database) => resolve((this.current = database)), reject)
        .finally(() => {
          clearTimeout(timer)
          this.opening = undefined
          if (wasBlocked) this.onUnblocked?.()
        })
    })
  }

  private async request(blocked: () => void): Promise<Database> {
    return openDB<Schema>(this.name, MIGRATIONS.length, {
      upgrade(database, from) {
        for (const migrate of MIGRATIONS.slice(from)) migrate(database)
      },
      blocked,
      blocking: () => this.close(),
      terminated: () => this.close()
    })
  }
}
