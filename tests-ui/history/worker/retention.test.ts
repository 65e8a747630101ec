import { expect, test } from 'vitest'

import { versionsToThin } from '@/history/worker/repository/retention'

import { Client, clock, DAY, graph } from './harness'

test('over 2,000 edits, recent versions stay dense and old ones thin out', () => {
  const context = {
    maxVersions: 100,
    maxAgeDays: 0,
    now: 2000,
    held: new Set(),
    ran: new Set()
  }
  let versions = []
  for (let time = 1; time <= 2000; time++) {
    versions.unshift({
      id: `${time}`,
      time,
      cause: 'edit',
      summary: { scope: 'edit' }
    })
    const removed = versionsToThin(versions, context)
    versions = versions.filter((version) => !removed.includes(version))
  }
  const times = versions.map(({ time }) => time)
  expect(times).toHaveLength(100)
  expect(times[49]).toBe(1951)
  expect(times.at(-1)).toBe(1)
  for (const [index, time] of times.slice(50).entries()) {
    expect(times[49 + index] - time).toBeLessThan((2000 - time) / 5)
  }
})

test('neither count nor age removes what is protected', async () => {
  const client = new Client().configure({ maxVersions: 5, maxAgeDays: 30 })
  const { engine } = client
  const [named, noted, pinned, held] = await client.captureMany(4)
  await engine.annotate(named, { name: 'Named' })
  await engine.annotate(noted, { note: 'Noted' })
  await engine.annotate(pinned, { pinned: true })
  const entries = [{ historyId: client.historyId, versionId: held }]
  await engine.putTabSet('set', { id: 'set', name: 'Set', time: 1, entries })
  const manual = await client.capture(graph(10), 'manual')
  const beforeReplacement = await client.capture(graph(11))
  await client.capture(graph(12, { nodes: [] }))
  const newest = (await client.captureMany(20, 100)).at(-1)
  const kept = [beforeReplacement, manual, held, pinned, noted, named]
  expect(await client.ids()).toHaveLength(5 + kept.length)

  clock.now += 31 * DAY
  await client.openTab({ path: 'B.json' }).record({
    kind: 'capture',
    cause: 'edit',
    text: JSON.stringify(graph(0, { id: 'other' }))
  })
  clock.now += DAY
  await client.reopen().engine.applyAgeLimit()
  expect(await client.ids()).toEqual([newest, ...kept])

  await client.engine.clear(client.historyId)
  expect(await client.ids()).toEqual([held, pinned])
})

test('100 runs that differ in seed are all found, and push out no edit', async () => {
  const client = new Client().configure({ maxVersions: 5 })
  const edits = await client.captureMany(5)
  for (let seed = 100; seed < 200; seed++) {
    const run = { promptId: `p${seed}`, seeds: [`${seed}`] }
    await client.capture(graph(4, { seed }), 'run', { run })
    await client.capture(graph(4, { seed: seed + 1 }))
  }
  const { versions, runs } = await client.list()
  expect(versions.map(({ id }) => id)).toEqual(expect.arrayContaining(edits))
  expect(runs).toHaveLength(100)
  for (const { versionId, seeds } of runs) {
    expect(await client.read(versionId)).toEqual(
      graph(4, { seed: Number(seeds[0]) })
    )
  }
})
