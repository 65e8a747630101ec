import { nested } from '../storage/Store.ts'
import { expect, test } from '../fixtures'

test.use({ viewport: { width: 1366, height: 768 } })

test('the buttons leave the breadcrumb its room beside an open sidebar @hosts', async ({
  comfy,
  server,
  page
}) => {
  const button = (name: string) =>
    page.getByRole('button', { name, exact: true })
  server.saveWorkflow('Harbour at dusk.json', nested())
  await comfy.open('?workflow=Harbour at dusk.json')
  await expect(button('Copy link')).toBeVisible()
  await expect(button('Forward')).toBeDisabled()
  await comfy.canvas.enter(8)
  await comfy.sidebar('history')

  await expect(button('Back to Harbour at dusk')).toBeEnabled()
  await expect(button('Copy link')).toBeHidden()
  const label = page
    .getByTestId('subgraph-breadcrumb')
    .getByText('Harbour at dusk', { exact: true })
  expect(await label.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0)
})
