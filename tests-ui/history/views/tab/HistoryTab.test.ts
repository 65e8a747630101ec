// @vitest-environment happy-dom
import '../../support/mockHost'

import { describe, expect, test, vi } from 'vitest'

import { useComparisonStore } from '@/history/views/compare/comparisonStore'
import HistoryTab from '@/history/views/tab/HistoryTab.vue'
import { useHistoryTabStore } from '@/history/views/tab/historyTabStore'
import { nodeKey } from '@/workflow/graph/walk'

import { cfgOnCanvas, host, user } from '../../support/fakeHost'
import {
  button,
  click,
  openPage,
  openPageAfterOtherInstall,
  settled,
  textsOf
} from '../../support/page'
import { graph } from '../../worker/harness'

vi.mock('@/history/views/files/snapshotManagerData', () => ({
  countSnapshots: async () => 0
}))

const matching = (...patterns: RegExp[]) =>
  patterns.map((it) => expect.stringMatching(it))

async function show(page) {
  const view = await page.mount(HistoryTab)
  const rows = () => textsOf(view, '[role=treeitem]')
  const row = (text: string) =>
    view.findAll('[role=treeitem]').find((it) => it.text().includes(text))
  return {
    ...page,
    view,
    rows,
    row,
    tab: useHistoryTabStore(),
    search: (text: string) => view.get('[role=searchbox]').setValue(text),
    /** Picks from a version's menu. */
    async act(text: string, item: string) {
      await row(text).get('[aria-haspopup]').trigger('click')
      await settled()
      await click(item)
    },
    async press(key: string, more = {}) {
      await view.get('[role=tree]').trigger('keydown', { key, ...more })
      await settled()
    },
    activeRow() {
      const id = view.get('[role=tree]').attributes('aria-activedescendant')
      return document.getElementById(id).textContent
    }
  }
}

/** Lists Wide (cfg 3), a fold of cfg 2 and 1, and Start (cfg 7). */
async function showNamed() {
  const page = await openPage()
  await page.open('A', 7, 1, 2, 3)
  const [wide, , , start] = page.snapshots.versions
  await page.snapshots.annotate(wide.id, { name: 'Wide' })
  await page.snapshots.annotate(start.id, { name: 'Start' })
  const shown = await show(page)
  expect(shown.rows()).toEqual(matching(/Wide/, /2 automatic/, /Start/))
  return shown
}

describe('the states of the list', () => {
  test('it loads, and says so if there is no version', async () => {
    const page = await openPage()
    page.snapshots.isPaused = true
    const { view } = await show(page)
    expect(view.text()).toContain('Loading')
    await page.open('A')
    expect(view.text()).toContain('No versions yet')
  })

  test('a list that failed is tried again', async () => {
    const page = await openPage()
    const list = vi.spyOn(page.worker.engine, 'list')
    list.mockRejectedValue(new Error('Broken'))
    await page.open('A')
    const { view, rows } = await show(page)
    expect(view.text()).toContain('The versions could not be listed')
    list.mockRestore()
    await click('Try again')
    expect(rows()).toEqual(matching(/First version.*Current/))
  })

  test('search covers notes and content, a filter narrows, and Show all undoes both', async () => {
    const { view, rows, search, snapshots } = await showNamed()
    const { id } = snapshots.versions[2]
    await snapshots.annotate(id, { note: 'sharper edges' })
    user.type('harbour at dusk')
    await snapshots.flush()
    user.setCfg(4)
    await snapshots.snapshot('Dusk')
    const found = () => expect.poll(rows, { timeout: 20_000 })

    await search('SHARPER')
    await found().toEqual(matching(/7 → 1/))
    await search('at dusk')
    await found().toEqual(matching(/Dusk.*harbour at dusk/, /harbour/))
    expect(view.text()).toContain('2 found')
    await click('Named')
    expect(rows()).toEqual(matching(/Dusk/))
    await search('nowhere')
    await expect
      .poll(() => view.text(), { timeout: 20_000 })
      .toContain('No version matches')
    await click('Show all versions')
    await found().toHaveLength(6)
  })

  test('names are still searched when the worker cannot search', async () => {
    const { view, rows, search, worker } = await showNamed()
    vi.spyOn(worker.engine, 'search').mockRejectedValue(new Error('Broken'))
    await search('start')
    await expect
      .poll(() => view.text(), { timeout: 20_000 })
      .toContain('Only names, notes and seeds were searched. Broken')
    expect(rows()).toEqual(matching(/Start/))
  })

  test('a subgraph that contains itself is searched and shown', async () => {
    const { view, row, rows, search, snapshots } = await showNamed()
    const instance = { id: 1, type: 'loop', pos: [0, 0], size: [200, 80] }
    const prompt = {
      id: 2,
      type: 'CLIPTextEncode',
      widgets_values: ['ouroboros']
    }
    const subgraphs = [
      { id: 'loop', name: 'Loop', nodes: [instance, prompt], links: [] }
    ]
    const workflow = {
      nodes: [instance],
      links: [],
      definitions: { subgraphs }
    }
    const widgetNames = { [nodeKey('loop', 2)]: ['text'] }
    await snapshots.importVersions({ path: 'A.json' }, [
      { key: 'loop', time: Date.now(), cause: 'import', workflow, widgetNames }
    ])
    await search('ouroboros')
    await expect.poll(rows, { timeout: 20_000 }).toEqual(matching(/ouroboros/))
    await row('ouroboros').trigger('click')
    await settled()
    expect(view.get('.bt-fact').text()).toContain('ouroboros')
  })

  test('a pause shows until it ends', async () => {
    const { view, snapshots } = await showNamed()
    await click('More actions', 'Pause capture')
    expect(view.get('[role=alert]').text()).toContain('Capture is paused')
    await click('Resume capture')
    expect(view.find('[role=alert]').exists()).toBe(false)
    expect(snapshots.isPaused).toBe(false)
  })

  test('the original file is listed on request', async () => {
    const page = await openPage()
    const file = JSON.stringify(graph(7, { id: 'A', width: 150 }).workflow)
    user.open('A', 7, { file })
    const { rows } = await show(page)
    await click('More actions', 'Show the original files')
    expect(rows()).toEqual(matching(/First version/, /Original/))
    await click('More actions', 'Hide the original files')
    expect(rows()).toHaveLength(1)
  })
})

