import { describe, expect, test } from 'vitest'

import { lastGoodRun } from '@/history/runs/runDetails'

import { Client, clock, DAY, graph } from './harness'

const YEAR = 365 * DAY

describe.each([
  ['the browser is ahead', 2 * YEAR, 0],
  ['the browser is behind', -2 * YEAR, 0],
  ['the server is ahead', 0, 2 * YEAR],
  ['the server is behind', 0, -2 * YEAR],
  ['the one machine that is both is ahead', 2 * YEAR, 2 * YEAR],
  ['the one machine that is both is 40 days ahead', 40 * DAY, 40 * DAY],
  ['the one machine that is both is behind', -2 * YEAR, -2 * YEAR]
])('when for one capture %s', (_, skew, serverSkew) => {
  async function offOnce(client: Client, capture: () => Promise<string>) {
    Object.assign(client, { skew, serverSkew })
    const id = await capture()
    await client.engine.applyAgeLimit(clock.now + serverSkew)
    Object.assign(client, { skew: 0, serverSkew: 0 })
    return id
  }

  test.each([0, 3])(
    'after %i versions, order and times recover and nothing is thinned',
    async (count) => {
      const client = new Client().configure({ maxAgeDays: 30 })
      const ids = await client.captureMany(count)
      clock.now += 2 * DAY
      ids.push(await offOnce(client, () => client.capture(graph(50))))
      await client.sync()

      const other = new Client(client.folder).configure({ maxAgeDays: 30 })
      for (const cfg of [60, 61, 62]) {
        clock.now += 2 * DAY
        ids.push(await other.capture(graph(cfg)))
        expect((await other.versions())[0].time).toBeCloseTo(clock.now, -3)
      }
      expect(await other.ids()).toEqual(ids.toReversed())
      expect((await other.histories())[0].updated).toBeCloseTo(clock.now, -3)
    }
  )

  test('the age limit still removes later versions once they are old', async () => {
    const client = new Client().configure({ maxAgeDays: 30 })
    await offOnce(client, () => client.capture(graph(50)))
    const [old] = await client.captureMany(2)
    for (const cfg of [60, 61]) {
      clock.now += 75 * DAY
      await client.capture(graph(cfg))
    }
    expect(await client.ids()).not.toContain(old)
  })

  test('the last good run is the one before the failure', async () => {
    const client = new Client()
    const run = async (promptId: string, outcome: string) => {
      const more = { run: { promptId, seeds: [] } }
      const id = await client.capture(graph(), 'run', more)
      await client.engine.updateRun(promptId, { outcome })
      return id
    }
    await run('first', 'success')
    await offOnce(client, () => run('second', 'success'))
    await run('third', 'error')
    const { runs } = await client.list()
    expect(runs.map((it) => it.promptId)).toEqual(['third', 'second', 'first'])
    expect(lastGoodRun(runs, runs[0])?.promptId).toBe('second')
  })
})

test('a browser that stays years ahead of its server expires nothing', async () => {
  const client = new Client().configure({ maxAgeDays: 30 })
  const ids = await client.captureMany(3)
  client.skew = 2 * YEAR
  for (const cfg of [50, 51, 52]) {
    clock.now += 2 * DAY
    ids.push(await client.capture(graph(cfg)))
  }
  expect(await client.ids()).toEqual(ids.toReversed())
})

test('a backup keeps the order of its versions, whatever their times', async () => {
  const client = new Client()
  const historyId = await client.engine.importTarget({ path: 'A.json' })
  const items = [5, 900, 1, 6].map((day, index) => ({
    ...graph(index),
    key: `0123456789ab-00000000000${index}`,
    time: day * DAY,
    cause: 'edit'
  }))
  const { versionIds } = await client.engine.importBatch(historyId, items)
  expect(await client.ids(historyId)).toEqual(
    [...versionIds.values()].reverse()
  )
})
