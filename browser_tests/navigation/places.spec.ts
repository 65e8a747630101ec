import { expect, test } from '../fixtures'
import { maze } from './maze.ts'
import { Navigator, renderers } from '../fixtures/Navigator.ts'

for (const { renderer, settings } of renderers) {
  test(`Back and Forward return to each place, with ${renderer} @hosts`, async ({
    comfy,
    page,
    server
  }) => {
    const nav = new Navigator(comfy)
    const prompts = () =>
      page
        .locator('#graph-canvas-container textarea:visible')
        .evaluateAll((boxes) => boxes.map(({ value }) => value).sort())
    server.saveWorkflow('one.json', maze)
    server.saveWorkflow('two.json', maze)
    await server.setSettings(settings)
    await comfy.open('?workflow=one.json')
    await nav.expectAt('one')

    await test.step('one press is one step', async () => {
      await nav.enter(10, 12)
      await nav.expectAt('one', 'A', 'S')
      await page.goBack()
      await nav.expectAt('one', 'A')
      await page.goBack()
      await nav.expectAt('one')
      await page.goForward()
      await nav.expectAt('one', 'A')
      await page.goForward()
      await nav.expectAt('one', 'A', 'S')
    })

    await test.step('tabs with the same ids are told apart', async () => {
      const first = await nav.pan(40, 30)
      const untouched = await nav.work()
      await nav.goTo('two')
      await expect.poll(() => comfy.activeWorkflow()).toBe('two.json')
      // The oldest host lands in the new workflow's subgraph of the same id.
      while (await comfy.canvas.subgraphId())
        await page.keyboard.press('Escape')
      await nav.expectAt('two')
      await nav.enter(11, 13)
      await nav.expectAt('two', 'B', 'S')
      const second = await nav.pan(-50, 20)
      await comfy.switchTo('one')
      await nav.expectAt('one', 'A', 'S')
      await nav.pan(15, 15)
      // Older hosts show a preview here, which is no dialog.
      await page
        .locator('.workflow-tabs')
        .getByText('two', { exact: true })
        .hover()

      await page.goBack()
      await nav.expectAt('two', 'B', 'S')
      await nav.expectView(second)
      await nav.leaveTabs()
      const { index, titles } = await nav.history()
      expect(titles.slice(0, 3)).toEqual(['one', 'one › A', 'one › A › S'])
      expect(titles.slice(-4)).toEqual([
        'two',
        'two › B',
        'two › B › S',
        'one › A › S'
      ])

      await page.evaluate((steps) => history.go(steps), 2 - index)
      await nav.expectAt('one', 'A', 'S')
      await nav.expectView(first)
      expect(await nav.work()).toEqual(untouched)
      await page.evaluate((steps) => history.go(steps), index - 2)
      await nav.expectAt('two', 'B', 'S')
    })

    await test.step('a shared subgraph keeps the trail that led to it', async () => {
      await page.keyboard.press('Escape')
      await nav.expectAt('two', 'B')
      await page.goBack()
      await nav.expectAt('two', 'B', 'S')
    })

    await test.step('a closed workflow reopens at the place', async () => {
      await nav.closeTab('two')
      await nav.expectAt('one', 'A', 'S')
      await page.goBack()
      await nav.expectAt('two', 'B', 'S')
    })

    await test.step('the instance that was left is marked', async () => {
      await page.goBack()
      await page.goBack()
      await nav.expectAt('two')
      // The host lays out what it draws for the first time, and takes that for
      // an edit at the next click.
      await nav.enter(22)
      await nav.pan(5, 5)
      await page.keyboard.press('Escape')
      await nav.expectAt('two')
      await nav.pan(5, 5)
      const laidOut = await nav.work()
      const promoted = await prompts()
      expect(promoted.join()).toContain('tile')

      await nav.enter(22)
      await nav.expectAt('two', 'Tile')
      const marked = await nav.watchMarks()
      await page.keyboard.press('Escape')
      await expect.poll(marked, { intervals: [50] }).toEqual(['22'])
      await nav.expectAt('two')
      await page.goBack()
      await nav.expectAt('two', 'Tile')
      expect(page.url()).toContain('via=22')
      await page.goBack()
      await nav.expectAt('two')
      await expect.poll(prompts).toEqual(promoted)
      await nav.pan(5, 5)
      expect(await nav.work()).toEqual(laidOut)
    })

    await test.step('a deleted subgraph costs no entry, and undo adds none', async () => {
      await nav.enter(30)
      await nav.expectAt('two', 'Far')
      await page.keyboard.press('Escape')
      await nav.expectAt('two')
      await nav.deleteNode(30)
      const { index } = await nav.history()
      await page.goBack()
      await nav.expectMessage('The subgraph “Far” is no longer')
      await nav.expectAt('two')
      await page.goForward()
      await page.keyboard.press('Control+z')
      await expect.poll(async () => (await nav.work()).nodes).toContain('30')
      expect((await nav.history()).index).toBe(index)
      await page.goBack()
      await nav.expectAt('two', 'Far')
    })

    await test.step('another extension throws during a change', async () => {
      await page.evaluate(() => {
        const fail = () => {
          throw new Error('A faulty neighbour')
        }
        window.app.canvas.canvas.addEventListener('litegraph:set-graph', fail, {
          once: true
        })
        let hasFailed = false
        const failOnce = () => hasFailed || ((hasFailed = true), fail())
        window.app.registerExtension({
          name: 'Neighbour',
          beforeLoadGraph: failOnce,
          afterConfigureGraph: failOnce
        })
      })
      await page.keyboard.press('Escape')
      await nav.expectAt('two')
      await comfy.switchTo('one')
      await nav.leaveTabs()
      await nav.expectAt('one', 'A', 'S')
      await page.goBack()
      await nav.expectAt('two')
    })

    await test.step('Escape in Go to closes only the popup', async () => {
      await page.goBack()
      await nav.expectAt('two', 'Far')
      await nav.search('')
      await page.keyboard.press('Escape')
      await expect(nav.popup).toBeHidden()
      await nav.expectAt('two', 'Far')
      await page.keyboard.press('Escape')
      await nav.expectAt('two')
    })

    await test.step('a bookmark’s keys jump, but not from a prompt box', async () => {
      await nav.goTo('11:13:5')
      await nav.expectAt('two', 'B', 'S')
      await nav.search('')
      await nav.popup
        .getByRole('button', { name: 'Bookmark this place' })
        .click()
      await comfy.answer('Down there')
      await nav.expectMessage('Saved as bookmark 1')
      await nav.goTo('lighthouse')
      await nav.expectAt('two')

      const before = await nav.history()
      const prompt = page
        .locator('#graph-canvas-container textarea:visible')
        .first()
      await prompt.focus()
      await page.keyboard.press('Alt+1')
      await prompt.blur()
      await page.keyboard.press('1')
      await nav.pan(10, 10)
      expect(await nav.history()).toEqual(before)
      await page.keyboard.press('Alt+1')
      await nav.expectAt('two', 'B', 'S')
      await nav.expectOnNode(5)
    })

    await test.step('a never-saved workflow’s last version is offered', async () => {
      await comfy.switchTo('Unsaved Workflow')
      await nav.expectAt('Unsaved Workflow')
      const { nodes } = await nav.work()
      await page.evaluate(() => window.backtrail.history.snapshot())
      await nav.closeTab('Unsaved Workflow')
      await nav.expectAt('two', 'B', 'S')
      await page.goBack()
      await nav.expectMessage('was closed without being saved')
      await page.getByRole('button', { name: 'Confirm' }).click()
      await expect
        .poll(() => comfy.activeWorkflow())
        .toMatch(/^Unsaved Workflow/)
      expect((await nav.work()).nodes).toEqual(nodes)
      await page.goForward()
      await nav.expectAt('two', 'B', 'S')
    })

    await test.step('Back on the first entry stays, when that is asked for', async () => {
      await comfy.setSetting('Backtrail.Navigation.StayInComfyUI', true)
      const { index } = await nav.history()
      await page.evaluate((steps) => history.go(steps), -index)
      await nav.expectAt('one')
      await expect.poll(() => nav.history()).toMatchObject({ index: 1 })
      await nav.pressBackInVain()
      await nav.expectAt('one')
    })
  })
}
