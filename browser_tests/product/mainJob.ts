import { nestedName } from '../workflows/nested.ts'
import type { ComfyPage } from '../fixtures/ComfyPage.ts'
import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { expect, test } from '../fixtures/index.ts'

/** Enters two nested subgraph nodes from the root, then goes Back and Forward. */
export async function walkSubgraphs(
  { page, canvas }: ComfyPage,
  outer: number,
  inner: number
) {
  await canvas.enter(outer)
  const outerId = await canvas.subgraphId()
  await canvas.enter(inner)
  const innerId = await canvas.subgraphId()
  await expect(page).toHaveURL(new RegExp(`#${innerId}$`))

  const steps = [
    ['goBack', outerId],
    ['goBack', null],
    ['goForward', outerId],
    ['goForward', innerId]
  ]
  for (const [press, graphId] of steps) {
    await page[press]()
    await expect.poll(() => canvas.subgraphId()).toBe(graphId)
    if (graphId) await expect(page).toHaveURL(new RegExp(`#${graphId}$`))
  }
}

/** Edits a value in the open subgraph, reloads, and restores the version before. */
export async function editAndRestore(
  comfy: ComfyPage,
  { node, widget, value }: { node: number; widget: string; value: number }
) {
  const { canvas } = comfy
  const graphId = await canvas.subgraphId()
  const original = await canvas.value(node, widget)
  await canvas.setValue(node, widget, value)
  const edit = `${widget} ${original} → ${value}`
  await expect((await HistoryTab.open(comfy)).row(edit)).toBeVisible()

  await comfy.reload()
  await expect.poll(() => canvas.subgraphId()).toBe(graphId)
  expect(await canvas.value(node, widget)).toBe(value)

  const history = await HistoryTab.open(comfy)
  await expect(history.current).toContainText(edit)
  await expect(history.rows).toHaveCount(2)
  await history.act(history.rows.last(), 'Restore')
  await expect(comfy.page.getByText(/^Restored: /).first()).toBeVisible()
  await expect.poll(() => canvas.subgraphId()).toBe(graphId)
  expect(await canvas.value(node, widget)).toBe(original)
}

/** Runs the nested workflow from its root and follows the finding to the faulty node. */
export async function findTheFault(comfy: ComfyPage) {
  const { page, canvas } = comfy
  await canvas.expectIn(null)
  expect((await comfy.run()).outcome).toBe('error')

  const types = await comfy.sidebar('types')
  const culprit = types.locator('.bt-node-origin')
  await expect(culprit).toHaveCount(1)
  await expect(culprit).toContainText('Finish › Colour #8:7:3')
  await expect(culprit.locator('.bt-finding-output')).toHaveText('image')
  await expect(culprit.locator('.bt-finding-expected')).toHaveText(
    'Tensor[B,H,W,C] float32'
  )
  await expect(culprit.locator('.bt-finding-received')).toHaveText(
    'Tensor[256,256,3] float32'
  )

  await culprit.locator('.bt-node-link').click()
  await canvas.expectIn('Colour')
  await expect.poll(() => canvas.selectedIds()).toEqual(['3'])
  await page.goBack()
  await canvas.expectIn(null)
}

/** All three features, on the nested workflow that the page has open. */
export async function doMainJob(comfy: ComfyPage) {
  await comfy.expectWorkflow(nestedName)
  await test.step('navigation', () => walkSubgraphs(comfy, 8, 7))
  await test.step('history', () =>
    editAndRestore(comfy, { node: 3, widget: 'amount', value: 1.5 }))
  await comfy.page.goBack()
  await comfy.canvas.expectIn('Finish')
  await comfy.page.goBack()
  await test.step('types', () => findTheFault(comfy))
}

/** One quick use of each feature on the open nested workflow, with no reload. */
const quickChecks = {
  async Navigation(comfy: ComfyPage) {
    await comfy.canvas.enter(8)
    await comfy.page.goBack()
    await comfy.canvas.expectIn(null)
  },
  async History(comfy: ComfyPage) {
    await comfy.canvas.setValue(1, 'height', 7)
    await expect((await HistoryTab.open(comfy)).row('→ 7')).toBeVisible()
  },
  async Types(comfy: ComfyPage) {
    await comfy.run()
    await expect(await comfy.sidebar('types')).toContainText('#8:7:3')
  }
}

export async function checkFeatures(comfy: ComfyPage, { except = '' } = {}) {
  await comfy.expectWorkflow(nestedName)
  for (const [name, check] of Object.entries(quickChecks)) {
    if (name !== except) await test.step(name, () => check(comfy))
  }
}
