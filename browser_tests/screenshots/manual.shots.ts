// Takes the pictures in docs/images from the real product.
import { readTemplate } from '../../scripts/hosts/templates.ts'
import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { expect, test } from '../fixtures/index.ts'
import { breakTheDemo, openDemo } from '../product/demo.ts'

test.use({ viewport: { width: 1360, height: 760 } })

test.beforeEach(({ server }) =>
  server.setSettings({
    'Comfy.Graph.CanvasInfo': false,
    'Backtrail.History.Delay': 1
  })
)

async function shoot(page, name: string) {
  await page.mouse.move(700, 10)
  await page.screenshot({
    path: `docs/images/${name}.png`,
    animations: 'disabled'
  })
}

test('the Diagnose tab', async ({ comfy, page, server }) => {
  await openDemo(comfy, server)
  await comfy.run()
  await expect(await breakTheDemo(comfy)).toContainText('clip_name')
  await shoot(page, 'types')
})

test('history, a comparison and Go to', async ({ comfy, page, server }) => {
  server.saveWorkflow('Depth.json', readTemplate('flux_depth_lora_example'))
  await comfy.open('?workflow=Depth.json')
  await comfy.expectWorkflow('Depth.json')
  await page
    .getByTestId('error-overlay')
    .getByRole('button', { name: 'Close' })
    .click()

  const history = await HistoryTab.open(comfy)
  const edit = async (node, widget, value) => {
    await comfy.canvas.setValue(node, widget, value)
    await expect(history.current).toContainText(`→ ${value}`)
  }
  await history.snapshot('As in the tutorial')
  await edit(150, 'steps', 28)
  await edit(150, 'cfg', 4.5)
  await comfy.canvas.enter(150)
  await edit(3, 'denoise', 0.85)
  await comfy.canvas.clickTitle(37)
  await page.keyboard.press('Control+b')
  await expect(history.current).toContainText(/bypass/i)
  await shoot(page, 'history')

  await history.act(history.row('As in the tutorial'), 'Compare with canvas')
  await expect(page.locator('.bt-dialog')).toContainText('denoise')
  await shoot(page, 'comparison')
  await page.keyboard.press('Escape')

  await page.keyboard.press('Control+k')
  await page.keyboard.type('vae')
  await expect(page.getByRole('option').first()).toContainText(/vae/i)
  await shoot(page, 'go-to')
})
