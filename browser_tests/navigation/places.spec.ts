import { expect, test } from '../fixtures'
import { Navigator } from '../fixtures/Navigator.ts'
import { ids, maze } from './maze.ts'

test.beforeEach(({ server }) => {
  server.saveWorkflow('one.json', maze)
  server.saveWorkflow('two.json', maze)
})

test('Back and Forward return to each place, across tabs @hosts @stable', async ({
  comfy,
  page
}) => {
  const nav = new Navigator(comfy)
  await comfy.open('?workflow=one.json')
  await nav.expectAt('one')
  await nav.enter(10, 12)
  await nav.expectAt('one', 'A', 'S')

  await test.step('tabs with the same ids are told apart', async () => {
    const first = await nav.pan(40, 30)
    const untouched = await nav.work()
    await nav.goTo('two')
    await expect.poll(() => comfy.activeWorkflow()).toBe('two.json')
    // The oldest host lands in the new workflow's subgraph of the same id.
    while (await comfy.canvas.subgraphId()) await page.keyboard.press('Escape')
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

    await nav.pressQuickly(...Array(index - 2).fill(-1))
    await nav.expectAt('one', 'A', 'S')
    await nav.expectView(first)
    expect(await nav.work()).toEqual(untouched)
    await nav.pressQuickly(1, -1, index - 3, 1)
    await nav.expectAt('two', 'B', 'S')
    expect(await nav.history()).toEqual({ index, titles })
  })

  await test.step('a shared subgraph keeps the trail that led to it', async () => {
    await page.keyboard.press('Escape')
    await nav.expectAt('two', 'B')
  })

  await test.step('a closed workflow reopens at the place', async () => {
    await nav.closeTab('two')
    await nav.expectAt('one', 'A', 'S')
    await page.goBack()
    await nav.expectAt('two', 'B')
  })

  await test.step('a never-saved workflow’s last version is offered', async () => {
    await comfy.switchTo('Unsaved Workflow')
    await nav.expectAt('Unsaved Workflow')
    const { nodes } = await nav.work()
    await page.evaluate(() => window.backtrail.history.snapshot())
    await comfy.switchTo('one')
    await nav.expectAt('one', 'A', 'S')
    await nav.closeTab('Unsaved Workflow')

    const offer = page.getByRole('dialog')
    await page.goBack()
    await offer.getByRole('button', { name: 'Cancel' }).click()
    await nav.expectAt('two', 'B')
    await expect(offer).toBeHidden()
    await page.goForward()
    await nav.expectMessage('was closed without being saved')
    await offer.getByRole('button', { name: 'Confirm' }).click()
    await expect.poll(() => comfy.activeWorkflow()).toMatch(/^Unsaved Workflow/)
    expect((await nav.work()).nodes).toEqual(nodes)
  })
})

test('Back and Forward leave edits and their undo alone @hosts', async ({
  comfy,
  page
}) => {
  const nav = new Navigator(comfy)
  const undo = async (restored: string) => {
    await page.keyboard.press('Control+z')
    await expect.poll(async () => (await nav.work()).nodes).toContain(restored)
  }
  await comfy.open('?workflow=one.json')
  await nav.expectAt('one')

  await test.step('a deleted subgraph costs no entry, and undo adds none', async () => {
    await nav.enter(30)
    await nav.expectAt('one', 'Far')
    await page.keyboard.press('Escape')
    await nav.expectAt('one')
    await nav.deleteNode(30)
    await page.goBack()
    await nav.expectMessage('The subgraph “Far” is no longer')
    await nav.expectAt('one')
    await page.goForward()
    await undo('30')
    expect((await nav.history()).index).toBe(2)
    await page.goBack()
    await nav.expectAt('one', 'Far')
    await page.goForward()
    await nav.expectAt('one')
  })

  await test.step('edits stay through a switch and an edited hash', async () => {
    await nav.deleteNode(30)
    const edited = await nav.work()
    expect(edited.isModified).toBe(true)
    expect(edited.undoSteps).toBeGreaterThan(0)
    await nav.goTo('two')
    await nav.expectAt('two')
    await page.goBack()
    await nav.expectAt('one')
    await page.goto(page.url().replace(/#.*/, `#${ids.B}`))
    await nav.expectAt('one', 'B')
    expect(await nav.work()).toEqual(edited)
    await page.goto(page.url().replace(/#.*/, '#nowhere%'))
    await nav.expectMessage('no graph with the id “nowhere%”')
    await nav.expectAt('one')
  })

  await test.step('the unsaved mark stays on after one more edit and its undo', async () => {
    await nav.deleteNode(11)
    await undo('11')
    expect((await nav.work()).isModified).toBe(true)
  })

  await test.step('also when another extension throws during a change', async () => {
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
    await nav.enter(10)
    await nav.expectAt('one', 'A')
    await comfy.switchTo('Unsaved Workflow')
    await nav.leaveTabs()
    await nav.expectAt('Unsaved Workflow')
    await page.goBack()
    await nav.expectAt('one', 'A')
    expect((await nav.work()).isModified).toBe(true)
  })
})

test('at the first entry, the Back button is disabled, and the browser’s stays if asked', async ({
  comfy,
  page
}) => {
  const nav = new Navigator(comfy)
  const button = (name: string) =>
    page.getByRole('button', { name, exact: true }).last()
  await comfy.open(
    `?workflow=${encodeURIComponent('../<b>comfy.settings.json')}`
  )
  await nav.expectMessage('is called “../<b>comfy.settings.json”')
  await nav.expectAt('Unsaved Workflow')
  expect(page.url()).toContain(`${comfy.url}/#`)
  await nav.goTo('two')
  await nav.expectAt('two')

  await expect(button('Forward')).toBeDisabled()
  await button('Back to Unsaved Workflow').click()
  await nav.expectAt('Unsaved Workflow')
  await expect(button('Back')).toBeDisabled()
  await button('Back').click({ force: true })
  await button('Forward to two').click()
  await nav.expectAt('two')

  await comfy.setSetting('Backtrail.Navigation.StayInComfyUI', true)
  await page.goBack()
  await nav.expectAt('Unsaved Workflow')
  await expect.poll(() => nav.history()).toMatchObject({ index: 1 })
  await nav.pressBackInVain()
  await nav.expectAt('Unsaved Workflow')
})
