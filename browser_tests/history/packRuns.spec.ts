import { FilesPage } from '../files/FilesPage.ts'
import { expect, test } from '../fixtures'
import { ComparisonView } from '../fixtures/ComparisonView.ts'
import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { Store } from '../storage/Store.ts'
import { ids, showingWorkflow, wiredWorkflow } from './packWorkflows.ts'

/** The summaries of all versions but those that differ in seeds alone, newest first. */
async function edits(store: Store) {
  await store.flush()
  const stored = await store.list()
  return (await store.call('list'))
    .filter((_, index) => stored[index].summary.scope !== 'seed')
    .map(({ summary }) => summary)
}

/** The open comparison lists nothing but the sizes that nodes have given themselves. */
async function expectNoEdit(view: ComparisonView) {
  await expect(view.dialog.locator('.bt-picture')).toBeVisible()
  await expect(view.dialog.locator('[data-section="changes"]')).toHaveText([])
  await view.close()
}

/** Runs, and gives the seed that the server had and the run's record. */
async function run(
  store: Store,
  nodeId: number,
  { outcome = 'success', whenQueued } = {}
) {
  const { promptId, ...result } = await store.comfy.run(whenQueued)
  expect(result.outcome).toBe(outcome)
  const response = await fetch(`${store.comfy.url}/history/${promptId}`)
  const { seed } = (await response.json())[promptId].prompt[2][nodeId].inputs
  await expect
    .poll(() => store.act('findRun', promptId))
    .toMatchObject({ outcome, seeds: [String(seed)] })
  return seed
}

test('results and drawn seeds are no edits, and edits beside them are @stable @newest', async ({
  comfy,
  server
}) => {
  server.saveWorkflow('showing.json', showingWorkflow())
  await comfy.open()
  await comfy.openSaved('showing.json')
  const { canvas } = comfy
  const store = new Store(comfy)
  const whenQueued = () => server.post('/backtrail-test/open-gate', {})
  const runToResults = () => run(store, ids.seed, { whenQueued })
  const seeds = []
  for (let count = 0; count < 3; count++) seeds.push(await runToResults())
  await comfy.switchTo('Unsaved Workflow')
  await comfy.switchTo('showing')
  await store.flush()
  expect(await canvas.value(ids.show, 'shown')).toMatch(/^result/)
  await comfy.reload()
  await store.active()
  await store.lookedForLosses()

  const tab = await HistoryTab.open(comfy)
  await expect(tab.rows).toHaveText([
    /3 runs with other seeds/,
    /First version/
  ])
  await expect(comfy.page.locator('.bt-lost-work')).toBeHidden()
  const view = new ComparisonView(comfy)
  await tab.act(tab.row('First version'), 'Compare with canvas')
  await expectNoEdit(view)

  await test.step('an edit names no seed and no result', async () => {
    await canvas.setValue(ids.aside, 'width', 40)
    expect((await edits(store))[0]).toBe('Aside: width 32 → 40')
  })

  await test.step('text that the next result overwrites is kept', async () => {
    await canvas.setValue(ids.echo, 'text', 'typed')
    await runToResults()
    expect(await canvas.value(ids.echo, 'text')).toMatch(/^result/)
    const [typed, ...older] = await edits(store)
    expect(typed).toMatch(/^Echo: text .* → .?typed/)
    expect(older).toHaveLength(2)
  })

  await test.step('restoring a run brings its seed back', async () => {
    expect(await canvas.value(ids.seed, 'seed')).toBe(-1)
    await tab.search.fill(String(seeds[1]))
    await expect(tab.rows).toHaveCount(1)
    await tab.act(tab.rows, 'Restore')
    await expect.poll(() => canvas.value(ids.seed, 'seed')).toBe(seeds[1])
    await new FilesPage(comfy).expectToast('Restored')
  })
})

test("a run has the server's seed, and its fault is traced through unseen links @stable @newest", async ({
  comfy,
  page,
  server
}) => {
  server.saveWorkflow('wired.json', wiredWorkflow())
  await comfy.open()
  await comfy.openSaved('wired.json')
  const { canvas } = comfy
  const store = new Store(comfy)
  const view = new ComparisonView(comfy)

  await test.step("a pack's stamps are no change from the file", async () => {
    const chooser = page.waitForEvent('filechooser')
    await (await HistoryTab.open(comfy)).menu('Compare with a file…')
    await (await chooser).setFiles(server.userPath('workflows/wired.json'))
    await expectNoEdit(view)
  })

  const seed = await run(store, ids.noise)
  expect(seed).not.toBe(7)
  await comfy.switchTo('Unsaved Workflow')
  await comfy.switchTo('wired')
  await canvas.setValue(ids.aside, 'height', 40)
  await store.flush()
  await canvas.setValue(ids.image, 'width', 96)
  const types = await comfy.sidebar('types')
  await run(store, ids.noise, { outcome: 'error' })
  expect(await edits(store)).toEqual([
    'Image: width 64 → 96',
    'Aside: height 32 → 40',
    expect.stringMatching(/^First version/)
  ])

  await types.getByRole('button', { name: /What changed since/ }).click()
  const upstream = view.dialog.locator('[data-section="upstream"]')
  await expect(upstream).toContainText('width')
  await expect(upstream).not.toContainText('height')
  await view.dialog.getByLabel('Select all').check()
  await view.button(/^Revert \d+ changes?$/).click()
  await expect.poll(() => canvas.value(ids.image, 'width')).toBe(64)
  expect(await canvas.value(ids.noise, 'seed'), 'as in the good run').toBe(seed)
  const link = await page.evaluate(
    (id) => window.app.rootGraph.getNodeById(id).inputs[0].link,
    ids.check
  )
  expect(link, 'the broadcast link').toBeNull()
})

test('a node that resizes itself long after the load makes no version @stable @newest', async ({
  comfy,
  page,
  server
}) => {
  server.saveWorkflow('wired.json', wiredWorkflow())
  await comfy.open()
  await comfy.openSaved('wired.json')
  const store = new Store(comfy)
  await store.active()
  await comfy.canvas.layOut()
  // A video preview does this once its file has arrived.
  const resize = (height: number) =>
    page.evaluate(
      ([id, size]) => window.app.rootGraph.getNodeById(id).setSize(size),
      [ids.aside, [260, height]]
    )

  await resize(170)
  await comfy.sidebar('history')
  await resize(180)
  await comfy.canvas.clickTitle(ids.aside)
  expect(await edits(store)).toEqual([expect.stringMatching(/^First version/)])

  await resize(190)
  await comfy.canvas.clickTitle(ids.image)
  await expect.poll(async () => (await edits(store))[0]).toBe('Resized Aside')
})
