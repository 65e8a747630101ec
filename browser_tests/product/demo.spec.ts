import { ComparisonView } from '../fixtures/ComparisonView.ts'
import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { expect, test } from '../fixtures/index.ts'
import { breakTheDemo, openDemo } from './demo.ts'

test('the demo does what its note says @stable @newest', async ({
  comfy,
  page,
  server
}) => {
  const { canvas } = comfy
  await openDemo(comfy, server)
  await expect(
    page.getByRole('listitem').filter({ hasText: 'Break it.' })
  ).toBeVisible()
  expect((await comfy.run()).outcome).toBe('success')

  const tab = await breakTheDemo(comfy)
  await expect(tab.getByRole('list', { name: 'Likely cause' })).toContainText(
    'This text encoder is for another kind of model'
  )

  const whatChanged = tab.getByRole('button', { name: /^What changed since/ })
  await expect(whatChanged).toBeInViewport()
  await whatChanged.click()
  const view = new ComparisonView(comfy)
  await view.button(/^Revert Text encoder/).click()
  await expect(view.rows).toContainText(['Reverted'])
  await view.close()
  expect((await comfy.run()).outcome).toBe('success')

  await page.keyboard.press('Control+k')
  await page.keyboard.type('brighten')
  await expect(
    page.getByRole('dialog').getByRole('option').first()
  ).toContainText('Brighten')
  await page.keyboard.press('Enter')
  await expect.poll(() => canvas.selectedIds()).toEqual(['3'])
  await page.keyboard.press('Control+b')
  expect((await comfy.run()).outcome).toBe('error')
  await expect(tab.getByRole('list', { name: 'Likely cause' })).toContainText(
    'Finish › Colour #8:7:3'
  )

  await page.goBack()
  await canvas.expectIn(null)
  const history = await HistoryTab.open(comfy)
  await expect(history.row(/Ran|Failed/)).toHaveText([
    /Failed/,
    /Ran/,
    /Failed/,
    /Ran/
  ])
  await expect(page.locator('.bt-lost-work')).toBeHidden()
})
