/**
 * Wraps a task so that it never runs twice at once. All calls during a run share
 * one further run, so no caller gets a result that is older than its call.
 */
export function coalesce<Result>(
  task: () => Promise<Result>
): () => Promise<Result> {
  let running: Promise<unknown> = Promise.resolve()
  let waiting: Promise<Result> | undefined
  return () => {
    waiting ??= running.then(() => {
      waiting = undefined
      return task()
    })
    running = waiting.catch(() => undefined)
    return waiting
  }
}
