import type { Job } from '../worker/format/jobs'
import { Connection } from '../worker/local/database'

/**
 * Keeps the jobs that the worker has not confirmed. When the page closes or the
 * worker dies, they go into the database as they are, for the next worker.
 */
export class Inbox {
  private connection: Connection | undefined
  private readonly unconfirmed = new Set<Job>()

  /**
   * Opens the install's database. Its name is known once the server has identified
   * itself.
   */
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

  /** Opens the connection in advance, because a closing page has no time to do so. */
  private open(): void {
    // The worker meets the same failure, and reports it.
    this.connection?.open().catch(() => undefined)
  }

  /**
   * Writes the unconfirmed jobs to the database, and returns those that it could
   * not write. The write starts before the first `await`, so it works while
   * the page closes.
   */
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
