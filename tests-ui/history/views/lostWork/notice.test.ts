// @vitest-environment happy-dom
import { flushPromises } from '@vue/test-utils'
import { beforeEach, expect, test, vi } from 'vitest'

import { useLostWorkStore } from '@/history/capture/lostWorkStore'
import { useSnapshotStore } from '@/history/snapshotStore'
import { compareVersions } from '@/history/views/compare/comparisonStore'
import LostWorkNotice from '@/history/views/lostWork/LostWorkNotice.vue'
import { restore } from '@/history/views/restoreVersion'
import { switchToWorkflow } from '@/host/workflows/workflows'

import { mountInPage } from '../../../support/mount'

const engine = vi.hoisted(() => ({ dismissUnsavedEdits: vi.fn() }))

vi.mock('@/history/client/storageStore', () => ({
  useStorageStore: () => ({ call: async (ask) => ask(engine) })
}))
vi.mock('@/history/snapshotStore', async () => {
  const { defineStore } = await import('pinia')
  const actions = { restore: async () => {} }
  return { useSnapshotStore: defineStore('snapshot', { actions }) }
})
vi.mock('@/history/views/compare/comparisonStore', () => ({
  useComparisonStore: () => ({}),
  compareVersions: vi.fn()
}))
vi.mock('@/history/views/restoreVersion', () => ({ restore: vi.fn() }))
vi.mock('@/history/views/tabSets/openTabs', () => ({}))
vi.mock('@/host/workflows/workflows', () => ({ switchToWorkflow: vi.fn() }))
vi.mock('@/host/canvas/nodeTitles', () => ({ displayTitle: (title) => title }))

beforeEach(() => void vi.clearAllMocks())

const version = (id: string) => ({ id, time: Date.now() })
const loss = (kind: string, detail?: string) => ({
  kind,
  title: 'Size',
  detail
})
const load = {
  kind: 'load',
  name: '<b>Portrait</b>',
  tab: {},
  version: version('whole'),
  losses: [loss('node'), loss('link', 'a'), loss('link', 'b'), loss('value')]
}
const noTab = {
  kind: 'noTab',
  name: 'Sketch',
  version: version('edited'),
  baseline: version('saved')
}

async function show(...items) {
  const notice = mountInPage(LostWorkNotice)
  for (const item of items) useLostWorkStore().add(item)
  await flushPromises()
  const click = async (label: string) => {
    await notice
      .findAll('button')
      .find((it) => (it.attributes('aria-label') ?? it.text()).includes(label))!
      .trigger('click')
    await flushPromises()
  }
  return { notice, click }
}

test('one notice counts each kind of loss, and lists a version once', async () => {
  const { notice } = await show(load, noTab, { ...noTab, kind: 'olderTab' })
  const [first, second, third] = notice.findAll('li').map((it) => it.text())
  expect(first).toContain('“<b>Portrait</b>” dropped 1 node, 2 links, 1 value.')
  expect(first).toContain('Size, a of Size, b of Size, …')
  expect(second).toContain('“Sketch” came back without its unsaved edits')
  expect(third).toBeUndefined()
})

test('Restore goes to the tab that lost the work', async () => {
  const { notice, click } = await show(load)
  await click('Restore')
  expect(switchToWorkflow).toHaveBeenCalledWith(load.tab)
  expect(restore).toHaveBeenCalledWith(load.version, false)
  expect(notice.text()).toBe('')
})

test('edits without a tab are compared with what came before them, and stay listed', async () => {
  const { notice, click } = await show(noTab)
  await click('Compare')
  expect(compareVersions).toHaveBeenCalledWith(noTab.baseline, noTab.version)
  expect(notice.findAll('li')).toHaveLength(1)
})

test('dismissed edits are not offered again', async () => {
  const { notice, click } = await show(load, noTab)
  await click('Dismiss')
  expect(engine.dismissUnsavedEdits.mock.calls).toEqual([['edited']])
  expect(notice.text()).toBe('')
})

test('a restore from the History tab answers the notice', async () => {
  const { notice } = await show(load, noTab)
  await useSnapshotStore().restore('whole')
  await flushPromises()
  expect(notice.text()).not.toContain('Portrait')
  expect(notice.text()).toContain('Sketch')
})
