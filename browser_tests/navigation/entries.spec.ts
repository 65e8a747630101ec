import { expect, test } from '../fixtures'
import { Navigator } from '../fixtures/Navigator.ts'
import { maze } from './maze.ts'

test('entries follow renames and a first save, and last through a reload @hosts', async ({
  comfy,
  page,
  server
}) => {
  const nav = new Navigator(comfy)
  server.saveWorkflow('one.json', maze)
  await comfy.open('?workflow=one.json&node=11:13:99')
  await nav.expectMessage('has no node “11:13:99”')
  await nav.expectAt('one', 'B', 'S')
  const view = await nav.pan(60, 40)
  await nav.goTo('start')
  await nav.expectAt('one')

  await test.step('nothing moves behind a dialog, and a rename adds no entry', async () => {
    const renamed = comfy.command('Comfy.RenameWorkflow')
    await expect(page.getByRole('dialog')).toBeVisible()
    await nav.pressBackInVain()
    await comfy.answer('new')
    await renamed
    await nav.expectAt('new')
    expect(page.url()).toContain('?workflow=new.json&node=1#')
    expect(await nav.history()).toEqual({
      index: 1,
      titles: ['one › B › S', 'new › Start']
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
    await page.goForward()
    await nav.expectAt('new')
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
})

test('the title follows a rename in the breadcrumb @hosts', async ({
  comfy,
  page,
  server
}) => {
  const nav = new Navigator(comfy)
  server.saveWorkflow('one.json', maze)
  await comfy.open('?workflow=one.json')
  await nav.expectAt('one')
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
