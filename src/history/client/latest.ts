/**
 * Runs a task that fetches something, never twice at once. Calls during a run
 * share one further run, so each caller gets a result that is no older than its call.
 */
export function latest(task: () => Promise<void>): () => Promise<void> {
  let running: Promise<unknown> = Promise.resolve()
  let waiting: Promise<void> | undefined
  return () => {
    waiting ??= running.then(() => {
      waiting = undefined
      return task()
    })
    running = waiting.catch(() => undefined)
    return waiting
  }
}
