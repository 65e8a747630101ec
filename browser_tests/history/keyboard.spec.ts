import { expect, test } from '../fixtures'
import { ComparisonView } from '../fixtures/ComparisonView.ts'
import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { Navigator } from '../fixtures/Navigator.ts'
import { nodes, noiseWorkflow } from './noiseWorkflow.ts'

test('history is worked by keys alone, and no key reaches the canvas', async ({
  comfy,
  page,
  server
}) => {
  server.saveWorkflow('noise.json', noiseWorkflow())
  server.saveNested()
  await server.setSettings({
    'Backtrail.History.Delay': 1,
    'Backtrail.Navigation.ShowButtons': false
  })
  await comfy.open('?workflow=noise.json')
  await comfy.expectWorkflow('noise.json')
  await expect(page.getByRole('button', { name: 'Copy link' })).toHaveCount(0)
  await comfy.canvas.setValue(nodes.image, 'width', 96)
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key)
  }

  await comfy.sidebarButton('backtrail-history').press('Enter')
  await expect(page.getByRole('searchbox')).toBeFocused()
  const tab = await HistoryTab.open(comfy)
  await expect(tab.rows).toHaveCount(2)

  await test.step('F2 names a version', async () => {
    await press('ArrowDown', 'End', 'F2')
    await comfy.answer('Narrow')
    await expect(tab.rows.last()).toContainText('Narrow')
    await expect(tab.list).toBeFocused()
  })

  await test.step('with the sides swapped, a change is applied', async () => {
    const view = new ComparisonView(comfy)
    await press('Shift+F10')
    await expect(page.getByRole('menu')).toBeFocused()
    await press('ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter')
    await expect(view.rows).toHaveText([/64.*96/s])
    await view.button(/^Swap/).press('Enter')
    await expect(view.rows).toHaveText([/96.*64/s])
    await view.button('Apply Image: width').press('Enter')
    await expect(view.dialog.getByText('No differences')).toBeVisible()
    expect(await comfy.canvas.value(nodes.image, 'width')).toBe(64)
    // As a click on one of the host's toasts does.
    await page.evaluate(() => document.activeElement.blur())
    await expect(view.dialog.locator('.bt-dialog-frame')).toBeFocused()
    await view.close()
  })

  await test.step("after Go to, the host's keys act on the node", async () => {
    await tab.list.focus()
    await new Navigator(comfy).goTo(`#${nodes.aside}`)
    await expect(page.locator('#graph-canvas')).toBeFocused()
    await press('Control+b')
    await expect(tab.current).toContainText('Bypassed')
  })

  await test.step('the focus stays in the panel when its list is replaced', async () => {
    await new Navigator(comfy).goTo('nested')
    await comfy.expectWorkflow('Nested.json')
    await comfy.expectNavigated()
    await expect(tab.rows).toHaveCount(1)
    await tab.list.focus()
    await page.goBack()
    await comfy.expectWorkflow('noise.json')
    await expect(tab.rows.last()).toContainText('Narrow')
    await expect(tab.panel.getByRole('region')).toBeFocused()
  })
})
