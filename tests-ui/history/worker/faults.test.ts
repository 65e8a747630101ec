import { gzipSync } from 'node:zlib'

import { deleteDB, openDB } from 'idb'
import { expect, test } from 'vitest'

import { Client, graph } from './harness'

async function unreadable(client: Client, ids: string[]) {
  const failures = []
  for (const [cfg, id] of ids.entries()) {
    const named = await client.read(id).catch((error) => error.message)
    if (named === 'damaged') failures.push(id)
    else expect(named).toEqual(graph(cfg))
  }
  return failures
}

test.each([
  ['missing', undefined],
  ['noise', new Uint8Array([0x1f, 0x8b, 1, 2, 3])],
  [
    'well-formed but wrong',
    new Uint8Array(gzipSync('{"workflow":{"nodes":[]}}'))
  ]
])(
  'a base that is %s costs at most 32 versions, or none with a server copy',
  async (_, bytes) => {
    const client = new Client()
    const ids = await client.captureMany(70)
    await client.sync()
    const { base } = await client.withDatabase((db) =>
      db.get('entries', ids[40])
    )
    const key = `${client.historyId}-base-${base}`
    await client.withDatabase((db) =>
      bytes ? db.put('payloads', bytes, key) : db.delete('payloads', key)
    )

    const lost = await unreadable(
      client.reopen().configure({ serverCopy: false }),
      ids
    )
    expect(lost).toContain(ids[40])
    expect(lost.length).toBeLessThanOrEqual(32)
    expect(
      await unreadable(client.configure({ serverCopy: true }), ids)
    ).toEqual([])
    expect(
      await unreadable(client.reopen().configure({ serverCopy: false }), ids)
    ).toEqual([])
  }
)

test('a damaged entry comes back from the server', async () => {
  const client = new Client()
  const ids = await client.captureMany(3)
  await client.sync()
  await client.withDatabase((db) => db.put('entries', { id: ids[1], kind: 7 }))
  expect(await unreadable(client.reopen(), ids)).toEqual([])
})

test('a damaged version is not sent, and does not stand for a new capture', async () => {
  const client = new Client()
  const [damaged] = await client.captureMany(1)
  await client.withDatabase((db) => db.clear('payloads'))
  const again = await client.reopen().capture(graph(0), 'before-restore')
  expect(again).not.toBe(damaged)
  await client.sync()
  expect(await client.engine.pendingWork()).toBeUndefined()
  expect(await new Client(client.folder).ids(client.historyId)).toEqual([again])
})

test('a full quota loses nothing, removes nothing, and ends by itself', async () => {
  const client = new Client().configure({ maxVersions: 5, serverCopy: false })
  const ids = await client.captureMany(5)
  client.isFull = true
  ids.push(...(await client.captureMany(50, 5)))
  expect((await client.status()).fault).toBe('quota')
  expect(await unreadable(client, ids)).toEqual([])
  await expect(client.engine.ensureStored(ids[54])).rejects.toThrow('unsaved')

  client.isFull = false
  await client.sync()
  expect((await client.status()).fault).toBeUndefined()
  expect(await unreadable(client.reopen(), ids)).toEqual([])
})

test('a deletion frees space even while nothing can be written', async () => {
  const client = new Client().configure({ serverCopy: false })
  await client.captureMany(5)
  client.isFull = true
  await client.engine.clear(client.historyId)
  expect(await client.payloadKeys()).toEqual([])
})

test("a newer release's database is refused and untouched, and the server still gets versions", async () => {
  const client = new Client()
  const newer = await openDB(client.databaseName, 99, {
    upgrade: (db) => db.createObjectStore('future')
  })
  await newer.put('future', 'kept', 'key')
  const id = await client.capture(graph())
  await client.engine.ensureStored(id)
  expect((await client.status()).fault).toBe('newer')
  expect(await newer.get('future', 'key')).toBe('kept')
  expect(await new Client(client.folder).read(id)).toEqual(graph())
})

test('a database that is deleted under the page fills again', async () => {
  const client = new Client()
  const ids = await client.captureMany(2)
  await client.sync()
  await deleteDB(client.databaseName)
  ids.push(await client.capture(graph(2)))
  await client.sync()
  expect(await client.histories()).toMatchObject([{ versions: 3 }])
  expect(
    await unreadable(client.reopen().configure({ serverCopy: false }), ids)
  ).toEqual([])
})
