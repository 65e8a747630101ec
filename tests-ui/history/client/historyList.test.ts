import { expect, test } from 'vitest'

import { applyListChanges, EMPTY_LIST } from '@/history/client/historyList'

import { Client, graph } from '../worker/harness'

test('a list is sent only what changed, and ends up equal to a whole one', async () => {
  const client = new Client()
  const ids = await client.captureMany(4)
  await client.capture(graph(3), 'run', { run: { promptId: 'p', seeds: [] } })
  const changes = () => client.engine.list(client.historyId, 'list')
  const before = applyListChanges(EMPTY_LIST, await changes())

  await client.engine.annotate(ids[1], { name: 'Named' })
  await client.engine.remove([ids[3]])
  await client.capture(graph(9))
  const update = await changes()
  expect(update.versions).toHaveLength(2)
  const after = applyListChanges(before, update)
  expect(after).toEqual(await client.list())
  expect(after.versions.at(-1)).toBe(before.versions.at(-1))
  expect(applyListChanges(after, await changes()).versions).toBe(after.versions)
})
