import { expose, proxy } from 'comlink'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

import { WorkerClient } from '@/history/client/workerClient'
import { fetchWorkerScript } from '@/history/client/workerScript'

vi.mock('@/history/client/workerScript', () => ({ fetchWorkerScript: vi.fn() }))

let workers: FakeWorker[]

/** Answers over a real message channel, as a worker does. */
class FakeWorker extends EventTarget {
  private readonly channel = new MessageChannel()
  isSilent = false
  terminate = vi.fn(() => this.channel.port1.close())

  constructor() {
    super()
    const number = workers.push(this)
    const never = new Promise(() => {})
    const engine = { number: () => number, hang: () => never }
    const ping = () => (this.isSilent ? never : true)
    expose({ ping, open: () => proxy(engine) }, this.channel.port2)
    this.channel.port1.onmessage = ({ data }) =>
      this.dispatchEvent(new MessageEvent('message', { data }))
  }

  postMessage(message, transfer) {
    this.channel.port1.postMessage(message, transfer)
  }
}

function createClient() {
  const options = {
    install: Promise.resolve({ id: 'a', aliases: [], user: 'default' }),
    remote: {},
    onChange: () => {},
    prepare: vi.fn(async () => {}),
    onDeath: vi.fn()
  }
  return { client: new WorkerClient(options), ...options }
}

/** Lets pings and their answers cross the channel between the watchdog's ticks. */
async function passSeconds(seconds: number) {
  for (let second = 0; second < seconds; second++) {
    vi.advanceTimersByTime(1000)
    for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate)
  }
}

beforeEach(() => {
  workers = []
  vi.stubGlobal('Worker', FakeWorker)
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  vi.mocked(fetchWorkerScript).mockReset().mockResolvedValue('blob:worker')
})

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

test('one worker is started and prepared for all calls, and no timer outlasts them', async () => {
  const { client, prepare } = createClient()
  const ask = () => client.call((engine) => engine.number())
  expect(await Promise.all([ask(), ask()])).toEqual([1, 1])
  expect(prepare).toHaveBeenCalledOnce()
  expect(vi.getTimerCount()).toBe(0)
})

test('a slow call is waited for, and a silent worker is replaced', async () => {
  const { client, onDeath } = createClient()
  await client.call((engine) => engine.number())
  const outcome = client.call((engine) => engine.hang()).catch((error) => error)
  await passSeconds(60)
  expect(onDeath).not.toHaveBeenCalled()

  workers[0].isSilent = true
  await passSeconds(12)
  expect(await outcome).toMatchObject({ message: 'worker' })
  expect(onDeath).toHaveBeenCalledOnce()
  expect(workers[0].terminate).toHaveBeenCalled()
  expect(await client.call((engine) => engine.number())).toBe(2)
  expect(fetchWorkerScript).toHaveBeenCalledOnce()
})

test.each([
  [
    'its script does not load',
    () => vi.mocked(fetchWorkerScript).mockRejectedValueOnce(new Error('404'))
  ],
  [
    'it cannot be prepared',
    (prepare) => prepare.mockRejectedValueOnce(new Error('No'))
  ]
])(
  'a worker counts as dead if %s, and the next call tries again',
  async (_, fail) => {
    const { client, prepare, onDeath } = createClient()
    fail(prepare)
    await expect(client.call((engine) => engine.number())).rejects.toThrow()
    expect(onDeath).toHaveBeenCalledOnce()
    expect(await client.call((engine) => engine.number())).toBe(workers.length)
  }
)
