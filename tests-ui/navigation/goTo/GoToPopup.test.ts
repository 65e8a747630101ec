// @vitest-environment happy-dom
import { DOMWrapper } from '@vue/test-utils'
import { getActivePinia } from 'pinia'
import { expect, it, vi } from 'vitest'
import { defineComponent, h, shallowRef } from 'vue'

// Its mocks must be in place before the code under test is imported.
import { createHost, idle } from '../fakeHost'

import { goToBookmark } from '@/navigation/bookmarks/actions'
import { useBookmarkStore } from '@/navigation/bookmarks/bookmarkStore'
import GoToPopup from '@/navigation/goTo/GoToPopup.vue'

import * as tabs from '../../support/fakeWorkflows'
import { mountInPage } from '../../support/mount'

const files = vi.hoisted(() => new Map<string, string>())
const bookmarkFile = 'backtrail/navigation/bookmarks.json'

vi.mock('@/host/server/userData', () => ({
  listUserFiles: async (folder) =>
    [...files.keys()].map((path) => ({ path: path.slice(folder.length + 1) })),
  readUserFile: async (path) =>
    files.has(path) ? new TextEncoder().encode(files.get(path)) : undefined,
  writeUserFile: async (path, text) => void files.set(path, text)
}))

const body = () => new DOMWrapper(document.body)
const field = () => body().get('[role="combobox"]')
const titles = () =>
  body()
    .findAll('.bt-goto-title')
    .map((it) => it.text())
const highlighted = () =>
  body()
    .get(`#${field().attributes('aria-activedescendant')}`)
    .text()
const stored = () =>
  JSON.parse(files.get(bookmarkFile)!).bookmarks.map(
    ({ name, place }) => `${place.workflow}: ${name}`
  )

async function key(name: string, more = {}) {
  await field().trigger('keydown', { key: name, ...more })
  await idle()
}

async function click(label: string) {
  const buttons = body().findAll('button')
  await buttons.find((it) => it.text() === label)!.trigger('click')
  await idle()
}

async function start() {
  files.clear()
  const host = createHost()
  const isOpen = shallowRef(false)
  const onClose = () => (isOpen.value = false)
  mountInPage(
    defineComponent(() => () => isOpen.value && h(GoToPopup, { onClose }))
  )
  await host.load(getActivePinia())
  useBookmarkStore().followWorkflows()

  async function search(text: string) {
    isOpen.value = true
    await idle()
    await field().setValue(text)
  }

  async function bookmark(name: string) {
    host.dialog.prompt.mockResolvedValue(name)
    await search('')
    await click('Bookmark this place')
  }

  return { ...host, isOpen, search, bookmark }
}

it('moves the highlight with the arrows, round the ends, and back to the top on typing', async () => {
  const { search } = await start()
  await search('emptyimage')
  expect(titles()).toEqual(['Start', 'Distant', 'Deep'])
  await key('ArrowUp')
  expect(highlighted()).toContain('Deep')
  await key('ArrowDown')
  await key('ArrowDown')
  expect(highlighted()).toContain('Distant')
  await search('emptyimag')
  expect(highlighted()).toContain('Start')
})

it('jumps on Enter, but not while an input method composes or nothing matches', async () => {
  const { search, isOpen, page } = await start()
  await search('no such thing')
  await key('Enter')
  expect(body().text()).toContain('Nothing matches')
  await search('deep')
  await key('Enter', { isComposing: true })
  expect([isOpen.value, page.title]).toEqual([true, 'one'])
  await key('Enter')
  expect([isOpen.value, page.title]).toEqual([false, 'one › A › S › Deep'])
})

it('reaches a shared node through the instance that an execution id names', async () => {
  const { search, page } = await start()
  await search('#11:13:5')
  await key('Enter')
  expect(page.title).toBe('one › B › S › Deep')
})

it("shows the text that matched, and a user's title as text", async () => {
  const { search } = await start()
  await search('cliff')
  expect(titles()).toEqual(['Prompt <b>'])
  expect(highlighted()).toContain('a lighthouse on a cliff at dusk')
})

it('lists recent places, then bookmarks, which it renames and removes', async () => {
  const { enter, bookmark, search, dialog, toasts } = await start()
  await bookmark('First')
  await enter(10, 'A')
  await bookmark('Second')
  expect(toasts.at(-1)).toBe('Saved as bookmark 2: Second')

  await search('')
  expect(titles()).toEqual(['one', 'First', 'Second'])
  await key('ArrowUp')
  await click('Remove')
  expect(stored()).toEqual(['one.json: First'])
  dialog.prompt.mockResolvedValue('Only')
  await click('Rename')
  expect(stored()).toEqual(['one.json: Only'])
})

it('suggests a name that moves no earlier bookmark', async () => {
  const { bookmark, dialog } = await start()
  await bookmark('one')
  await bookmark('')
  expect(dialog.prompt.mock.lastCall![0].defaultValue).toBe('one 2')
  expect(stored()).toEqual(['one.json: one'])
})

it('brings a bookmark through a rename and a reload, for its key', async () => {
  const { one, enter, press, bookmark, load, shown, page } = await start()
  await enter(30, 'Far')
  await bookmark('Far away')
  tabs.renameTab(one, 'new')
  await press(-1)
  expect(stored()).toEqual(['new.json: Far away'])

  await load()
  for (const isTyping of [true, false]) {
    page.isTyping = isTyping
    void goToBookmark(1)
    await idle()
    expect(shown()).toBe(isTyping ? 'new:root' : 'new:Far')
  }
})

it('names a damaged bookmark file, and leaves it alone', async () => {
  const { search, toasts } = await start()
  vi.spyOn(console, 'error').mockImplementation(() => {})
  files.set(bookmarkFile, '{"format":1,"book')
  await search('')
  expect(body().get('[role="alert"]').text()).toContain(bookmarkFile)
  await click('Bookmark this place')
  expect(toasts).toEqual([expect.stringContaining('Repair or delete it')])
  expect(files.get(bookmarkFile)).toBe('{"format":1,"book')
})
