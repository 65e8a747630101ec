import { expect, test } from '../fixtures'
import { Navigator, renderers } from '../fixtures/Navigator.ts'
import { ids, maze } from './maze.ts'

const bookmark = {
  name: 'Down there',
  place: {
    workflow: 'one.json',
    trail: [
      { instance: '11', graph: ids.B, name: 'B' },
      { instance: '13', graph: ids.S, name: 'S' }
    ],
    node: { id: '5', title: 'Deep' }
  }
}

for (const { renderer, settings } of renderers) {
  test(`subgraph nodes, prompt boxes and node menus work with ${renderer} @hosts`, async ({
    comfy,
    page,
    server
  }) => {
    const nav = new Navigator(comfy)
    const boxes = page.locator('#graph-canvas-container textarea:visible')
    const prompts = () =>
      boxes.evaluateAll((all) => all.map(({ value }) => value).sort())
    server.saveWorkflow('one.json', maze)
    server.writeUserFile(
      'backtrail/navigation/bookmarks.json',
      JSON.stringify({ format: 1, bookmarks: [bookmark] })
    )
    await server.setSettings(settings)
    await comfy.open('?workflow=one.json')
    await nav.expectAt('one')

    await test.step('leaving an instance marks it, and changes none of its values', async () => {
      // The host lays out what it draws for the first time, and takes that for
      // an edit at the next click.
      await nav.enter(22)
      await nav.pan(5, 5)
      await page.keyboard.press('Escape')
      await nav.expectAt('one')
      await nav.pan(5, 5)
      const laidOut = await nav.work()
      const promoted = await prompts()
      expect(promoted.join()).toContain('tile')

      await nav.enter(22)
      await nav.expectAt('one', 'Tile')
      const marked = await nav.watchMarks()
      await page.keyboard.press('Escape')
      await expect.poll(marked, { intervals: [50] }).toEqual(['22'])
      await nav.expectAt('one')
      await page.goBack()
      await nav.expectAt('one', 'Tile')
      expect(page.url()).toContain('via=22')
      await page.goBack()
      await nav.expectAt('one')
      await expect.poll(prompts).toEqual(promoted)
      await nav.pan(5, 5)
      expect(await nav.work()).toEqual(laidOut)
    })

    await test.step('a bookmark’s keys jump, but not from a prompt box', async () => {
      const before = await nav.history()
      await boxes.first().focus()
      await page.keyboard.press('Alt+1')
      await boxes.first().blur()
      await page.keyboard.press('1')
      await nav.pan(10, 10)
      expect(await nav.history()).toEqual(before)
      await page.keyboard.press('Alt+1')
      await nav.expectAt('one', 'B', 'S')
      await nav.expectOnNode(5)
    })

    await test.step('a node’s menu copies a link to it', async () => {
      await comfy.canvas.clickTitle(5, 'right')
      const link = await nav.copied(() =>
        page.getByText('Copy link to node').click()
      )
      expect(link).toBe(`${comfy.url}/?workflow=one.json&node=11:13:5#${ids.S}`)
    })
  })
}
