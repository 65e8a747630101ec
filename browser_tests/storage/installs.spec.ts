import { randomBytes } from 'node:crypto'
import { readFileSync, utimesSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'

import type { Page } from '@playwright/test'

import {
  readReleased,
  writeDatabase
} from '../../tests-ui/fixtures/released.ts'
import { expect, test } from '../fixtures'
import type { ComfyServer } from '../fixtures/ComfyServer.ts'
import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { nested, serverFiles, Store } from './Store.ts'

const SECRET = 'sk-only-for-the-first'

function withTitle(title: string) {
  const workflow = nested()
  workflow.nodes.find(({ id }) => id === 1).title = title
  return workflow
}

function serverText(server: ComfyServer) {
  return serverFiles(server)
    .map((file) => gunzipSync(readFileSync(file)))
    .join()
}

/** When ComfyUI last stored a draft of `main.json`. */
function draftTime(page: Page) {
  return page.evaluate(() => {
    const times = Object.entries(localStorage)
      .filter(([key]) => key.includes('DraftIndex'))
      .flatMap(([, index]) => Object.values(JSON.parse(index).entries))
      .filter(({ path }) => path === 'workflows/main.json')
      .map(({ updatedAt }) => updatedAt)
    return Math.max(0, ...times)
  })
}

test.beforeEach(({ page }) => void page.on('dialog', (it) => it.accept()))

test('another install at the same address gets nothing until the user says so @hosts', async ({
  comfy,
  server,
  page
}) => {
  server.saveWorkflow('main.json', withTitle(SECRET))
  const store = new Store(comfy)
  const { id } = await store.open('main.json')
  const beforeEdit = await draftTime(page)
  await store.storeWidths(320)
  // ComfyUI will bring this draft back in the other install.
  await expect.poll(() => draftTime(page)).toBeGreaterThan(beforeEdit)
  await page.goto(`${server.url}/api/users`)

  await server.becomeAnotherInstall()
  server.saveWorkflow('main.json', withTitle('Its own'))
  // ComfyUI prefers a draft only to a file that is older.
  utimesSync(server.userPath('workflows/main.json'), 1e9, 1e9)
  await comfy.open('?workflow=main.json')
  await comfy.expectWorkflow('main.json')
  expect(await comfy.canvas.value(1, 'width')).toBe(320)
  const offer = page.locator('.bt-install-offer')
  await expect(offer).toContainText('2 versions')
  await offer.getByRole('button', { name: 'Not now' }).click()
  const tab = await HistoryTab.open(comfy)
  await expect(tab.panel).toContainText('This tab came from another install')
  await store.typeWidth(328)
  await store.flush()
  expect(await store.call('list')).toEqual([])
  expect(serverText(server)).not.toContain(SECRET)

  await tab.menu('Browse all workflows')
  const other = tab.panel.getByRole('group', { name: 'Another install' })
  await expect(other).toContainText(/Today · 3 versions/)
  await comfy.expectAccessible()
  await other.getByRole('button', { name: /^main/ }).click()
  await expect(tab.row('256 → 320')).toBeVisible()
  await tab.act(tab.row('256 → 320'), 'Open in a new tab')
  await expect.poll(() => comfy.canvas.value(1, 'width')).toBe(320)
  await store.flush()
  expect(serverText(server)).not.toContain(SECRET)

  await tab.menu('Browse all workflows')
  await other.getByRole('button', { name: 'Bring here' }).click()
  await expect(page.getByRole('dialog')).toContainText(
    /3 versions \(up to.*main: 3 versions/s
  )
  await tab.confirm('Confirm')
  await expect.poll(() => serverText(server)).toContain(SECRET)
  expect(await store.widths(id)).toEqual([328, 320, 256])
  await other.getByRole('button', { name: 'Remove' }).click()
  await tab.confirm('Delete')
  await expect(other).toBeHidden()
})

test('a page that stays open keeps each tab with its install', async ({
  comfy,
  server,
  page,
  ownLog
}) => {
  ownLog.allow(/status of 412|Another ComfyUI answers/)
  server.saveWorkflow('main.json', withTitle(SECRET))
  server.saveWorkflow('other.json', nested())
  const store = new Store(comfy)
  const { id } = await store.open('main.json')
  await store.storeWidths(320)

  // As a login pack does it, with no restart that the page could notice.
  const swap = await server.becomeAnotherInstall()
  server.saveWorkflow('other.json', withTitle('only-for-the-second'))
  await store.storeWidths(328)
  await expect(store.notice).toContainText('another ComfyUI answers')
  await comfy.setSetting('Backtrail.History.MaxVersions', 5)
  await store.storeWidths(336, 344, 352)
  await expect(store.act('clear', id)).rejects.toThrow('Reload')
  await comfy.command('Backtrail.Navigation.AddBookmark')
  await expect(
    page.getByText('Backtrail could not finish that').last()
  ).toBeVisible()
  await comfy.openSaved('other.json')
  await store.storeWidths(64)
  expect(
    server.userFiles().filter((it) => it.startsWith('backtrail/'))
  ).toEqual([expect.stringMatching(/^backtrail\/install\//)])

  swap()
  await page.evaluate(() => dispatchEvent(new Event('focus')))
  await expect(store.notice).toBeHidden()
  await store.flush()
  expect(await store.widths(id)).toEqual([352, 344, 336, 328, 320, 256])
  expect(serverText(server)).toContain('352')
  expect(serverText(server)).not.toContain('only-for-the-second')

  await page.goto(`${server.url}/api/users`)
  swap()
  await store.open('other.json')
  await store.flush()
  expect(serverText(server)).toContain('only-for-the-second')
  expect(serverText(server)).not.toContain(SECRET)
})

for (const name of ['serverCopyOn', 'serverCopyOff'] as const) {
  test(`what 0.1 stored with ${name} opens whole`, async ({
    comfy,
    server,
    page
  }) => {
    const { database, files, versions } = readReleased(name)
    for (const [path, bytes] of files) server.writeUserFile(path, bytes)
    await server.setSettings({
      'Backtrail.History.ServerCopy': name === 'serverCopyOn'
    })
    await page.goto(`${server.url}/api/users`)
    await page.evaluate(writeDatabase, database)

    const store = new Store(comfy)
    const { id } = await store.open('main.json')
    const listed = await store.call('list')
    expect(listed.slice(2)).toMatchObject(
      versions[id].map(({ workflow, ...rest }) => rest)
    )
    expect((await store.widths()).slice(0, 3)).toEqual([336, 408, 400])
    await page.keyboard.press('Control+k')
    await expect(
      page.getByRole('option', { name: /Here.*Bookmark 1/ })
    ).toBeVisible()
  })
}

test('the footer names what a proxy refuses', async ({
  comfy,
  server,
  page,
  ownLog
}) => {
  ownLog.allow(/status of (413|403)/)
  server.saveWorkflow('A.json', nested())
  const store = new Store(comfy)
  await store.open('A.json')
  const tab = await HistoryTab.open(comfy)
  const footer = tab.panel.locator('.bt-storage')
  await page.route('**/userdata/**', (route) => {
    const request = route.request()
    if (request.method() === 'DELETE') return route.fulfill({ status: 403 })
    const isLarge = (request.postDataBuffer()?.length ?? 0) > 1_000_000
    return isLarge ? route.fulfill({ status: 413 }) : route.fallback()
  })
  const attach = (text: string) =>
    store.edit(
      (graph, text) => void (graph.getNodeById(1).properties.image = text),
      text
    )

  await attach(randomBytes(1_100_000).toString('base64'))
  await store.flush()
  await attach('small again')
  await store.flush()
  await expect(footer).toContainText('Too large for the server')
  await expect(footer).toContainText('413')
  expect(serverText(server)).toContain('small again')

  await store.act('remove', [(await store.list()).at(-1).id])
  await store.flush()
  await expect(footer).toContainText('Server refused (403)')
  await expect(footer).toContainText('DELETE')
  await comfy.expectAccessible()

  await page.unroute('**/userdata/**')
  await footer.getByRole('button', { name: 'Try again' }).click()
  await expect(footer).toContainText('Server copy current')
})