describe('keys', () => {
  test('arrows move through rows and folds, and stop at the ends', async () => {
    const { press, activeRow, rows } = await showNamed()
    for (const [key, text, count] of [
      ['ArrowUp', 'Wide', 3],
      ['ArrowDown', '2 automatic', 3],
      ['ArrowRight', '2 automatic', 5],
      ['ArrowRight', '2 automatic', 5],
      ['ArrowDown', '1 → 2', 5],
      ['ArrowLeft', '2 automatic', 5],
      ['ArrowLeft', '2 automatic', 3],
      ['End', 'Start', 3],
      ['PageDown', 'Start', 3],
      ['Home', 'Wide', 3]
    ]) {
      await press(key)
      expect(activeRow(), key).toContain(text)
      expect(rows(), key).toHaveLength(count)
    }
  })

  test("Enter opens the details, but not with Ctrl or on a row's button", async () => {
    const { press, tab, snapshots } = await showNamed()
    await press('Enter', { ctrlKey: true })
    await button('Restore').trigger('keydown', { key: 'Enter' })
    expect(tab.page).toBeUndefined()
    await press('Enter')
    const versionId = snapshots.versions[0].id
    expect(tab.page).toEqual({ kind: 'details', versionId })
  })

  test('F2 renames, Delete asks first, and Shift+F10 opens the menu', async () => {
    const { press, dialog, rows } = await showNamed()
    await press('End')
    dialog.prompt.mockResolvedValueOnce(null).mockResolvedValueOnce('Keeper')
    dialog.confirm.mockResolvedValueOnce(false).mockResolvedValueOnce(true)
    for (const [key, last] of [
      ['F2', 'Start'],
      ['F2', 'Keeper'],
      ['Delete', 'Keeper']
    ]) {
      await press(key)
      expect(rows().at(-1)).toContain(last)
    }
    await press('Delete')
    expect(rows().join()).not.toContain('Keeper')
    await press('F10', { shiftKey: true })
    expect(button('Download as JSON').exists()).toBe(true)
  })
})

