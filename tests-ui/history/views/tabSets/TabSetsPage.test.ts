// @vitest-environment happy-dom
import '../../support/mockHost'

import { expect, test, vi } from 'vitest'

import MismatchNotice from '@/history/views/compare/MismatchNotice.vue'
import TabSetsPage from '@/history/views/tabSets/TabSetsPage.vue'

import { cfgOnCanvas, host, openWorkflows, user } from '../../support/fakeHost'
import { button, click, openPage, settled, textsOf } from '../../support/page'

/** Saves a set of A with cfg 1 and B with cfg 2, both unsaved, and B in front. */
async function saveSet() {
  const page = await openPage()
  const a = await page.open('A', 7, 1)
  const b = await page.open('B')
  user.setCfg(2)
  const view = await page.mount(TabSetsPage)
  page.dialog.prompt.mockResolvedValueOnce(' Client job ')
  await click('Save the open workflows…')
  expect(textsOf(view, 'h3, .bt-set-entry')).toEqual(['Client job', 'A', 'B'])
  page.toasts.length = 0
  return { ...page, view, a, b }
}

const openCfgs = () =>
  openWorkflows().map(({ state }) => state.nodes[0].widgets_values[1])

test('a set reopens beside unsaved work, and adds no tab a second time', async () => {
  const { a, b, toasts } = await saveSet()
  user.switchTo(a)
  user.close(b)
  user.setCfg(200)
  await button('Open').trigger('click')
  await click('Open')
  expect([openCfgs(), host.active]).toEqual([[200, 2, 1], b])
  expect(toasts).toEqual([
    'Opened “Client job”: Set to the saved version, which Undo takes back: B.\nOpened in a new tab: A.'
  ])

  user.switchTo(a)
  await click('Open')
  expect([openCfgs(), host.active]).toEqual([[200, 2, 1], b])
  expect(toasts[1]).toBe('Opened “Client job”')
})

test('a workflow that opens with differences is named, and its tab explains them', async () => {
  const { a, b, toasts, mount } = await saveSet()
  const notice = await mount(MismatchNotice)
  user.switchTo(a)
  user.close(b)
  host.forced = { cfg: 1 }
  await click('Open')
  expect(toasts).toEqual([expect.stringMatching(/their tabs explain: B$/)])
  expect(notice.text()).toContain('cfg is 1, not 2')
  user.switchTo(a)
  await settled()
  expect(notice.text()).toBe('')
})

test('one workflow that fails does not keep the others closed', async () => {
  const { a, b, toasts, worker } = await saveSet()
  for (const tab of [a, b]) user.close(tab)
  vi.spyOn(worker.engine, 'text').mockRejectedValueOnce(new Error('Damaged'))
  await click('Open')
  expect([host.active, cfgOnCanvas()]).toEqual([b, 2])
  expect(toasts[0]).toContain('could be opened: A: Damaged')
})

test('a set is renamed, and replaced or deleted only after a yes', async () => {
  const { view, dialog, a } = await saveSet()
  const choose = (item: string) => click('Actions for this tab set', item)
  const listed = () => textsOf(view, 'h3, .bt-set-entry')
  dialog.prompt.mockResolvedValueOnce('Done')
  await choose('Rename…')
  user.close(a)
  await choose('Replace with the open workflows…')
  await choose('Delete…')
  expect(listed()).toEqual(['Done', 'A', 'B'])

  dialog.confirm.mockResolvedValue(true)
  await choose('Replace with the open workflows…')
  expect(listed()).toEqual(['Done', 'B'])
  await choose('Delete…')
  expect(view.text()).toContain('No tab sets yet')
})
