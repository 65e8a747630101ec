// @vitest-environment happy-dom
import '../../support/mockHost'

import { expect, test, vi } from 'vitest'

import { useNodeHistoryStore } from '@/history/views/runs/nodeHistoryStore'

import { cfgOnCanvas, host, user } from '../../support/fakeHost'
import { openPage } from '../../support/page'

const sampler = { id: '1', graph: null }
const prompt = { id: '2', graph: null }

async function start() {
  const page = await openPage()
  await page.open('A', 7, 1)
  const store = useNodeHistoryStore()
  const past = (name: string) =>
    store.past.stored.map(({ values }) => values[name]).sort()
  return { ...page, store, past }
}

test('a past value is restored alone, and the one that it replaces joins the past', async () => {
  const { store, past } = await start()
  await store.open(sampler)
  expect(past('cfg')).toEqual([1, 7])
  user.type('a fox')
  user.setCfg(2)
  await store.restore('cfg', 7)
  expect(cfgOnCanvas()).toBe(7)
  expect(host.canvas.nodes[1].widgets_values).toEqual(['a fox'])
  expect(store.node.values).toMatchObject([{}, { name: 'cfg', value: 7 }])
  expect(past('cfg')).toContain(2)
})

test.each([
  ['opening', 'nodeValues', (store) => store.open(sampler)],
  ['restoring', 'ensureStored', (store) => store.restore('cfg', 7)]
])('%s one node late does not replace the next', async (_, method, act) => {
  const { store, past, worker } = await start()
  await store.open(sampler)
  const answer = worker.hold(method)
  const slow = act(store)
  await answer.reached
  store.close()
  await store.open(prompt)
  answer.release()
  await slow
  expect(store.node.type).toBe('CLIPTextEncode')
  expect(past('text')).toContain('a cat')
})

test('it closes when another workflow comes to the front', async () => {
  const { store, open } = await start()
  await store.open(sampler)
  await open('B')
  expect(store.node).toBeUndefined()
})

test('a node that is gone and a failed read are reported', async () => {
  const { store, worker } = await start()
  await expect(store.open({ id: '99', graph: null })).rejects.toThrow(/node/)
  vi.spyOn(worker.engine, 'nodeValues').mockRejectedValue(new Error('Broken'))
  await store.open(sampler)
  expect(store.past).toEqual({ state: 'failed', reason: 'Broken' })
})
