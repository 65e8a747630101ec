// @vitest-environment happy-dom
import '../../support/mockHost'

import { expect, test, vi } from 'vitest'

import {
  compareVersions,
  compareWithCanvas,
  useComparisonStore
} from '@/history/views/compare/comparisonStore'

import { cfgOnCanvas, host, user } from '../../support/fakeHost'
import { openPage } from '../../support/page'

/** A has versions with cfg 7, 1 and 2, and the last is on the canvas. */
async function start() {
  const page = await openPage()
  await page.open('A', 7, 1, 2)
  const [two, one, seven] = page.snapshots.versions
  const store = useComparisonStore()
  const changes = () => store.state.comparison.changes
  const shown = () => changes().map((it) => `${it.before} → ${it.after}`)
  const ids = () => changes().map(({ id }) => id)
  return { ...page, store, shown, ids, two, one, seven }
}

test('two versions are compared with the older first', async () => {
  const { shown, two, seven } = await start()
  await compareVersions(two, seven)
  expect(shown()).toEqual(['7 → 2'])
})

test('a slow answer does not replace a later comparison, or reopen a closed one', async () => {
  const { store, shown, worker, one, seven } = await start()
  let answer = worker.hold('text')
  let slow = compareWithCanvas(seven)
  await answer.reached
  await compareWithCanvas(one)
  answer.release()
  await slow
  expect(shown()).toEqual(['1 → 2'])

  answer = worker.hold('text')
  slow = compareWithCanvas(seven)
  store.close()
  answer.release()
  await slow
  expect(store.state.status).toBe('loading')
})

test('a version that is gone gives the reason', async () => {
  const { store, snapshots, one } = await start()
  await snapshots.remove([one.id])
  await compareWithCanvas(one)
  expect(store.state.status).toBe('failed')
  expect(store.state.reason).toContain('not in the history')
})

test('a revert happens once and without a load, and the view follows the canvas', async () => {
  const { store, shown, ids, snapshots, toasts, seven } = await start()
  await compareWithCanvas(seven)
  const changeCanvas = vi.spyOn(snapshots, 'changeCanvas')
  await Promise.all([store.carryOut(ids()), store.carryOut(ids())])
  expect(changeCanvas).toHaveBeenCalledOnce()
  expect([cfgOnCanvas(), host.replacements, shown()]).toEqual([7, 0, []])
  expect([store.outcome, toasts]).toEqual(['Made 1 change on the canvas', []])

  user.setCfg(3)
  await store.followCanvas()
  expect(shown()).toEqual(['7 → 3'])
})

test('between two versions, a change is marked as done only if the canvas took it', async () => {
  const { store, ids, two, one } = await start()
  await compareVersions(one, two)
  host.forced = { cfg: 2 }
  await store.carryOut(ids())
  expect(store.outcome).toContain('differs from what you asked for')
  expect([...store.doneIds]).toEqual([])

  host.forced = {}
  await store.carryOut(ids())
  expect([cfgOnCanvas(), [...store.doneIds]]).toEqual([1, ids()])
})

test('a revert that ends late marks nothing in the next comparison', async () => {
  const { store, ids, worker, two, one, seven } = await start()
  await compareVersions(one, two)
  const answer = worker.hold('ensureStored')
  const reverting = store.carryOut(ids())
  await answer.reached
  await compareVersions(seven, two)
  answer.release()
  await reverting
  expect([cfgOnCanvas(), [...store.doneIds]]).toEqual([1, []])
})

test("another workflow's versions do not concern the canvas", async () => {
  const { store, open, two, one } = await start()
  await compareVersions(one, two)
  expect(store.concernsCanvas).toBe(true)
  await open('B')
  expect(store.concernsCanvas).toBe(false)
})

test("changes that have another workflow's node ids do not concern the canvas", async () => {
  const { store, open, snapshots, two } = await start()
  await open('B')
  const [other] = snapshots.versions
  await compareVersions(two, other)
  expect(store.concernsCanvas).toBe(true)
  store.request = { before: store.request.after, after: store.request.before }
  expect(store.concernsCanvas).toBe(false)
})
