import { copyFileSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'

import { expect, test } from '../fixtures'
import { ComparisonView } from '../fixtures/ComparisonView.ts'
import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { nodes, noiseWorkflow } from '../history/noiseWorkflow.ts'

test('two versions that ran show their files, or else their thumbnails', async ({
  comfy,
  server
}) => {
  const workflow = noiseWorkflow({ seedControl: 'increment' })
  workflow.nodes[0].widgets_values = [320, 240, 1, 0x3366cc]
  workflow.nodes[3].widgets_values = [`${workflow.id}/result`]
  server.saveWorkflow('noise.json', workflow)
  await server.setSettings({ 'Backtrail.History.Delay': 1 })
  await comfy.open('?workflow=noise.json')
  await comfy.expectWorkflow('noise.json')
  await comfy.run()
  await comfy.canvas.setValue(nodes.image, 'width', 400)
  await comfy.run()

  const tab = await HistoryTab.open(comfy)
  const view = new ComparisonView(comfy)
  async function expectWidths(...expected: number[]) {
    await tab.act(tab.row('First version'), 'Compare with canvas')
    const pictures = view.dialog.locator('.bt-result img')
    await expect
      .poll(() =>
        pictures.evaluateAll((all) => all.map((it) => it.naturalWidth))
      )
      .toEqual(expected)
  }

  await expectWidths(320, 400)
  await comfy.expectAccessible()
  await view.close()

  const folder = join(server.base, 'output', workflow.id)
  const [first, second] = readdirSync(folder)
    .sort()
    .map((name) => join(folder, name))
  rmSync(first)
  await expectWidths(160, 400)
  await view.close()

  await test.step('a later file of the same name is not taken for the result', async () => {
    copyFileSync(second, first)
    await expectWidths(160, 400)
  })
})
