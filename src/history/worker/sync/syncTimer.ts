/** What the storage still has to do: write to the database again, or sync. */
export type PendingWork = 'database' | 'server' | undefined

/** What is captured within the server's first wait goes there in one file. */
const FIRST_WAIT = { database: 2_000, server: 10_000 }
const LONGEST_WAIT = 60_000

/** After these, the server is asked again at the next edit, focus or reconnect. */
const SERVER_ATTEMPTS = 8

/** Runs `task` while work is pending, each time after twice as long a wait. */
export class SyncTimer {
  private timer: ReturnType<typeof setTimeout> | undefined
  private attempts = 0

  constructor(private readonly task: () => void) {}

  schedule(work: PendingWork): void {
    if (!work) return this.reset()
    if (work === 'server' && this.attempts >= SERVER_ATTEMPTS) return
    this.timer ??= setTimeout(
      () => {
        this.timer = undefined
        this.attempts++
        this.task()
      },
      Math.min(FIRST_WAIT[work] * 2 ** this.attempts, LONGEST_WAIT)
    )
  }

  /** Starts again from the first wait. */
  reset(): void {
    // Keep a first wait running, or steady editing would put the task off for ever.
    if (this.attempts === 0) return
    clearTimeout(this.timer)
    this.timer = undefined
    this.attempts = 0
  }
}
