import { readFileSync } from 'node:fs'

import { expect, test } from '../fixtures'
import { hostStore } from '../fixtures/stores.ts'
import { mazeAsDrawnBy } from './maze.ts'
import { Navigator } from '../fixtures/Navigator.ts'

const bookmarkFile = 'backtrail/navigation/bookmarks.json'

test('Go to finds places, and keeps bookmarks @hosts', async ({
  comfy,
  page,
  server,
  hostName,
  ownLog
}, testInfo) => {
  const nav = new Navigator(comfy)
  const options = nav.popup.getByRole('option')
  const field = nav.popup.getByRole('combobox')
  const stored = () =>
    JSON.parse(
      readFileSync(server.userPath(bookmarkFile), 'utf8')
    ).bookmarks.map(({ name, place }) => `${place.workflow}: ${name}`)
  const photograph = (name: string) =>
    page.screenshot({ path: testInfo.outputPath(`${name}.png`) })
  server.saveWorkflow('one.json', mazeAsDrawnBy(hostName))
  await comfy.open('?workflow=one.json')
  await nav.expectAt('one')
  const untouched = await nav.work()

  await test.step('results show their path and the text that matched', async () => {
    await nav.search('cliff')
    await expect(options).toHaveText([
      /Prompt <b>\s*a lighthouse on a cliff at dusk\s*one/
    ])
    // An untitled node goes by the name on the canvas, and by its type.
    for (const text of ['clip text encode (prompt)', 'cliptextencode #6']) {
      await field.fill(text)
      await expect(options.first()).toHaveText(
        /^CLIP Text Encode \(Prompt\)\s*one › Tile/
      )
    }
    await field.fill('no such thing')
    await expect(nav.popup).toContainText('Nothing matches')
    await comfy.expectAccessible()
    await field.fill('t')
    await comfy.expectAccessible()
    await photograph('results')
    await field.fill('emptyimage')
    await expect(options).toHaveText([
      /Start/,
      /Distant\s*one › Far/,
      /Deep\s*one › A › S/
    ])
  })

  await test.step('Enter jumps, and one Back returns', async () => {
    const view = await nav.view()
    await page.keyboard.press('ArrowUp')
    await page.keyboard.press('Enter')
    await nav.expectAt('one', 'A', 'S')
    await nav.expectOnNode(5)
    const hostNavigation = await hostStore(page, 'subgraphNavigation')
    expect(
      await hostNavigation.evaluate((it) => it.currentHostPath?.join(':')),
      'the instances whose promoted values the newest host shows'
    ).toBe(hostName === 'newest' ? '10:12' : undefined)
    await page.goBack()
    await nav.expectAt('one')
    await nav.expectView(view)

    await nav.goTo('attic')
    await expect.poll(async () => (await nav.view())[1]).toBeGreaterThan(3000)
    await page.goBack()
    await nav.expectView(view)
  })

  await test.step('bookmarks are named, listed after recent places, renamed and removed', async () => {
    for (const [place, name] of [
      ['far', 'First'],
      ['deep', 'Second']
    ]) {
      await nav.goTo(place)
      await nav.search('')
      await nav.popup
        .getByRole('button', { name: 'Bookmark this place' })
        .click()
      await comfy.answer(name)
    }
    await nav.expectMessage('Saved as bookmark 2')
    await comfy.setSetting('Comfy.ColorPalette', 'light')
    await nav.search('')
    await expect(options).toHaveText([
      /Far.*Recent/,
      /one.*Recent/,
      /First.*Bookmark 1/,
      /Second.*Bookmark 2/
    ])
    await page.keyboard.press('ArrowUp')
    await comfy.expectAccessible()
    await options.last().hover()
    await photograph('bookmarks')
    await nav.popup.getByRole('button', { name: 'Remove' }).press('Enter')
    await expect.poll(stored).toEqual(['one.json: First'])
    await nav.popup.getByRole('button', { name: 'Rename' }).press('Enter')
    await comfy.answer('Only')
    await expect.poll(stored).toEqual(['one.json: Only'])
    expect(await nav.work()).toEqual(untouched)
  })

  await test.step('they follow a rename, and come back from the server', async () => {
    const renamed = comfy.command('Comfy.RenameWorkflow')
    await comfy.answer('new')
    await renamed
    await expect.poll(stored).toEqual(['new.json: Only'])
    await comfy.reload()
    await nav.expectAt('new', 'A', 'S')
    await page.keyboard.press('Alt+1')
    await nav.expectAt('new', 'Far')
  })

  await test.step('a damaged file is named and left alone', async () => {
    ownLog.allow(/is damaged/)
    server.writeUserFile(bookmarkFile, '{"format":1,"book')
    await nav.search('')
    await expect(nav.popup.getByRole('alert')).toContainText(bookmarkFile)
    await nav.popup.getByRole('button', { name: 'Bookmark this place' }).click()
    await nav.expectMessage('Repair or delete it')
    expect(readFileSync(server.userPath(bookmarkFile), 'utf8')).toBe(
      '{"format":1,"book'
    )
  })
})
