export type Stage = 'reading' | 'importing' | 'checking' | 'exporting'

export interface Progress {
  stage: Stage
  done: number
  /** 0 while it is not known. */
  total: number
}

/** Long work on the main thread that shows progress and can be cancelled. */
export interface Job {
  signal: AbortSignal
  begin(stage: Stage, total?: number): void
  /** Counts one item, lets the page draw if it is due, and throws once cancelled. */
  advance(): Promise<void>
}

const SLICE_MILLISECONDS = 12

/**
 * Lets the page draw. It uses a message, since a background tab gets only one
 * timer a second.
 */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => {
      port1.close()
      resolve()
    }
    port2.postMessage(null)
  })
}

export function createJob(
  signal: AbortSignal = new AbortController().signal,
  onProgress?: (progress: Progress) => void
): Job {
  let progress: Progress = { stage: 'reading', done: 0, total: 0 }
  let sliceStart = performance.now()
  return {
    signal,
    begin(stage, total = 0) {
      progress = { stage, done: 0, total }
      onProgress?.(progress)
    },
    async advance() {
      progress = { ...progress, done: progress.done + 1 }
      if (performance.now() - sliceStart > SLICE_MILLISECONDS) {
        onProgress?.(progress)
        await nextTask()
        sliceStart = performance.now()
      }
      signal.throwIfAborted()
    }
  }
}
