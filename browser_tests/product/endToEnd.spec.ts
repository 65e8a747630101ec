import { nestedName, nestedQuery } from '../workflows/nested.ts'
import { readTemplate } from '../../scripts/hosts/templates.ts'
import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { expect, test } from '../fixtures/index.ts'
import { globalSelectors, hostStyles } from './hostStyles.ts'
import { doMainJob, editAndRestore, walkSubgraphs } from './mainJob.ts'

test('the main job: navigate, restore a version and find the faulty node @hosts @stable @firefox', async ({
  comfy,
  page,
  server
}) => {
  server.saveNested()
  await comfy.open(nestedQuery)
  await comfy.expectWorkflow(nestedName)

  await test.step("our panels leave the host's styles alone", async () => {
    const before = await hostStyles(page)
    await comfy.sidebar('types')
    const history = await HistoryTab.open(comfy)
    await history.button('More actions').click()
    await expect(page.getByRole('menuitem').first()).toBeVisible()
    expect(await hostStyles(page)).toEqual(before)
    expect(await globalSelectors(page)).toEqual([])
    await page.keyboard.press('Escape')
    await comfy.sidebarButton('backtrail-history').click()

    await page.keyboard.press('Control+k')
    await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused()
    expect(await hostStyles(page)).toEqual(before)
    await page.keyboard.press('Escape')
  })

  await doMainJob(comfy)
})

test('an official template: navigate and restore a version @hosts @stable', async ({
  comfy,
  server
}) => {
  server.saveWorkflow('flux.json', readTemplate('flux_depth_lora_example'))
  await comfy.open()
  await comfy.openSaved('flux.json')
  await walkSubgraphs(comfy, 150, 41)
  await editAndRestore(comfy, { node: 95, widget: 'steps', value: 4 })
})
