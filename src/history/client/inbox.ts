import type { Job } from '../worker/format/jobs'
import { Connection } from '../worker/local/database'

/**
 * Keeps the jobs that the worker has not confirmed. When the page closes or the
 * worker dies, they go into the database as they are, for the next worker.
 */
export class Inbox {
  private connection: Connection | undefined
  private readonly unconfirmed = new Set<Job>()

  /** The database is known once the server has said which install it is. */
  connect(databaseName: string): void {
    this.connection = new Connection(databaseName)
    this.open()
  }

  add(job: Job): void {
    this.unconfirmed.add(job)
    this.open()
  }

  confirm(job: Job): void {
    this.unconfirmed.delete(job)
  }

  /** There is no time to connect once the page is closing. */
  private open(): void {
    // The worker meets the same failure, and reports it.
    this.connection?.open().catch(() => undefined)
  }

  /** Writes before its first `await`. Gives the jobs that it could not write. */
  async stash(): Promise<Job[]> {
    const jobs = [...this.unconfirmed]
    this.unconfirmed.clear()
    const database = this.connection?.current
    if (!database || jobs.length === 0) return jobs
    try {
      const tx = database.transaction('inbox', 'readwrite')
      const writes = jobs.map((job) => tx.store.put(job))
      tx.commit()
      await Promise.all([...writes, tx.done])
      return []
    } catch {
      return jobs
    }
  }
}
