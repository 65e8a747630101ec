// @vitest-environment happy-dom
import '../../support/mockHost'

import { expect, test } from 'vitest'

import { useHistoryTabStore } from '@/history/views/tab/historyTabStore'

import { user } from '../../support/fakeHost'
import { openPage, settled } from '../../support/page'

/** B is on the canvas, and the History tab shows A. */
async function browseA() {
  const page = await openPage()
  const tabOfA = await page.open('A')
  const a = page.snapshots.activeHistoryId
  const tabOfB = await page.open('B')
  const store = useHistoryTabStore()
  store.page = { kind: 'workflows' }
  store.browse(a)
  await settled()
  expect(store).toMatchObject({
    history: { name: 'A' },
    isActive: false,
    isReadOnly: false,
    page: undefined
  })
  return { ...page, store, a, tabOfA, tabOfB }
}

test('browsing ends when another workflow comes to the front', async () => {
  const { store, tabOfA, tabOfB } = await browseA()
  for (const tab of [tabOfA, tabOfB]) {
    user.switchTo(tab)
    await settled()
  }
  expect([store.history.name, store.isActive]).toEqual(['B', true])
})

test('browsing ends when the history is cleared', async () => {
  const { store, snapshots, a } = await browseA()
  await snapshots.clear(a)
  await settled()
  expect(store.history.name).toBe('B')
})

test('another history closes details and folds, and keeps the search and the chosen version', async () => {
  const { store, snapshots, a } = await browseA()
  const [version] = await snapshots.list(a)
  store.page = { kind: 'details', versionId: version.id }
  Object.assign(store, { query: 'cat', chosen: version })
  store.toggleFold('fold')
  await settled()
  expect(store.openFolds.size).toBe(1)

  user.open('C')
  await settled()
  expect([store.page, store.openFolds.size]).toEqual([undefined, 0])
  expect([store.query, store.chosen]).toEqual(['cat', version])
})

test('the page of tab sets stays while tabs change', async () => {
  const { store, open } = await browseA()
  store.page = { kind: 'tabSets' }
  await open('C')
  expect(store.page).toEqual({ kind: 'tabSets' })
})
