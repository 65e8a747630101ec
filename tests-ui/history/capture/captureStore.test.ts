// @vitest-environment happy-dom
import '../support/mockHost'

import { expect, test, vi } from 'vitest'

import { createHistory } from '@/history'
import { historySettings } from '@/history/settings'

import { emit, resize, user } from '../support/fakeHost'
import { openPage, settled } from '../support/page'

test('edits within the delay are one version, and none is current meanwhile', async () => {
  const { open, stored, snapshots } = await openPage()
  await open('A')
  await historySettings.delay.set(3)
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  user.setCfg(1)
  vi.advanceTimersByTime(2999)
  user.setCfg(2)
  vi.advanceTimersByTime(2999)
  expect(await stored()).toEqual(['load 7'])
  expect(snapshots.currentVersionId).toBeUndefined()

  vi.advanceTimersByTime(1)
  expect(await stored()).toEqual(['edit 2', 'load 7'])
  expect(snapshots.currentVersionId).toBe(snapshots.versions[0].id)
})

test.each([
  ['another workflow is loaded', () => user.open('B', 50)],
  ['its tab closes', (tab) => user.close(tab)],
  ['the page closes', () => dispatchEvent(new Event('pagehide'))],
  [
    'the page is hidden',
    () => document.dispatchEvent(new Event('visibilitychange'))
  ]
])('a pending edit is stored when %s', async (_, act) => {
  const { open, stored, snapshots } = await openPage()
  const tab = await open('A')
  const id = snapshots.activeHistoryId
  user.setCfg(1)
  act(tab)
  expect(await stored(id)).toEqual(['edit 1', 'load 7'])
})

test('an edit is stored before the page unloads, and once if the user stays', async () => {
  const { open, stored, capture } = await openPage()
  await open('A')
  user.setCfg(1)
  dispatchEvent(new Event('beforeunload'))
  expect(await stored()).toEqual(['edit 1', 'load 7'])

  user.setCfg(2)
  await capture.flush()
  expect(await stored()).toEqual(['edit 2', 'edit 1', 'load 7'])
})

test('typed text is read before a load takes it off the canvas', async () => {
  const { open, snapshots } = await openPage()
  await open('A')
  const id = snapshots.activeHistoryId
  user.type('typed, not clicked')
  await open('B')
  const [newest] = await snapshots.list(id)
  const { nodes } = await snapshots.read(newest.id)
  expect(nodes[1].widgets_values).toEqual(['typed, not clicked'])
  expect(snapshots.versions).toHaveLength(1)
})

test('an answer that comes after a tab switch goes to the tab that asked', async () => {
  const { stored, snapshots, worker } = await openPage()
  const answer = worker.hold('record')
  const a = user.open('A')
  await answer.reached
  user.setCfg(1)
  user.open('B', 50)
  expect(snapshots.listState).toBe('loading')
  answer.release()
  expect(await stored()).toEqual(['load 50'])
  user.switchTo(a)
  expect(await stored()).toEqual(['edit 1', 'load 7'])
  expect(snapshots.histories).toHaveLength(2)
})

test.each([true, false])(
  "a pack's late resize is no edit, and the user's is (reported at once: %s)",
  async (isReported) => {
    const { open, stored, capture } = await openPage()
    await open('A')
    user.press('aside')
    resize(240, { isReported })
    user.press('aside')
    user.press('canvas')
    resize(240)
    await capture.storePending()
    expect(await stored()).toEqual(['load 7'])

    resize(300)
    await capture.storePending()
    expect(await stored()).toEqual(['edit 7', 'load 7'])
  }
)

test('a value that is set beside the canvas of a fresh tab is an edit', async () => {
  const { open, stored } = await openPage()
  await open('A')
  user.press('aside')
  user.setCfg(1)
  user.press('canvas')
  expect(await stored()).toEqual(['edit 1', 'load 7'])
})

test('sizes that a restore brings to a fresh tab are a version', async () => {
  const { open, stored, capture } = await openPage()
  const tab = await open('A')
  await capture.captureCanvas(tab, { cause: 'before-restore' })
  resize(300)
  await capture.storePending()
  expect(await stored()).toHaveLength(2)
})

test('a save and a snapshot stand in for the pending edit', async () => {
  const { open, stored, snapshots } = await openPage()
  await open('A')
  user.setCfg(1)
  user.save()
  user.setCfg(2)
  await snapshots.snapshot('  Two ')
  user.type('later')
  await snapshots.flush()
  expect(await stored()).toEqual(['edit 2', 'manual 2', 'save 1', 'load 7'])
  expect(snapshots.versions[1].name).toBe('Two')
})

test('a pause stores what came before it, nothing during it, and its last state', async () => {
  const { open, stored, snapshots } = await openPage()
  const togglePause = createHistory({})[0].commands.find(
    ({ id }) => id === 'Backtrail.History.TogglePause'
  ).run
  await open('A')
  user.setCfg(1)
  togglePause()
  expect(await stored()).toEqual(['edit 1', 'load 7'])

  user.setCfg(2)
  user.save()
  user.setCfg(3)
  await snapshots.flush()
  expect(await stored()).toEqual(['edit 1', 'load 7'])

  togglePause()
  expect(await stored()).toEqual(['edit 3', 'edit 1', 'load 7'])
})

test.each([
  ['during a pause', (capture) => (capture.isPaused = true)],
  ['if loads are not captured', () => historySettings.captureOnLoad.set(false)]
])('a workflow that opens %s gets no version', async (_, prepare) => {
  const { open, stored, capture, snapshots } = await openPage()
  await prepare(capture)
  await open('A')
  expect(await stored()).toEqual([])
  expect(snapshots.listState).toBe('ready')
})

test('without automatic capture, saves are still kept', async () => {
  const { open, stored } = await openPage()
  await historySettings.autoCapture.set(false)
  await open('A', 7, 1, 2)
  user.save()
  expect(await stored()).toEqual(['save 2', 'load 7'])
})

test('a state that another graph replaces within the delay is kept for good', async () => {
  const { open, snapshots } = await openPage()
  const tab = await open('A')
  user.setCfg(1)
  const nodes = [{ id: 9, type: 'SolidMask', pos: [0, 0], size: [9, 9] }]
  emit('edited', tab, { ...tab.state, nodes })
  await snapshots.flush()
  const kept = snapshots.versions.filter((it) => it.beforeReplacement)
  expect(kept).toHaveLength(1)
  const workflow = await snapshots.read(kept[0].id)
  expect(workflow.nodes[0].widgets_values[1]).toBe(1)
})

test('a job that fails is logged, and holds up no later one', async () => {
  const { open, stored, worker, snapshots } = await openPage()
  await open('A')
  const logged = vi.spyOn(console, 'error').mockImplementationOnce(() => {})
  vi.spyOn(worker.engine, 'record').mockRejectedValueOnce(new Error('Broken'))
  for (const cfg of [1, 2]) {
    user.setCfg(cfg)
    await snapshots.flush()
  }
  await settled()
  expect(logged).toHaveBeenCalledOnce()
  expect(await stored()).toEqual(['edit 2', 'load 7'])
})
