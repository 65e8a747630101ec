import { expect, test } from 'vitest'

import { Client, clock, DAY, Folder, graph } from './harness'

const secret = (cfg: number) => graph(cfg, { text: 'sk-only-for-a' })

/** Works in install A, then opens install B at the same address. */
async function aThenB() {
  const page = await new Client().start()
  const a = page.folder
  page.subject.graphId = 'graph'
  const ids = []
  for (let cfg = 0; cfg < 8; cfg++) ids.unshift(await page.capture(secret(cfg)))
  const { historyId } = page
  const entries = [{ historyId, versionId: ids[7] }]
  await page.engine.putTabSet('set', {
    id: 'set',
    name: 'Set',
    time: 1,
    entries
  })
  await page.sync()
  const b = (page.server = new Folder())
  await page.start()
  return { page, a, b, ids, historyId }
}

test('another install gets nothing, and neither its Clear nor its limits reach the first', async () => {
  const { page, a, b, ids, historyId } = await aThenB()
  const files = new Map(a.files)
  page.configure({ maxVersions: 5, maxAgeDays: 1 })
  for (const cfg of [50, 51, 52]) {
    clock.now += 3 * DAY
    await page.capture(graph(cfg))
  }
  await page.engine.applyAgeLimit()
  expect(await page.histories()).toMatchObject([{ id: page.historyId }])
  expect(page.historyId).not.toBe(historyId)
  expect((await page.engine.overview()).tabSets).toEqual([])
  await page.sync()
  await page.engine.clear(page.historyId)
  await page.sync()
  expect(b.text).not.toMatch(/sk-only|Set/)

  page.server = a
  await page.configure({ maxVersions: 1000, maxAgeDays: 0 }).start()
  await page.sync()
  expect(await page.ids(historyId)).toEqual(ids)
  expect(a.files).toEqual(files)
})

test('its histories are set apart, and can be read but not changed', async () => {
  const { page, a, ids } = await aThenB()
  const [other] = await page.engine.otherInstalls()
  expect(other).toMatchObject({
    id: a.id,
    versions: 8,
    histories: [{ name: 'A' }]
  })
  expect(other.bytes).toBeGreaterThan(0)

  const historyId = other.histories[0].id
  const versions = await page.versions(historyId)
  expect(versions.map(({ id }) => id)).toEqual(ids.map((id) => `${a.id}:${id}`))
  expect(await page.read(versions[0].id)).toEqual(secret(7))
  expect(await page.engine.search(historyId, 'KSampler')).toMatchObject(
    versions.map(({ id }) => ({ versionId: id }))
  )
  await expect(
    page.engine.annotate(versions[0].id, { name: 'x' })
  ).rejects.toThrow('foreign')
  await expect(page.engine.remove([versions[0].id])).rejects.toThrow('foreign')
  await expect(page.engine.clear(historyId)).rejects.toThrow('foreign')
})

test('bringing them here copies versions and tab sets, and removing leaves the folder alone', async () => {
  const { page, a, b, ids, historyId } = await aThenB()
  const own = await page.capture(graph(50))
  expect(await page.engine.countNew(a.id)).toBe(8)
  await page.engine.bringHere(a.id)
  await page.sync()
  expect(await page.engine.countNew(a.id)).toBe(0)

  const fresh = new Client(b)
  await fresh.sync()
  expect(await fresh.ids(historyId)).toEqual([own, ...ids])
  expect((await fresh.engine.overview()).tabSets).toMatchObject([
    { name: 'Set' }
  ])

  await page.engine.clear(historyId)
  expect(await page.engine.otherInstalls()).toMatchObject([{ versions: 8 }])
  await page.engine.removeInstall(a.id)
  expect(await page.engine.otherInstalls()).toEqual([])
  page.server = a
  await page.start()
  expect(await page.ids(historyId)).toEqual(ids)
})

test('an install without history is offered the browser’s once, and one with history never', async () => {
  const { page, a } = await aThenB()
  await page.capture(graph(50), 'load')
  expect((await page.engine.takeOffer())?.id).toBe(a.id)
  expect(await page.engine.takeOffer()).toBeUndefined()

  page.server = new Folder()
  await (await page.start()).engine.takeOffer()
  expect(await (await page.start()).engine.takeOffer()).toBeUndefined()

  const elsewhere = new Client()
  await elsewhere.capture(graph())
  await elsewhere.sync()
  page.server = elsewhere.folder
  expect(await (await page.start()).engine.takeOffer()).toBeUndefined()
})

test.each([
  ['over a file of the same name', true],
  ['as an unsaved tab', false]
])(
  'a draft that comes back %s stays the first install’s until it is saved',
  async (_, saved) => {
    const { page, a, b } = await aThenB()
    page.openTab({ isDraft: true, saved, graphId: 'graph' })
    const load = { load: { isFirst: true } }
    await page.capture(secret(7), 'load', load)
    expect(await page.engine.otherInstalls()).toMatchObject([{ versions: 8 }])
    const edit = await page.capture(secret(20))
    await page.sync()
    expect(edit).toMatch(`${a.id}:`)
    expect(await page.read(edit)).toEqual(secret(20))
    expect(await page.histories()).toEqual([])
    expect(b.text).toBe('')

    await page.capture(secret(20), 'save')
    expect(await page.histories()).toMatchObject([{ versions: 1 }])
  }
)

test.each([
  ['a draft that the host has not marked yet', secret(7), 0],
  ['the file itself', graph(50), 1]
])(
  'a file tab that is given %s has as many histories here as it should',
  async (_, loaded, count) => {
    const { page } = await aThenB()
    const file = JSON.stringify(graph(50).workflow)
    const load = { isFirst: true, input: JSON.stringify(loaded.workflow) }
    await page.capture(loaded, 'load', { load, file })
    expect(await page.histories()).toHaveLength(count)
  }
)

test('a draft that comes back under another name stays the first install’s', async () => {
  const { page } = await aThenB()
  page.openTab({
    path: 'Unsaved.json',
    saved: false,
    isDraft: true,
    graphId: 'graph'
  })
  await page.capture(secret(7), 'load', { load: { isFirst: true } })
  expect(await page.histories()).toEqual([])
})

test('a version of another install that is opened in a tab stays there', async () => {
  const { page, a, historyId } = await aThenB()
  const origin = {
    kind: 'restore',
    name: 'A',
    historyId: `${a.id}:${historyId}`
  }
  page.openTab({ saved: false, path: 'Copy.json', origin })
  await page.capture(secret(7), 'load', { load: { isFirst: true } })
  await page.capture(secret(20))
  expect(await page.histories()).toEqual([])
})

test('two folders that are synced into one are one install, also without a server copy', async () => {
  const page = new Client().configure({ serverCopy: false })
  const id = await page.capture(graph(1))
  const { historyId } = page
  page.server = Object.assign(new Folder(), { aliases: [page.folder.id] })
  await page.start()
  expect(await page.ids(historyId)).toEqual([id])
  expect(await page.engine.otherInstalls()).toEqual([])
})
