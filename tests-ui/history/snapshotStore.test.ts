// @vitest-environment happy-dom
import './support/mockHost'

import { describe, expect, test, vi } from 'vitest'

import { storeError } from '@/history/worker/format/errors'

import { cfgOnCanvas, host, otherInstall, user } from './support/fakeHost'
import { openPage, settled } from './support/page'

/** A is on the canvas with cfg 1, and `first` is its version with cfg 7. */
async function openEdited() {
  const page = await openPage()
  const tab = await page.open('A', 7, 1)
  return { ...page, tab, first: page.snapshots.versions[1] }
}

describe('a restore', () => {
  test('first stores the edit that it replaces, and happens once if asked twice', async () => {
    const { snapshots, stored, first } = await openEdited()
    user.setCfg(2)
    const twice = [snapshots.restore(first.id), snapshots.restore(first.id)]
    expect(await Promise.all(twice)).toEqual([[], undefined])
    expect([cfgOnCanvas(), host.replacements]).toEqual([7, 1])
    expect(snapshots.currentVersionId).toBe(snapshots.versions[0].id)
    expect(await stored()).toEqual([
      'edit 7',
      'before-restore 2',
      'edit 1',
      'load 7'
    ])
  })

  test('also stores an edit that is made while it waits, even in a pause', async () => {
    const { snapshots, stored, worker, first } = await openEdited()
    snapshots.isPaused = true
    const answer = worker.hold('ensureStored')
    const restoring = snapshots.restore(first.id)
    await answer.reached
    user.setCfg(2)
    answer.release()
    await restoring
    expect(cfgOnCanvas()).toBe(7)
    expect(await stored()).toContain('before-restore 2')
  })

  test.each(['text', 'ensureStored'])(
    'changes nothing if the user switches tabs during %s',
    async (method) => {
      const { snapshots, worker, first, tab } = await openEdited()
      const answer = worker.hold(method)
      const restoring = snapshots.restore(first.id)
      await answer.reached
      user.open('B', 50)
      answer.release()
      await expect(restoring).rejects.toThrow('nothing was changed')
      expect(cfgOnCanvas()).toBe(50)
      user.switchTo(tab)
      expect(cfgOnCanvas()).toBe(1)
    }
  )

  test('is refused while the canvas cannot be stored, and works afterwards', async () => {
    const { snapshots, worker, first } = await openEdited()
    const unsaved = storeError('unsaved')
    vi.spyOn(worker.engine, 'ensureStored').mockRejectedValueOnce(unsaved)
    await expect(snapshots.restore(first.id)).rejects.toThrow('could store it')
    expect(cfgOnCanvas()).toBe(1)
    expect(await snapshots.restore(first.id)).toEqual([])
  })

  test('in a new tab begins a history that names its origin', async () => {
    const { snapshots, stored, first } = await openEdited()
    await snapshots.restore(first.id, { newTab: true })
    expect(await stored()).toEqual(['load 7'])
    expect(await stored(first.historyId)).toEqual(['edit 1', 'load 7'])
    expect(snapshots.findHistory(snapshots.activeHistoryId)).toMatchObject({
      saved: false,
      origin: { kind: 'restore', name: 'A', historyId: first.historyId }
    })
  })
})

test('a list that arrives after a tab switch is not shown', async () => {
  const { snapshots, open, worker, tab } = await openEdited()
  const b = await open('B')
  const answer = worker.hold('list')
  user.switchTo(tab)
  await answer.reached
  user.switchTo(b)
  const next = worker.hold('list')
  answer.release()
  await next.reached
  expect([snapshots.versions, snapshots.listState]).toEqual([[], 'loading'])
  next.release()
  await settled()
  expect(snapshots.versions).toHaveLength(1)
})

test('a change ends when the list shows it', async () => {
  const { snapshots, first } = await openEdited()
  await snapshots.annotate(first.id, { pinned: true })
  expect(snapshots.versions[1].pinned).toBe(true)
  await snapshots.clear(first.historyId)
  expect(snapshots.versions).toMatchObject([{ id: first.id }])
})

test('nothing is deleted while another install answers', async () => {
  const { snapshots, stored, first } = await openEdited()
  otherInstall.value = 'another'
  await expect(snapshots.remove([first.id])).rejects.toThrow(/another/i)
  await expect(snapshots.clear(first.historyId)).rejects.toThrow(/another/i)
  expect(await stored()).toHaveLength(2)
})

test('histories know their open tabs, and a refresh finds files that are gone', async () => {
  const { snapshots, open, tab, first } = await openEdited()
  const b = await open('B')
  user.close(tab)
  tab.file = undefined
  await snapshots.refresh()
  expect(snapshots.findHistory(first.historyId)).toMatchObject({
    open: false,
    deleted: true
  })
  expect(snapshots.findHistory(snapshots.activeHistoryId)).toMatchObject({
    open: true,
    deleted: false
  })
  expect(snapshots.tabOf(first.historyId)).toBeUndefined()
  expect(snapshots.tabOf(snapshots.activeHistoryId)).toBe(b)
})
