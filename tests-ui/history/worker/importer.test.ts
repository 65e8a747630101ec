import { expect, test } from 'vitest'

import { importVersions } from '@/history/client/importVersions'

import {
  readTemplate,
  templateNames
} from '../../../scripts/hosts/templates.ts'
import { Client, graph } from './harness'

const into = (client: Client, target: object, items) =>
  importVersions((ask) => ask(client.engine), target, items)

const item = (cfg: number, more: object = {}) => ({
  key: `key ${cfg}`,
  time: cfg,
  cause: 'edit',
  ...graph(cfg),
  ...more
})

test('all 644 official templates are stored and read back equal', async () => {
  const client = new Client().configure({ serverCopy: false })
  const names = templateNames()
  expect(names).toHaveLength(644)
  const stored = []
  for (const name of names) {
    const named = { workflow: readTemplate(name), widgetNames: {} }
    client.openTab({ name, path: `${name}.json` })
    stored.push([await client.capture(named, 'load'), JSON.stringify(named)])
  }
  client.reopen()
  for (const [id, text] of stored) {
    expect(JSON.stringify(await client.read(id)) === text, id).toBe(true)
  }
})

test('an import keeps labels, runs and ids, and retention leaves it alone', async () => {
  const client = new Client().configure({ maxVersions: 5, maxAgeDays: 1 })
  const target = { id: 'aaaaaaaaaaaa', path: 'A.json' }
  const key = 'aaaaaaaaaaaa-bbbbbbbbbbbb'
  const labels = { name: 'Name', note: 'Note', pinned: true }
  const run = { promptId: 'p', time: 1, seeds: ['1'], outcome: 'success' }
  const items = Array.from({ length: 9 }, (_, cfg) => item(cfg))
  items.push(
    item(9, { key, ...labels, runs: [{ ...run, thumbnail: 'data:,x' }] })
  )
  await into(client, target, items)
  await client.capture(graph(99))

  const { versions, runs } = await client.list(target.id)
  expect(versions).toHaveLength(11)
  expect(versions[1]).toMatchObject({ id: key, time: 9, ...labels })
  expect(runs).toMatchObject([{ ...run, versionId: key, hasThumbnail: true }])
})

test('a second import adds nothing, even after a rename, but brings back what was deleted', async () => {
  const client = new Client()
  await client.capture(graph())
  const again = () => into(client, { path: 'A.json' }, [item(1), item(2)])
  const { historyId, versionIds } = await again()
  expect(historyId).toBe(client.historyId)
  await client.record({
    kind: 'move',
    to: { name: 'B', path: 'B.json', saved: true }
  })
  expect(await again()).toEqual({ historyId, added: 0, skipped: 2, versionIds })
  await client.engine.remove([versionIds.get('key 1')!])
  expect(await again()).toMatchObject({ added: 1, skipped: 1 })
  expect(await again()).toMatchObject({ added: 0, skipped: 2 })
})

test('an imported version is summarized against the one before it', async () => {
  const client = new Client()
  await into(client, { path: 'A.json' }, [item(1), item(5)])
  const { historyId } = await into(client, { path: 'A.json' }, [item(3)])
  const [, { summary }] = await client.versions(historyId)
  expect(summary.items).toMatchObject([{ before: '1', after: '3' }])
})

test('a version that could not be read back is refused', async () => {
  const client = new Client()
  await expect(
    into(client, { path: 'A.json' }, [item(1, { time: NaN })])
  ).rejects.toThrow('malformed')
  expect(await client.histories()).toEqual([])
})
