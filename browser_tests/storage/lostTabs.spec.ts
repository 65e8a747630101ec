import type { Page } from '@playwright/test'

import { expect, test } from '../fixtures'
import { ComfyPage } from '../fixtures/ComfyPage.ts'
import { nested, longDelay, Store } from './Store.ts'

const itemsOf = (page: Page) => page.locator('.bt-lost-work li')

async function closeWithoutSaving(comfy: ComfyPage) {
  const closing = comfy.command('Workspace.CloseWorkflow')
  await comfy.page.getByRole('button', { name: /(No|Close anyway)$/ }).click()
  await closing
}

/** ComfyUI's drafts and its list of tabs, as when the desktop app takes another port. */
const forgetTabs = (page: Page) =>
  page.addInitScript(() =>
    [localStorage, sessionStorage].forEach((it) => it.clear())
  )

test('one notice offers the edits that did not come back with the tabs @hosts @stable', async ({
  comfy,
  server,
  page
}) => {
  for (const name of ['Older', 'Gone', 'Discarded']) {
    server.saveWorkflow(`${name}.json`, nested())
  }
  await server.setSettings({
    ...longDelay,
    'Comfy.Window.UnloadConfirmation': false
  })
  const store = new Store(comfy)
  const items = itemsOf(page)
  const width = () => comfy.canvas.value(1, 'width')

  await store.open()
  await comfy.openSaved('Discarded.json')
  await store.storeWidths(264)
  await closeWithoutSaving(comfy)
  await page.evaluate(
    (json) => window.app.loadGraphData(json, true, true, 'Sketch'),
    nested()
  )
  await store.active()
  await store.storeWidths(320)
  await comfy.openSaved('Gone.json')
  await store.storeWidths(400)
  await comfy.openSaved('Older.json')
  await store.storeWidths(480)

  await test.step('tabs that come back whole get none', async () => {
    // The host writes its drafts half a second late, and at once on a switch.
    await comfy.switchTo('Gone')
    await comfy.switchTo('Older')
    await comfy.reload()
    await store.active()
    expect(await width()).toBe(480)
    await store.lookedForLosses()
    await expect(items).toHaveText([])
  })

  await forgetTabs(page)
  await store.open('Older.json')
  await store.lookedForLosses()
  expect((await items.allInnerTexts()).sort()).toEqual([
    expect.stringMatching(/“Gone” had unsaved edits .* did not come back/),
    expect.stringMatching(/“Older” came back without its unsaved edits/),
    expect.stringMatching(/“Sketch” had unsaved edits/)
  ])

  await test.step('untouched default workflows are not listed', async () => {
    const names = (await store.call('workflows')).map(({ name }) => name)
    expect(names.sort()).toEqual(['Discarded', 'Gone', 'Older', 'Sketch'])
  })

  for (const [name, value] of [
    ['Gone', 400],
    ['Older', 480],
    ['Sketch', 320]
  ] as const) {
    await test.step(`Restore brings ${name} back`, async () => {
      const item = items.filter({ hasText: name })
      await item.getByRole('button', { name: 'Restore' }).click()
      await comfy.expectWorkflow(`${name}.json`)
      await expect.poll(width).toBe(value)
      await expect.poll(() => store.state('isRestoring')).toBe(false)
    })
  }
  await store.lookedForLosses()
  await expect(items).toHaveText([])
})

test('edits that another window has open are not lost, and a blueprint has one history @hosts', async ({
  comfy,
  server,
  page,
  browser
}) => {
  const { definitions, nodes } = nested()
  server.writeUserFile(
    'subgraphs/Finish.json',
    JSON.stringify({
      revision: 0,
      version: 0.4,
      last_node_id: 8,
      last_link_id: 0,
      links: [],
      nodes: nodes.filter(({ id }) => id === 8),
      definitions
    })
  )
  await server.setSettings({
    ...longDelay,
    'Comfy.Window.UnloadConfirmation': false,
    'Comfy.Workflow.WarnBlueprintOverwrite': false
  })
  const editBlueprint = async (store: Store) => {
    await store.page.evaluate(() =>
      document
        .querySelector('#vue-app')
        .__vue_app__.config.globalProperties.$pinia._s.get('subgraph')
        .editBlueprint('SubgraphBlueprint.Finish')
    )
    await expect
      .poll(() => store.comfy.activeWorkflow())
      .toBe('subgraphs/Finish.json')
    await store.flush()
    return store.state('activeHistoryId')
  }
  const scaleTo = async (store: Store, width: number) => {
    await store.edit((graph, width) => {
      const scale = graph.nodes[0].subgraph.getNodeById(4)
      scale.widgets.find(({ name }) => name === 'width').value = width
    }, width)
    await store.flush()
  }

  const first = new Store(comfy)
  await first.open()
  const id = await editBlueprint(first)
  await scaleTo(first, 320)
  await comfy.command('Comfy.SaveWorkflow')
  await scaleTo(first, 400)

  await test.step('another browser, while the edits are open', async () => {
    const other = await browser.newPage()
    const second = new Store(new ComfyPage(other, server.url))
    await second.open()
    await second.lookedForLosses()
    expect((await second.list(id))[0].cause).toBe('edit')
    await expect(itemsOf(other)).toHaveText([])
    await other.close()
  })

  await closeWithoutSaving(comfy)
  await first.open()
  expect(await editBlueprint(first)).toBe(id)
  await first.lookedForLosses()
  await expect(itemsOf(page)).toHaveText([])
  await first.act('refresh')
  // Frontend 1.41 has also opened the blueprint's old draft, as a new workflow.
  const listed = await first.call('workflows')
  expect(listed.filter(({ name }) => name === 'Finish')).toMatchObject([{ id }])
  expect(await first.state('histories')).toContainEqual(
    expect.objectContaining({ id, saved: true, deleted: false, open: true })
  )
})

test('a default workflow that comes back from a draft in a new install is not listed @oldest', async ({
  comfy,
  server,
  page
}) => {
  const store = new Store(comfy)
  await store.open()
  const hasDraft = () =>
    page.evaluate(() =>
      Object.keys(localStorage).some((it) => /Draft/.test(it))
    )
  await expect.poll(hasDraft).toBe(true)
  await page.goto(`${server.url}/api/users`)

  await server.becomeAnotherInstall()
  await comfy.open()
  await store.lookedForLosses()
  expect(await store.call('workflows')).toEqual([])
  await expect(page.locator('.bt-install-offer')).toHaveCount(0)
})
