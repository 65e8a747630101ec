/** Runs the real engine in the test's thread, where a test can hold its answers back. */
import { Engine } from '@/history/worker/engine'

export const worker = {
  browser: '',
  folder: undefined,
  client: undefined as WorkerClient
}

export class WorkerClient {
  engine!: Engine
  /** The calls that have no answer yet and are not held. */
  busy = 0
  private isStopped = false
  private readonly holds = new Map()
  private readonly ready: Promise<void>

  /** As the page sees the engine: arguments and answers are copies. */
  private readonly remote = new Proxy(
    {},
    {
      get:
        (_, method: string) =>
        async (...args) => {
          if (this.isStopped) return new Promise(() => {})
          const held = this.holds.get(method)
          this.holds.delete(method)
          this.busy++
          try {
            const copies = structuredClone(args)
            return structuredClone(await this.engine[method](...copies))
          } finally {
            this.busy--
            await held?.()
          }
        }
    }
  )

  constructor(readonly options) {
    worker.client = this
    this.ready = options.install.then((install) => {
      this.engine = new Engine({
        install,
        prefix: worker.browser,
        remote: worker.folder,
        onChange: options.onChange
      })
      return options.prepare(this.remote)
    })
  }

  async call(ask) {
    await this.ready
    return ask(this.remote)
  }

  /** Holds back the next answer of one of the engine's methods, until `release`. */
  hold(method: keyof Engine) {
    let release: () => void
    const released = new Promise<void>((resolve) => (release = resolve))
    const reached = new Promise<void>((resolve) =>
      this.holds.set(method, () => (resolve(), released))
    )
    return { reached, release }
  }

  stop() {
    this.isStopped = true
  }
}
