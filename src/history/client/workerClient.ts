import { proxy, wrap } from 'comlink'

import type { Engine } from '../worker/engine'
import { storeError } from '../worker/format/errors'
import type { InstallsOptions } from '../worker/installs/installs'
import type { WorkerApi } from '../worker/main'
import type { FolderAddress, Remote } from '../worker/sync/serverRequests'
import { fetchWorkerScript } from './workerScript'

/** The engine as the page sees it: every answer is a promise. */
export type RemoteEngine = {
  [Name in keyof Engine]: (
    ...args: Parameters<Engine[Name]>
  ) => Promise<Awaited<ReturnType<Engine[Name]>>>
}

export interface WorkerOptions {
  install: Promise<InstallsOptions['install']>
  remote: Remote
  address?: () => Promise<FolderAddress | undefined>
  onChange(): void
  /** Runs on each new worker before any other call. */
  prepare(engine: RemoteEngine): Promise<void>
  onDeath(): void
}

const PING_INTERVAL = 2000
const FIRST_MISSED_PINGS = 4

interface Running {
  engine: Promise<{ engine: RemoteEngine }>
  /** Rejects the calls that are waiting for an answer. */
  waiting: Set<(error: Error) => void>
  ping(): Promise<unknown>
  die(): void
}

/** Starts the worker on demand, notices its death, and starts another. */
export class WorkerClient {
  private script: Promise<string> | undefined
  private running: Running | undefined
  /**
   * How many pings may go unanswered. It doubles each time, in case the worker was
   * only slow.
   */
  private allowedMisses = FIRST_MISSED_PINGS
  private watchdog: ReturnType<typeof setInterval> | undefined

  constructor(private readonly options: WorkerOptions) {}

  async call<Result>(
    ask: (engine: RemoteEngine) => Promise<Result>
  ): Promise<Result> {
    const script = await (this.script ??= this.fetchScript())
    const running = (this.running ??= this.start(script))
    let abandon: (error: Error) => void = () => undefined
    try {
      return await new Promise<Result>((resolve, reject) => {
        abandon = reject
        running.waiting.add(reject)
        this.watch(running)
        running.engine.then(({ engine }) => ask(engine)).then(resolve, reject)
      })
    } finally {
      running.waiting.delete(abandon)
      if (running === this.running && running.waiting.size === 0) this.unwatch()
    }
  }

  /**
   * Fetches the script. A failure counts as the worker's death, so the jobs go to
   * the inbox.
   */
  private async fetchScript(): Promise<string> {
    try {
      return await fetchWorkerScript()
    } catch (cause) {
      this.script = undefined
      this.options.onDeath()
      throw storeError('worker', cause)
    }
  }

  private watch(running: Running): void {
    let missed = 0
    // Ticks are counted, not time, so a computer's sleep is not a death.
    this.watchdog ??= setInterval(() => {
      void running.ping().then(() => (missed = 0))
      if (++missed <= this.allowedMisses) return
      this.allowedMisses *= 2
      running.die()
    }, PING_INTERVAL)
  }

  private unwatch(): void {
    clearInterval(this.watchdog)
    this.watchdog = undefined
  }

  private start(script: string): Running {
    const { install, remote, address, onChange, prepare, onDeath } =
      this.options
    let worker: Worker
    try {
      worker = new Worker(script, { name: 'Backtrail' })
    } catch (cause) {
      onDeath()
      throw storeError('worker', cause)
    }
    const api = wrap<WorkerApi>(worker)
    const open = async (): Promise<{ engine: RemoteEngine }> => {
      const opened = await api.open(
        await install,
        proxy(remote),
        proxy(onChange),
        await address?.()
      )
      const engine = opened as unknown as RemoteEngine
      await prepare(engine)
      return { engine }
    }
    const running: Running = {
      engine: open(),
      waiting: new Set(),
      ping: () => api.ping(),
      die: () => {
        if (this.running !== running) return
        this.running = undefined
        this.unwatch()
        worker.terminate()
        onDeath()
        for (const reject of running.waiting) reject(storeError('worker'))
      }
    }
    worker.addEventListener('error', running.die)
    running.engine.catch(running.die)
    return running
  }
}
