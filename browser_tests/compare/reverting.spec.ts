import { readTemplate } from '../../scripts/hosts/templates.ts'
import { expect, test } from '../fixtures'
import { ComparisonView } from '../fixtures/ComparisonView.ts'

/** What the host would send to the server: the judge of a revert. */
const promptOf = (page) =>
  page.evaluate(async () => (await window.app.graphToPrompt()).output)

const flush = (page) => page.evaluate(() => window.backtrail.history.flush())

test('changes are found and reverted, alone or together @hosts', async ({
  comfy,
  page,
  server
}) => {
  server.saveNested()
  const template = readTemplate('flux_depth_lora_example')
  server.saveWorkflow('flux.json', template)
  await comfy.open('?workflow=Nested.json')
  await comfy.expectWorkflow('Nested.json')
  const { canvas } = comfy
  const view = new ComparisonView(comfy)
  const original = await promptOf(page)

  await canvas.setValue(1, 'width', 320)
  await flush(page)
  await canvas.enter(8)
  await canvas.enter(7)
  await canvas.setValue(3, 'amount', 2)
  await canvas.clickTitle(2)
  await page.keyboard.press('Delete')
  await flush(page)
  const edited = await promptOf(page)

  await test.step('the timeline previews without touching the canvas', async () => {
    await view.showTimeline()
    const slider = view.timeline.getByRole('slider')
    await slider.press('Home')
    await expect(view.timeline.locator('.bt-picture')).toContainText('width256')
    await slider.press('ArrowRight')
    await expect(view.timeline).toContainText('width 256 → 320')
    await expect(
      view.timeline.getByRole('img', { name: /Empty ?Image, changed/ })
    ).toContainText('width320')
    await slider.press('End')
    await expect(
      view.timeline.getByRole('img', { name: /Invert.*, removed/ }),
      'it shows the graph that changed, two subgraphs down'
    ).toBeVisible()
    await slider.press('Home')
    await slider.press('ArrowRight')
    await expect(view.timeline.locator('.bt-picture')).toContainText('width320')
    expect(await promptOf(page)).toEqual(edited)
  })

  await test.step('the keys walk the list, and the picture follows into subgraphs', async () => {
    await view.openFromOldest()
    await expect(view.drawn('Open the subgraph Finish, changed')).toBeVisible()
    await page.keyboard.press('j')
    await expect(view.rows.first()).toBeFocused()
    await expect(view.rows.first()).toHaveText(/width\s*256\s*320/)
    await page.keyboard.press('ArrowDown')
    await expect(view.rows.nth(1)).toBeFocused()
    await expect(view.rows.nth(1)).toContainText('Node removed')
    await expect(view.rows.nth(1)).toContainText('Takes 2 other changes along')
    await expect(
      view.dialog.getByRole('img', { name: /Invert.*, removed/ })
    ).toBeVisible()
    await expect(view.dialog.getByText('#2 in Finish › Colour')).toBeVisible()
  })

  await test.step('a deleted node comes back with its links, as one undo step', async () => {
    await view.button(/^Revert .*Node removed/).click()
    await expect(view.rows).toHaveText([/width/, /amount/])
    await expect(view.dialog).toContainText('Made 3 changes on the canvas')
    const reverted = await promptOf(page)
    expect(reverted['8:7:2']).toEqual(original['8:7:2'])
    expect(reverted['8:7:3'].inputs).toEqual({ image: ['8:7:2', 0], amount: 2 })
    expect(reverted[1].inputs.width).toBe(320)
    await canvas.expectIn('Colour')

    await view.close()
    await page.keyboard.press('Control+z')
    await expect.poll(() => promptOf(page)).toEqual(edited)
  })

  await test.step('all changes are reverted together', async () => {
    await view.openFromOldest()
    await view.revertEverything()
    expect(await promptOf(page)).toEqual(original)
    await view.close()
    await page.keyboard.press('Control+z')
    await expect.poll(() => promptOf(page)).toEqual(edited)
  })

  await test.step('Go to leads to the node', async () => {
    await view.openFromOldest()
    await view.button(/^Go to Empty ?Image/).click()
    await canvas.expectIn(null)
    await expect.poll(() => canvas.selectedIds()).toEqual(['1'])
  })

  await test.step('the timeline restores the version that it shows', async () => {
    await view.timeline.getByRole('button', { name: 'Restore' }).click()
    await expect.poll(() => promptOf(page)).toEqual(original)
    await expect(page.getByText(/^Restored: /).first()).toBeAttached()
  })

  await test.step('an official template gets back its nested subgraphs and promoted values', async () => {
    await comfy.openSaved('flux.json')
    const whole = await promptOf(page)
    const sinceFile = await page.evaluate(
      (file) => window.backtrail.diff(file, window.app.rootGraph.serialize()),
      template
    )
    expect(
      sinceFile.filter(({ layout }) => !layout),
      'loading is no change'
    ).toEqual([])
    const instanceId = await page.evaluate(
      () => window.app.rootGraph.nodes.find((node) => node.isSubgraphNode()).id
    )
    await canvas.clickTitle(instanceId)
    await page.keyboard.press('Delete')
    await flush(page)
    expect(await promptOf(page)).not.toEqual(whole)
    await expect(view.timeline).toContainText('Removed Depth to Image')

    await view.openFromOldest()
    await view.button(/^Revert .*Node removed/).click()
    await expect(view.rows.filter({ hasText: 'removed' })).toHaveCount(0)
    expect(await promptOf(page)).toEqual(whole)
  })
})
