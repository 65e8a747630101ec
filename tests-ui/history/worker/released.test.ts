import { openDB } from 'idb'
import { describe, expect, test } from 'vitest'

import { databaseNames, LEGACY } from '@/history/worker/format/installNames'

import { readReleased, writeDatabase } from '../../fixtures/released'
import { Client, clock, Folder, graph } from './harness'

/** The folder of the install that wrote the fixture. */
function folderOf({ files }) {
  const folder = new Folder()
  for (const [path, bytes] of files) {
    const [, name] = /^backtrail\/history\/(.*)/.exec(path) ?? []
    if (name) folder.files.set(name, bytes)
  }
  const main = new TextDecoder().decode(files.get('workflows/main.json'))
  folder.workflows.set('main.json', JSON.parse(main))
  return folder
}

/** An install with a `main.json` of its own, made from the same template. */
function strangerTo(released) {
  const folder = new Folder()
  const main = structuredClone(folderOf(released).workflows.get('main.json'))
  main.nodes.find(({ type }) => type === 'Note').widgets_values = ['Another']
  folder.workflows.set('main.json', main)
  return folder
}

describe.each([
  ['serverCopyOn', true],
  ['serverCopyOff', false]
])('what 0.1 stored with %s', (name, serverCopy) => {
  const released = readReleased(name)
  const count = Object.values(released.versions).flat().length

  async function browserWithIt(folder: Folder, hasCopy = serverCopy) {
    clock.now = Object.values(released.versions)[0][0].time + 60_000
    const page = new Client(folder).configure({ serverCopy: hasCopy })
    const legacy = databaseNames('default', page.browser).of(LEGACY)
    await writeDatabase({ ...released.database, name: legacy })
    return Object.assign(await page.start(), { legacy })
  }

  async function expectWhole(page: Client) {
    for (const [historyId, expected] of Object.entries(released.versions)) {
      const { versions, runs } = await page.list(historyId)
      const isMain = expected.length > 1
      if (isMain) {
        // The page was closed on this edit, which waited in the inbox.
        const { workflow } = await page.read(versions.shift().id)
        expect(
          workflow.nodes.find(({ id }) => id === 1).widgets_values[0]
        ).toBe(408)
        expect(await page.engine.thumbnail(runs[0])).toMatch(/^data:image/)
      }
      expect(versions).toMatchObject(
        expected.map(({ workflow, ...rest }) => rest)
      )
      for (const { id, workflow } of expected) {
        expect((await page.read(id)).workflow).toEqual(workflow)
      }
    }
    expect((await page.engine.overview()).tabSets).toMatchObject([
      { name: 'Set' }
    ])
  }

  test('opens whole in the install that it came from', async () => {
    const page = await browserWithIt(folderOf(released))
    await expectWhole(page)
    expect(await page.engine.takeOffer()).toBeUndefined()
    // Only the server's copy proves that no other install needs the old database.
    expect(await page.engine.otherInstalls()).toHaveLength(serverCopy ? 0 : 1)

    await page.sync()
    await expectWhole(await page.start())
    const fresh = new Client(page.folder)
    await fresh.sync()
    if (serverCopy) await expectWhole(fresh)
    const old = await openDB(page.legacy)
    expect(old.version).toBe(1)
  })

  test.each([true, false])(
    'stays apart in another install whose server copy is %s, and still opens in its own',
    async (hasCopy) => {
      const page = await browserWithIt(strangerTo(released), hasCopy)
      await page.sync()
      expect(await page.histories()).toEqual([])
      expect(await page.engine.takeOffer()).toMatchObject({
        isLegacy: true,
        versions: count + 1
      })

      // ComfyUI brings back the other install's draft over this one's file.
      page.openTab({ path: 'main.json', isDraft: true })
      await page.capture(graph(1, { text: 'private' }), 'load', {
        load: { isFirst: true }
      })
      await page.sync()
      expect(page.folder.text).toBe('')

      page.server = folderOf(released)
      await expectWhole(await page.configure({ serverCopy }).start())
    }
  )

  test('is brought whole to an install that came back empty', async () => {
    const page = await browserWithIt(new Folder(), true)
    await page.engine.bringHere(LEGACY)
    await page.sync()
    const fresh = new Client(page.folder)
    await fresh.sync()
    await expectWhole(fresh)
  })

  test('is migrated once the server answers, and a deletion then lasts', async () => {
    const folder = Object.assign(folderOf(released), { callsLeft: 0 })
    const page = await browserWithIt(folder)
    expect(await page.histories()).toEqual([])
    folder.callsLeft = Infinity
    await page.sync()
    await expectWhole(page)

    const [historyId, [{ id }]] = Object.entries(released.versions)[0]
    await page.engine.remove([id])
    expect(await (await page.start()).ids(historyId)).not.toContain(id)
  })
})

test('a server folder that 0.1 wrote opens in a fresh browser', async () => {
  const released = readReleased('serverCopyOn')
  const page = await new Client(folderOf(released)).start()
  const [historyId, versions] = Object.entries(released.versions).find(
    ([, all]) => all.length > 1
  )
  // The newest version never reached the server.
  const sent = versions.slice(1)
  expect(await page.ids(historyId)).toEqual(sent.map(({ id }) => id))
  for (const { id, workflow } of sent)
    expect((await page.read(id)).workflow).toEqual(workflow)
})
