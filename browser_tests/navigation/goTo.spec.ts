import { readFileSync } from 'node:fs'

import { expect, test } from '../fixtures'
import { Navigator } from '../fixtures/Navigator.ts'
import { hostStore } from '../fixtures/stores.ts'
import { mazeAsDrawnBy } from './maze.ts'

test.beforeEach(async ({ comfy, server, hostName }) => {
  server.saveWorkflow('one.json', mazeAsDrawnBy(hostName))
  await comfy.open('?workflow=one.json')
  await new Navigator(comfy).expectAt('one')
})

test('Go to finds a place, and one Back returns from it @hosts', async ({
  comfy,
  page,
  hostName
}, testInfo) => {
  const nav = new Navigator(comfy)
  const options = nav.popup.getByRole('option')
  const field = nav.popup.getByRole('combobox')
  const untouched = await nav.work()
  const view = await nav.view()

  await test.step('a node goes by its texts, its name on the canvas and its type', async () => {
    await nav.search('cliff')
    await expect(options).toHaveText([
      /Prompt <b>\s*a lighthouse on a cliff at dusk\s*one/
    ])
    for (const text of ['clip text encode (prompt)', 'cliptextencode #6']) {
      await field.fill(text)
      await expect(options.first()).toHaveText(
        /^CLIP Text Encode \(Prompt\)\s*one › Tile/
      )
    }
    await field.fill('t')
    await comfy.expectAccessible()
    await page.screenshot({ path: testInfo.outputPath('results.png') })
  })

  await test.step('Enter jumps to a node', async () => {
    await field.fill('emptyimage')
    await page.keyboard.press('ArrowUp')
    await page.keyboard.press('Enter')
    await nav.expectAt('one', 'A', 'S')
    await nav.expectOnNode(5)
    const hostNavigation = await hostStore(page, 'subgraphNavigation')
    expect(
      await hostNavigation.evaluate((it) => it.currentHostPath?.join(':')),
      'the instances whose promoted values the newest host shows'
    ).toBe(hostName === 'newest' ? '10:12' : undefined)
  })

  await test.step('Escape closes only the popup', async () => {
    await nav.search('')
    await page.keyboard.press('Escape')
    await expect(nav.popup).toBeHidden()
    await nav.expectAt('one', 'A', 'S')
  })

  await test.step('Back returns to the view, also from a group', async () => {
    await page.goBack()
    await nav.expectAt('one')
    await nav.expectView(view)
    await nav.goTo('attic')
    await expect.poll(async () => (await nav.view())[1]).toBeGreaterThan(3000)
    await page.goBack()
    await nav.expectView(view)
    expect(await nav.work()).toEqual(untouched)
  })
})

test('a bookmark is named, renamed and removed by keyboard', async ({
  comfy,
  page,
  server
}, testInfo) => {
  const nav = new Navigator(comfy)
  const options = nav.popup.getByRole('option')
  const press = (name: string) =>
    nav.popup.getByRole('button', { name }).press('Enter')
  const file = server.userPath('backtrail/navigation/bookmarks.json')
  const stored = () =>
    JSON.parse(readFileSync(file, 'utf8')).bookmarks.map(({ name }) => name)
  const untouched = await nav.work()

  await nav.goTo('far')
  await nav.search('no such thing')
  await expect(nav.popup).toContainText('Nothing matches')
  await comfy.expectAccessible()
  await press('Bookmark this place')
  await comfy.answer('First')
  await nav.expectMessage('Saved as bookmark 1')

  await comfy.setSetting('Comfy.ColorPalette', 'light')
  await nav.search('')
  await expect(options).toHaveText([/one.*Recent/, /First.*Bookmark 1/])
  await page.keyboard.press('ArrowUp')
  await comfy.expectAccessible()
  await options.last().hover()
  await page.screenshot({ path: testInfo.outputPath('bookmarks.png') })
  await press('Rename')
  await comfy.answer('Only')
  await expect.poll(stored).toEqual(['Only'])

  await nav.search('only')
  await press('Remove')
  await expect.poll(stored).toEqual([])
  await expect(nav.popup.getByRole('combobox')).toBeFocused()
  expect(await nav.work()).toEqual(untouched)
})
