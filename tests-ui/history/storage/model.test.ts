import { gunzipSync } from 'node:zlib'

import fc from 'fast-check'
import { expect, test } from 'vitest'

import { Client, Folder, graph } from './harness'

const who = fc.constantFrom(0, 1)
const step = (kind: string, weight: number) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), who, pick: fc.nat(50) })
})
const steps = fc.array(
  fc.oneof(
    step('edit', 10),
    step('name', 2),
    step('pin', 2),
    step('remove', 2),
    step('sync', 6),
    step('syncBoth', 2),
    step('syncCutShort', 2),
    step('fill', 1),
    step('free', 2),
    step('reopen', 1)
  ),
  { minLength: 30, maxLength: 70, size: 'max' }
)

/** What must be true of a version, kept without any of the store's code. */
interface Expected {
  named: object
  name?: string
  pinned: boolean
  deleted: boolean
}

async function play(moves, maxVersions: number, isOneBrowser: boolean) {
  const folder = new Folder()
  const first = new Client(folder)
  const clients = [
    first,
    new Client(folder, isOneBrowser ? first.databaseName : undefined)
  ]
  const model = new Map<string, Expected>()
  const deletedBy = [new Set<string>(), new Set<string>()]
  for (const client of clients) client.configure({ maxVersions })

  async function expectReadable(client: Client) {
    const ids = client.historyId ? await client.ids() : []
    for (const id of ids) {
      expect(await client.read(id)).toEqual(model.get(id)!.named)
    }
    return ids
  }

  let edits = 0
  for (const { kind, who, pick } of moves) {
    const client = clients[who]!
    const visible = client.historyId ? await client.versions() : []
    expect(visible.filter(({ id }) => deletedBy[who]!.has(id))).toEqual([])
    const version = visible[pick % visible.length]
    const expected = version && model.get(version.id)!

    if (kind === 'edit') {
      const named = graph(++edits)
      const id = await client.capture(named)
      model.set(id, { named, pinned: false, deleted: false })
    } else if (kind === 'name' && expected) {
      expected.name = `name ${++edits}`
      await client.engine.annotate(version.id, { name: expected.name })
    } else if (kind === 'pin' && expected) {
      expected.pinned = true
      await client.engine.annotate(version.id, { pinned: true })
    } else if (kind === 'remove' && expected) {
      expected.deleted = true
      deletedBy[who]!.add(version.id)
      await client.engine.remove([version.id])
    } else if (kind === 'sync') {
      await client.sync()
    } else if (kind === 'syncBoth') {
      await Promise.all(clients.map((each) => each.sync()))
    } else if (kind === 'syncCutShort') {
      folder.callsLeft = pick % 8
      await client.sync()
      folder.callsLeft = Infinity
    } else if (kind === 'fill' || kind === 'free') {
      client.isFull = kind === 'fill'
    } else if (kind === 'reopen') {
      // With a full disk, the server is the only place that outlasts the page.
      if ((await client.status()).fault) await client.sync()
      client.reopen()
      await client.sync()
      await expectReadable(client)
    }
  }

  for (const client of [...clients, ...clients]) {
    client.isFull = false
    await client.sync()
  }
  const fresh = new Client(folder)
  await fresh.sync()
  const alive = [...model].filter(([, { deleted }]) => !deleted)
  const last = [...model.keys()].at(-1)
  const mustExist = alive.filter(
    ([id, { name, pinned }]) =>
      maxVersions > edits || name || pinned || id === last
  )

  const lists = []
  for (const client of [...clients, fresh]) {
    client.reopen()
    await client.sync()
    const histories = await client.histories()
    expect(histories).toHaveLength(alive.length > 0 ? 1 : 0)
    client.historyId = histories[0]?.id ?? ''
    const ids = await expectReadable(client)
    expect(alive.map(([id]) => id)).toEqual(expect.arrayContaining(ids))
    for (const [id, { name, pinned }] of mustExist) {
      const version = await client.engine.version(id)
      expect([version.name, version.pinned]).toEqual([name, pinned])
    }
    const deltas = (await client.payloadKeys()).filter((key) =>
      key.includes('.')
    )
    expect(deltas.map((key) => key.split('.')[0]).sort()).toEqual(
      ids.toSorted()
    )
    expect(await client.status()).toMatchObject({
      fault: undefined,
      server: 'current'
    })
    lists.push(ids)
  }
  expect(lists).toEqual([lists[0], lists[0], lists[0]])

  const onServer = [...folder.files.values()].map((it) => gunzipSync(it)).join()
  for (const [id, { deleted }] of model) {
    if (deleted) expect(onServer).not.toContain(`"${id}.`)
  }
}

test.each([
  ['two machines', 10_000, false],
  ['two machines that keep five versions', 5, false],
  ['two pages of one browser that keep five versions', 5, true]
])('%s lose nothing that should exist', (_, limit, isOneBrowser) =>
  fc.assert(
    fc.asyncProperty(steps, (moves) => play(moves, limit, isOneBrowser)),
    { seed: 20_261_219, numRuns: 8 }
  )
)
