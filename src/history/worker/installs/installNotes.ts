/**
 * What the browser notes about the installs that it has met at this address.
 * No call fails: without the notes, History only knows less.
 */
import { openDB } from 'idb'
import type { DBSchema, IDBPDatabase } from 'idb'

interface InstallNote {
  id: string
  /** Under `--multi-user`, a user is not shown the others' histories. */
  user?: string
  /** Whether it has been offered the other installs' histories. */
  wasOffered?: boolean
  /**
   * The revision of the 0.1 database when this install last copied its histories
   * from it.
   */
  migrated?: string
}

/**
 * The install that last had a tab at this path. ComfyUI keeps one draft per path
 * and address.
 */
export interface DraftNote {
  path: string
  /** Undefined if the tab held nobody's work. */
  install?: string
  graphId?: string
}

interface Schema extends DBSchema {
  installs: { key: string; value: InstallNote }
  drafts: { key: string; value: DraftNote }
}

export class InstallNotes {
  constructor(private readonly databaseName: string) {}

  install(id: string): Promise<InstallNote | undefined> {
    return this.use((db) => db.get('installs', id))
  }

  update(id: string, changes: Omit<InstallNote, 'id'>): Promise<void> {
    return this.use(async (db) => {
      const { store } = db.transaction('installs', 'readwrite')
      await store.put({ ...(await store.get(id)), ...changes, id })
    })
  }

  async drafts(): Promise<DraftNote[]> {
    return (await this.use((db) => db.getAll('drafts'))) ?? []
  }

  async noteDraft(draft: DraftNote): Promise<void> {
    await this.use((db) => db.put('drafts', draft))
  }

  /** Gives one install's drafts to another. */
  reassignDrafts(from: string, to: string): Promise<void> {
    return this.use(async (db) => {
      for (const draft of await db.getAll('drafts')) {
        if (draft.install !== from) continue
        await db.put('drafts', { ...draft, install: to })
      }
    })
  }

  private async use<Result>(
    work: (db: IDBPDatabase<Schema>) => Promise<Result>
  ): Promise<Result | undefined> {
    try {
      const database = await openDB<Schema>(this.databaseName, 1, {
        upgrade(db) {
          db.createObjectStore('installs', { keyPath: 'id' })
          db.createObjectStore('drafts', { keyPath: 'path' })
        }
      })
      return await work(database).finally(() => database.close())
    } catch {
      return undefined
    }
  }
}