describe("a version's actions", () => {
  test('the second click of a double click restores nothing', async () => {
    const { row, toasts } = await showNamed()
    for (const [detail, text] of [
      [1, 'Start'],
      [2, 'Wide']
    ]) {
      await row(text).get('[aria-label=Restore]').trigger('click', { detail })
      await settled()
    }
    expect([cfgOnCanvas(), host.replacements]).toEqual([7, 1])
    expect(toasts).toEqual(matching(/^Restored: Start/))
  })

  test('two versions are compared, the older first', async () => {
    const { act, row, tab } = await showNamed()
    await act('Wide', 'Compare with another version…')
    await row('Start').trigger('click')
    await settled()
    expect(useComparisonStore().state.comparison.changes).toMatchObject([
      { field: 'cfg', before: 7, after: 3 }
    ])
    expect([tab.chosen, tab.page]).toEqual([undefined, undefined])
  })

  test('Clear asks first, and keeps what is pinned and the canvas', async () => {
    const { act, dialog, rows } = await showNamed()
    await act('Start', 'Pin')
    dialog.confirm.mockResolvedValueOnce(false).mockResolvedValueOnce(true)
    await click('More actions', 'Clear this history…')
    expect(rows()).toHaveLength(3)
    await click('More actions', 'Clear this history…')
    expect(rows()).toEqual(matching(/Start/))
    expect(cfgOnCanvas()).toBe(3)
  })
})

describe('a note', () => {
  async function typeNote() {
    const page = await showNamed()
    await page.act('Start', 'Add a note…')
    const field = page.view.get('textarea')
    expect(document.activeElement).toBe(field.element)
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const annotate = vi.spyOn(page.worker.engine, 'annotate')
    await field.setValue('sharper')
    await field.setValue('sharper edges')
    return { ...page, field, annotate }
  }

  test.each([
    ['typing pauses', () => vi.advanceTimersByTime(600)],
    ['the field is left', ({ field }) => field.trigger('blur')],
    ['the details close', ({ tab }) => (tab.page = undefined)],
    ['the page closes', () => dispatchEvent(new Event('pagehide'))]
  ])('is stored once when %s', async (_, act) => {
    const page = await typeNote()
    await act(page)
    await settled()
    expect(page.snapshots.versions.at(-1).note).toBe('sharper edges')
    page.view.unmount()
    await settled()
    expect(page.annotate).toHaveBeenCalledOnce()
  })

  test('is not overwritten by its own earlier text while it is typed', async () => {
    const { field } = await typeNote()
    vi.advanceTimersByTime(600)
    await field.setValue('sharper edges, and more')
    await settled()
    expect(field.element.value).toBe('sharper edges, and more')
  })
})

describe('the list of workflows', () => {
  const groupsOf = (view) =>
    view
      .findAll('.bt-histories')
      .map(
        (it) =>
          `${it.get('h3').text()}: ${textsOf(it, '.bt-histories-text > :first-child')}`
      )

  test('groups by state, searches, and opens a version of a deleted file in a new tab', async () => {
    const page = await openPage()
    const gone = await page.open('Gone', 1)
    user.close(gone)
    gone.file = undefined
    user.close(await page.open('Shut'))
    await page.open('Front')
    const { view } = await show(page)
    await click('More actions', 'Browse all workflows')
    expect(groupsOf(view)).toEqual([
      'Open: Front',
      'Closed: Shut',
      'Deleted: Gone'
    ])
    await view.get('[aria-label="Search workflows"]').setValue(' gONE')
    expect(groupsOf(view)).toEqual(['Deleted: Gone'])

    await view.get('.bt-histories-item').trigger('click')
    await settled()
    expect(view.text()).toContain('This is not the workflow on the canvas')
    await click('Open in a new tab')
    expect([cfgOnCanvas(), host.replacements]).toEqual([1, 0])
    expect(view.text()).toContain('Opened from a version of “Gone”')
  })

  test("sets another install's apart, where they can be read or removed but not changed", async () => {
    const page = await openPageAfterOtherInstall()
    await page.open('B')
    const { view, rows, press, dialog } = await show(page)
    await click('More actions', 'Browse all workflows')
    expect(groupsOf(view)).toEqual(['Open: B', 'Another install: A'])

    await view.get('.bt-histories-apart .bt-histories-item').trigger('click')
    await settled()
    expect(view.text()).toContain('This history is another install’s')
    expect(rows()).toHaveLength(2)
    for (const key of ['F2', 'Delete']) await press(key)
    expect(dialog.prompt).not.toHaveBeenCalled()
    expect(dialog.confirm).not.toHaveBeenCalled()

    dialog.confirm.mockResolvedValueOnce(false).mockResolvedValueOnce(true)
    await click('More actions', 'Browse all workflows', 'Remove…')
    expect(groupsOf(view)).toHaveLength(2)
    await click('Remove…')
    expect(groupsOf(view)).toEqual(['Open: B'])
  })
})
