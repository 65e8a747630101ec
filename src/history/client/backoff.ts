const LONGEST_WAIT = 60_000

export interface Backoff {
  /** Each wait that follows another without a `reset` is twice as long. */
  schedule(firstWait: number): void
  reset(): void
}

export function createBackoff(task: () => void): Backoff {
  let timer: ReturnType<typeof setTimeout> | undefined
  let attempts = 0
  return {
    schedule(firstWait) {
      timer ??= setTimeout(
        () => {
          timer = undefined
          attempts++
          task()
        },
        Math.min(firstWait * 2 ** attempts, LONGEST_WAIT)
      )
    },
    reset() {
      // The first wait runs on, or steady editing would put the task off.
      if (attempts === 0) return
      clearTimeout(timer)
      timer = undefined
      attempts = 0
    }
  }
}
