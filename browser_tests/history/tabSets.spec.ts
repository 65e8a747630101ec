import { readFileSync } from 'node:fs'

import { expect, test } from '../fixtures'
import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { nodes, noiseWorkflow } from './noiseWorkflow.ts'

test('a tab set reopens its versions and replaces no unsaved work @hosts', async ({
  comfy,
  page,
  server
}) => {
  server.saveWorkflow('a.json', noiseWorkflow())
  server.saveWorkflow('b.json', noiseWorkflow())
  const fileOfB = () =>
    readFileSync(server.userPath('workflows/b.json'), 'utf8')
  const savedB = fileOfB()
  const width = () => comfy.canvas.value(nodes.image, 'width')
  const openTabs = () =>
    page.evaluate(() =>
      window.app.extensionManager.workflow.openWorkflows.map(
        ({ filename }) => filename
      )
    )

  await comfy.open()
  await comfy.openSaved('a.json')
  await comfy.canvas.setValue(nodes.image, 'width', 72)
  await comfy.openSaved('b.json')
  await comfy.canvas.setValue(nodes.image, 'width', 88)
  const tab = await HistoryTab.open(comfy)
  await tab.menu('Tab sets')
  await tab.button('Save the open workflows…').click()
  await comfy.answer('Client job')
  await expect(tab.panel.getByRole('listitem')).toContainText(
    /Client job.*\ba\b.*\bb\b/s
  )

  // b is closed without saving, and a gets newer unsaved work.
  await comfy.switchTo('a')
  await page.evaluate(() => {
    const { workflow } = window.app.extensionManager
    return workflow.closeWorkflow(
      workflow.getWorkflowByPath('workflows/b.json')
    )
  })
  await comfy.canvas.setValue(nodes.image, 'width', 200)
  const before = await openTabs()

  await tab.button('Open').click()
  const opened = page.getByText('Opened “Client job”', { exact: true })
  await expect(opened).toBeVisible()
  await comfy.expectWorkflow('b.json')
  expect(await width()).toBe(88)
  expect(fileOfB()).toBe(savedB)

  const added = (await openTabs()).filter((name) => !before.includes(name))
  expect(added).toEqual([expect.stringMatching(/^a./), 'b'])
  await comfy.switchTo(added[0])
  expect(await width()).toBe(72)
  await comfy.switchTo('a')
  expect(await width()).toBe(200)

  await test.step('opening it again adds no tabs', async () => {
    await tab.button('Open').click()
    await comfy.expectWorkflow('b.json')
    expect(await openTabs()).toHaveLength(before.length + 2)
  })
})
