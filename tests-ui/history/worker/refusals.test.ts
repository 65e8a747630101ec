import { randomBytes } from 'node:crypto'

import { afterEach, describe, expect, test, vi } from 'vitest'

import { SyncTimer } from '@/history/worker/sync/syncTimer'

import { Client, graph } from './harness'

afterEach(() => vi.useRealTimers())

const withImage = (cfg: number) =>
  graph(cfg, { text: randomBytes(1_100_000).toString('base64') })

async function expectOnServer(client: Client, ids: string[]) {
  const fresh = new Client(client.folder)
  await fresh.sync()
  for (const id of ids)
    expect(await fresh.read(id)).toEqual(await client.read(id))
}

describe.each([
  ['answers 413', 413],
  ['drops the connection', 'cut']
])('a proxy that %s over 1 MB', (_, answer) => {
  test('holds back one version, once, and lets all others through', async () => {
    const client = new Client()
    const { folder } = client
    let refused = 0
    folder.refuse = (request, _name, bytes) =>
      request === 'write' && bytes.length > 1_000_000 && ++refused && answer
    const ids = await client.captureMany(2)
    const big = await client.capture(withImage(2))
    // These share the big version's base.
    ids.push(...(await client.captureMany(2, 3)))
    ids.push(await client.openTab({ path: 'B.json' }).capture(graph(9)))
    await client.sync()
    const attempts = refused
    ids.push(await client.capture(graph(10)))
    for (let sync = 0; sync < 3; sync++) await client.sync()

    expect(refused).toBe(attempts)
    expect(await client.status()).toMatchObject({
      server: 'tooLarge',
      tooLarge: 1
    })
    expect(await client.engine.pendingWork()).toBeUndefined()
    await expectOnServer(client, ids)

    folder.refuse = undefined
    await client.engine.retry()
    expect((await client.status()).server).toBe('current')
    await expectOnServer(client, [big, ...ids])
  })
})

test.each([403, 500])(
  'when deleting is answered with %i, the folder stops growing and all else syncs',
  async (status) => {
    const client = new Client()
    const { folder } = client
    folder.refuse = (request) => request === 'remove' && status
    const ids = []
    for (let cfg = 0; cfg < 10; cfg++) {
      ids.push(await client.capture(graph(cfg)))
      await client.sync()
    }
    await client.engine.remove([ids.shift()])
    ids.push(await client.openTab({ path: 'B.json' }).capture(graph(50)))
    await client.sync()

    const names = [...folder.files.keys()]
    for (const each of [client, client.reopen(), new Client(folder), client]) {
      await each.sync()
      await each.sync()
      expect([...folder.files.keys()]).toEqual(names)
      expect(await each.status()).toMatchObject({
        server: 'refused',
        refusal: { request: 'remove', status }
      })
    }
    await expectOnServer(client, ids)

    folder.refuse = undefined
    await client.sync()
    expect(folder.files.size).toBeLessThan(names.length / 2)
    expect((await client.status()).server).toBe('current')
    await expectOnServer(client, ids)
  }
)

test.each(['read', 'write'])(
  'a refused %s in one history holds up no other',
  async (request) => {
    const client = new Client()
    const { folder } = client
    await client.capture(graph(1))
    await client.sync()
    const refusedId = client.historyId
    const other = new Client(folder)
    await other.capture(graph(2))
    await other.sync()

    folder.refuse = (it, name) =>
      it === request && name.startsWith(refusedId) && 403
    const same = await client.capture(graph(3))
    const id = await client.openTab({ path: 'B.json' }).capture(graph(4))
    await client.sync()
    expect((await client.status()).refusal).toEqual({ request, status: 403 })
    folder.refuse = undefined
    await expectOnServer(client, request === 'read' ? [same, id] : [id])
  }
)

test('a request that hangs holds up no other history', async () => {
  const client = new Client()
  const { folder } = client
  const id = await client.capture(graph(1))
  const quickId = client.historyId
  await client.openTab({ path: 'B.json' }).capture(graph(2))
  const { write } = folder
  let release
  folder.write = async (name, bytes) => {
    if (name.startsWith(client.historyId))
      await new Promise((it) => (release = it))
    await write(name, bytes)
    if (name.startsWith(quickId)) release()
  }
  await client.sync()
  await expectOnServer(client, [id])
})

test('uploads that arrive damaged do not make the folder grow', async () => {
  const client = new Client()
  const { folder } = client
  const { write } = folder
  folder.write = (name, bytes) => write(name, bytes.slice(0, 40))
  await client.capture(graph(1))
  await client.sync()
  const names = [...folder.files.keys()]
  for (let sync = 0; sync < 4; sync++) await client.sync()
  expect([...folder.files.keys()]).toEqual(names)
})

test('a proxy’s page in the place of a file is not taken for damage', async () => {
  const client = new Client()
  const { folder } = client
  const id = await client.capture(graph(1))
  await client.sync()
  const { read } = folder
  folder.read = async () => new TextEncoder().encode('<p>Please wait</p>')
  const other = new Client(folder)
  await other.sync()
  expect((await other.status()).server).toBe('unreachable')
  folder.read = read
  await other.sync()
  expect(await other.read(id)).toEqual(graph(1))
})

test.each([
  [401, 'refused'],
  [502, 'unreachable']
])('a listing that is answered with %i is %s', async (status, server) => {
  const client = new Client()
  client.folder.refuse = () => status
  await client.sync()
  expect((await client.status()).server).toBe(server)
})

test.each([
  ['server', 8],
  ['database', 64]
])('in an hour, the %s is tried %i times', (work, attempts) => {
  vi.useFakeTimers()
  const task = vi.fn(() => timer.schedule(work))
  const timer = new SyncTimer(task)
  timer.schedule(work)
  vi.advanceTimersByTime(3_605_000)
  expect(task).toHaveBeenCalledTimes(attempts)

  timer.reset()
  timer.schedule(work)
  vi.advanceTimersByTime(10_000)
  expect(task.mock.calls.length).toBeGreaterThan(attempts)
})
