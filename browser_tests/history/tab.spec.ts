import { readFileSync } from 'node:fs'

import { expect, test } from '../fixtures'
import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { nodes, noiseWorkflow } from './noiseWorkflow.ts'

test('the History tab lists, restores and deletes versions', async ({
  comfy,
  page,
  server
}) => {
  server.saveWorkflow('noise.json', noiseWorkflow())
  await server.setSettings({ 'Backtrail.History.Delay': 1 })
  await comfy.open()
  await comfy.openSaved('noise.json')
  const tab = await HistoryTab.open(comfy)
  const width = () => comfy.canvas.value(nodes.image, 'width')
  const wider = tab.row('Image: width 64 → 96')

  await test.step('each row says what happened, and named ones fold those between', async () => {
    await expect(tab.current).toContainText('First version')
    await tab.snapshot('Start')
    await comfy.canvas.setValue(nodes.image, 'width', 96)
    await expect(wider).toContainText('Current')
    await comfy.canvas.setValue(
      nodes.save,
      'filename_prefix',
      'harbour at dusk'
    )
    await expect(tab.current).toContainText('filename_prefix')
    await comfy.canvas.setValue(nodes.image, 'width', 128)
    await tab.snapshot('Wide')

    await expect(tab.rows).toHaveText([/Wide/, /2 automatic versions/, /Start/])
    await expect(tab.panel.getByText('Today').first()).toBeVisible()
    await tab.row('2 automatic versions').click()
    await expect(wider).toBeVisible()
    await expect(tab.panel).toContainText(/4 versions · [\d.]+ kB/)
    await expect(tab.panel).toContainText('Server copy current')
    await comfy.expectAccessible()
  })

  await test.step('keys reach the details, where a note is kept', async () => {
    await tab.list.focus()
    await page.keyboard.press('End')
    await page.keyboard.press('ArrowUp')
    await page.keyboard.press('Enter')
    await expect(
      tab.panel.getByRole('region', { name: 'Version' })
    ).toContainText('4100')
    await tab.panel.getByRole('textbox', { name: 'Note' }).fill('sharper edges')
    await comfy.expectAccessible()
    await page.keyboard.press('Escape')
    await expect(wider).toContainText('sharper edges')
    await expect(tab.list).toBeFocused()
  })

  await test.step('a double click restores once, and one Undo takes it back', async () => {
    await wider.hover()
    await wider
      .getByRole('button', { name: 'Restore' })
      .dblclick({ delay: 150 })
    await expect.poll(width).toBe(96)
    await expect(page.getByText(/^Restored: /).first()).toBeVisible()
    await page.keyboard.press('ControlOrMeta+z')
    await expect.poll(width).toBe(128)
  })

  await test.step('a version downloads as it was stored', async () => {
    const download = page.waitForEvent('download')
    await tab.act(tab.row('Start'), 'Download as JSON')
    const saved = JSON.parse(
      readFileSync(await (await download).path(), 'utf8')
    )
    expect(
      saved.nodes.find(({ title }) => title === 'Image').widgets_values[0]
    ).toBe(64)
  })

  await test.step("Delete asks in the host's dialog", async () => {
    await tab.act(tab.row('sharper edges'), 'Delete…')
    await tab.confirm('Delete')
    await expect(tab.row('sharper edges')).toBeHidden()
  })

  await test.step('axe passes the list of workflows', async () => {
    await tab.menu('Browse all workflows')
    await expect(
      tab.panel.getByRole('group', { name: 'Open', exact: true })
    ).toContainText('noise')
    await comfy.expectAccessible()
  })
})

test('markup in names, titles and prompts stays text, in panels that axe passes', async ({
  comfy,
  page,
  server
}) => {
  // With what vue-i18n would read as a placeholder, a link and a plural.
  const markup = (label) =>
    `<img class=made><svg class=made>${label} {n} @:x | y`
  const workflow = noiseWorkflow()
  workflow.nodes[2].title = markup('title')
  Object.assign(workflow.nodes[4], {
    type: 'CLIPTextEncode',
    widgets_values: [markup('prompt')]
  })
  server.saveWorkflow('noise.json', workflow)
  await comfy.open()
  await comfy.openSaved('noise.json')
  const tab = await HistoryTab.open(comfy)

  async function expectText(place, ...labels) {
    for (const label of labels) await expect(place).toContainText(markup(label))
    await expect(page.locator('.made')).toHaveCount(0)
    await comfy.expectAccessible()
  }

  await comfy.run()
  await comfy.canvas.setValue(nodes.check, 'value', 11)
  await comfy.run()
  await expect(tab.current).toContainText('Failed')
  await tab.snapshot(markup('name'))
  await tab.act(tab.current, 'Add a note…')
  await page.keyboard.insertText(markup('note'))
  await expectText(tab.panel, 'name', 'title', 'prompt')
  await tab.button('Back to the versions').click()
  await expectText(tab.current, 'name', 'note')

  await tab.search.fill('<svg class=made>prompt')
  await expect(tab.current.locator('mark')).toHaveText('<svg class=made>prompt')
  await tab.act(tab.current, 'Delete…')
  await expectText(page.getByRole('dialog'), 'name')
  await tab.confirm('Cancel')

  await comfy.canvas.clickTitle(nodes.check, 'right')
  await page.getByText('History of this node').click()
  await expect(page.getByRole('dialog')).toContainText('1 failed')
  await expectText(page.getByRole('dialog'), 'title')
  await page.keyboard.press('Escape')

  await tab.menu('Tab sets')
  await tab.button('Save the open workflows…').click()
  await comfy.answer(markup('set'))
  await expectText(tab.panel, 'set')
})
