import { expect, test } from '../fixtures'
import { ids, maze } from './maze.ts'
import { Navigator } from '../fixtures/Navigator.ts'

test('entries last through quick presses, dialogs, renames and a reload @hosts', async ({
  comfy,
  page,
  server
}) => {
  const nav = new Navigator(comfy)
  server.saveWorkflow('one.json', maze)
  server.saveWorkflow('two.json', maze)
  await comfy.open('?workflow=one.json&node=11:13:99')
  await nav.expectMessage('has no node “11:13:99”')
  await nav.expectAt('one', 'B', 'S')
  const view = await nav.pan(60, 40)
  await nav.goTo('start')
  await nav.expectAt('one')
  await nav.goTo('two')
  await nav.expectAt('two')
  await nav.enter(10)
  await nav.expectAt('two', 'A')

  await test.step('quick presses end at the right place', async () => {
    const press = (...steps: number[]) =>
      page.evaluate(async (steps) => {
        for (const step of steps) {
          history.go(step)
          await new Promise((done) =>
            addEventListener('popstate', done, { once: true })
          )
        }
      }, steps)
    await press(-1, -1, -1)
    await nav.expectAt('one', 'B', 'S')
    await nav.expectView(view)
    await press(1, 1, -1, 1, 1)
    await nav.expectAt('two', 'A')
    expect(await nav.history()).toEqual({
      index: 3,
      titles: ['one › B › S', 'one › Start', 'two', 'two › A']
    })
  })

  await test.step('the buttons go back and forward, but never out', async () => {
    const button = (name: string) =>
      page.getByRole('button', { name, exact: true }).last()
    await button('Back').click()
    await nav.expectAt('two')
    await button('Forward').click()
    await nav.expectAt('two', 'A')
    await page.evaluate(() => history.go(-3))
    await nav.expectAt('one', 'B', 'S')
    await button('Back').click()
    await button('Forward').click()
    await nav.expectAt('one')
  })

  await test.step('nothing moves behind a dialog, and a rename adds no entry', async () => {
    const renamed = comfy.command('Comfy.RenameWorkflow')
    await expect(page.getByRole('dialog')).toBeVisible()
    await nav.pressBackInVain()
    await comfy.answer('new')
    await renamed
    await nav.expectAt('new')
    expect(page.url()).toContain('?workflow=new.json&node=1#')
    expect(await nav.history()).toMatchObject({
      index: 1,
      titles: { length: 4 }
    })
  })

  await test.step('a reload keeps the view, and older entries follow the rename', async () => {
    // Any write to the history, which Safari rations, would replace this object.
    const state = await page.evaluateHandle(() => history.state)
    const last = await nav.pan(-30, 25)
    expect(await state.evaluate((old) => old === history.state)).toBe(true)
    await comfy.reload()
    await nav.expectAt('new')
    await nav.expectView(last)
    await page.goBack()
    await nav.expectAt('new', 'B', 'S')
    await nav.expectView(view)
    expect(page.url()).toContain('?workflow=new.json&via=11:13#')
  })

  await test.step('the unsaved mark stays on after a switch, an edit and its undo', async () => {
    await page.goForward()
    await nav.expectAt('new')
    await nav.deleteNode(30)
    await page.goForward()
    await nav.expectAt('two')
    await page.goBack()
    await nav.expectAt('new')
    await nav.deleteNode(11)
    await page.keyboard.press('Control+z')
    await expect.poll(async () => (await nav.work()).nodes).toContain('11')
    expect((await nav.work()).isModified).toBe(true)
  })

  await test.step('a first save gives a link and adds no entry', async () => {
    await comfy.command('Comfy.DuplicateWorkflow')
    await expect(page).toHaveTitle(/new \(Copy\)/)
    await page.getByRole('button', { name: 'Copy link' }).click()
    await nav.expectMessage('Save the workflow first')
    const { index } = await nav.history()
    await page.keyboard.press('Control+s')
    await comfy.answer('third')
    await expect(page).toHaveURL(/\?workflow=third\.json#/)
    expect((await nav.history()).index).toBe(index)
  })

  await test.step('a declined offer leads on to the next workflow', async () => {
    await comfy.switchTo('Unsaved Workflow')
    await nav.expectAt('Unsaved Workflow')
    await page.evaluate(() => window.backtrail.history.snapshot())
    await comfy.switchTo('two')
    await nav.expectAt('two')
    await nav.closeTab('Unsaved Workflow')
    await page.goBack()
    await page
      .getByRole('dialog')
      .getByRole('button', { name: 'Cancel' })
      .click()
    await nav.expectAt('third')
    await expect(page.getByRole('dialog')).toBeHidden()
  })

  await test.step('a wrong hash gives the root', async () => {
    await page.goBack()
    await nav.expectAt('new')
    await nav.enter(10)
    await nav.expectAt('new', 'A')
    await page.goto(page.url().replace(/#.*/, '#nowhere%'))
    await nav.expectMessage('no graph with the id “nowhere%”')
    await nav.expectAt('new')
    await page.goBack()
    await nav.expectAt('new', 'A')
  })

  await test.step('a bare hash on first load opens that graph', async () => {
    await page.goto('about:blank')
    await comfy.open(`#${ids.B}`)
    await nav.expectAt('new', 'B')
  })
})

test('the title follows a rename in the breadcrumb @hosts', async ({
  comfy,
  page,
  server
}) => {
  const nav = new Navigator(comfy)
  server.saveWorkflow('one.json', maze)
  await comfy.open('?workflow=one.json')
  await nav.enter(10)
  await nav.expectAt('one', 'A')

  await page
    .locator('[data-testid^="subgraph-breadcrumb-item-"], .p-breadcrumb')
    .getByText('A', { exact: true })
    .dblclick()
  await expect(page.locator('input:focus')).toHaveValue('A')
  await page.keyboard.type('Upscale')
  await page.keyboard.press('Enter')

  await nav.expectAt('one', 'Upscale')
  expect((await nav.history()).titles).toEqual(['one', 'one › Upscale'])
})
