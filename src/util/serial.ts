type Serial = <Result>(task: () => Promise<Result>) => Promise<Result>

/** Runs tasks one after another; one that fails does not stop the next. */
export function createSerial(): Serial {
  let last: Promise<unknown> = Promise.resolve()
  return (task) => {
    const result = last.then(task)
    last = result.catch(() => undefined)
    return result
  }
}
