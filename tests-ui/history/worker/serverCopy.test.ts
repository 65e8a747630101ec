import { gzipSync } from 'node:zlib'

import { expect, test } from 'vitest'

import { Client, graph } from './harness'

async function pair(count: number) {
  const a = new Client()
  const ids = await a.captureMany(count)
  await a.sync()
  const b = new Client(a.folder)
  await b.capture(graph(count - 1), 'load')
  return { a, b, ids, folder: a.folder }
}

test('a fresh browser finds the history, and changes nothing on the server', async () => {
  const { a, b, ids, folder } = await pair(8)
  const files = new Map(folder.files)
  b.configure({ maxVersions: 5 })
  await b.engine.applyAgeLimit()
  await b.sync()
  expect(b.historyId).toBe(a.historyId)
  expect(await b.ids()).toEqual(ids.toReversed())
  expect(folder.files).toEqual(files)

  folder.reads = 0
  await b.reopen().sync()
  expect(folder.reads).toBe(0)
})

test('a name, a note and a pin set apart all last, and so does their removal', async () => {
  const { a, b, ids } = await pair(1)
  await a.engine.annotate(ids[0], { name: 'Name', note: 'Old' })
  await b.engine.annotate(ids[0], { note: 'New', pinned: true })
  for (const client of [a, b, a]) await client.sync()
  expect(await a.versions()).toMatchObject([
    { name: 'Name', note: 'New', pinned: true }
  ])
  await a.engine.annotate(ids[0], { name: ' ', pinned: false })
  for (const client of [a, b]) await client.sync()
  const [{ name, note, pinned }] = await b.versions()
  expect([name, note, pinned]).toEqual([undefined, 'New', false])
})

test('a version pinned on one machine survives thinning on the other', async () => {
  const { a, b, ids } = await pair(10)
  await a.configure({ maxVersions: 5 }).captureMany(10, 100)
  const left = await a.ids()
  const thinned = ids.findIndex((id) => !left.includes(id))
  await a.sync()
  await b.engine.annotate(ids[thinned], { pinned: true })
  for (const client of [b, a]) await client.sync()
  expect(await a.read(ids[thinned])).toEqual(graph(thinned))
})

test('an old backup copied into the folder brings no deleted version back', async () => {
  const { a, ids, folder } = await pair(3)
  const backup = new Map(folder.files)
  await a.engine.remove([ids[1]])
  await a.sync()
  for (const [name, bytes] of backup) folder.files.set(name, bytes)
  const fresh = new Client(folder)
  await fresh.sync()
  expect(await fresh.ids(a.historyId)).toEqual([ids[2], ids[0]])
})

test('a server that was down, emptied or damaged gets everything again', async () => {
  const { a, folder } = await pair(3)
  const expectComplete = async () => {
    await a.sync()
    expect((await a.status()).server).toBe('current')
    expect(await new Client(folder).ids(a.historyId)).toEqual(await a.ids())
  }
  folder.callsLeft = 0
  await a.capture(graph(50))
  await a.sync()
  expect((await a.status()).server).toBe('unreachable')
  expect(await a.engine.pendingWork()).toBe('server')
  folder.callsLeft = Infinity
  await expectComplete()
  folder.files.clear()
  await expectComplete()
  for (const [name, bytes] of folder.files)
    folder.files.set(name, bytes.slice(0, 40))
  await expectComplete()
})

test('files stay few, and Clear frees the space in both places', async () => {
  const client = new Client()
  for (let cfg = 0; cfg < 60; cfg++) {
    await client.capture(graph(cfg))
    await client.sync()
    expect(client.folder.files.size).toBeLessThanOrEqual(9)
  }
  const before = await client.status()
  expect(before.serverBytes).toBe(client.folder.bytes)
  await client.engine.clear(client.historyId)
  await client.sync()
  const after = await client.status()
  expect(await client.payloadKeys()).toEqual([])
  expect(after.serverBytes).toBeLessThan(before.serverBytes / 5)
  expect(after.browserBytes).toBeLessThan(before.browserBytes / 5)
})

test('files of a newer release, and those of strangers, are left alone', async () => {
  const { a, folder } = await pair(2)
  const foreign = [`${a.historyId}-0123456789ab.json.gz`, 'notes.txt']
  for (const name of foreign) folder.files.set(name, gzipSync('{"format":2}'))
  await a.engine.clear(a.historyId)
  await a.sync()
  expect((await a.status()).server).toBe('newer')
  expect([...folder.files.keys()]).toEqual(expect.arrayContaining(foreign))
})

test('with the copy off, the server is never asked', async () => {
  const client = new Client().configure({ serverCopy: false })
  client.folder.callsLeft = 1
  await client.capture(graph())
  await client.sync()
  expect(client.folder.callsLeft).toBe(1)
  expect((await client.status()).server).toBe('off')
  expect(await client.engine.pendingWork()).toBeUndefined()
})

test('two pages of one browser write at once and keep both their versions', async () => {
  const a = new Client()
  await a.capture(graph(-1))
  const b = new Client(a.folder, a.browser)
  const written = await Promise.all([a.captureMany(20), b.captureMany(20, 100)])
  await Promise.all([a.sync(), b.sync()])
  for (const reader of [a, b, new Client(a.folder)]) {
    expect(await reader.ids(a.historyId)).toHaveLength(41)
    expect(await reader.read(written[0][7])).toEqual(graph(7))
    expect(await reader.read(written[1][7])).toEqual(graph(107))
  }
})
