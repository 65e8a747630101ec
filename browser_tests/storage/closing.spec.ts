import { readFileSync } from 'node:fs'

import { expect, test } from '../fixtures'
import { ComfyPage } from '../fixtures/ComfyPage.ts'
import { Navigator } from '../fixtures/Navigator.ts'
import { nested, longDelay, Store } from './Store.ts'

test('an edit outlives its closed tab and its emptied file', async ({
  comfy,
  server,
  page
}) => {
  server.saveWorkflow('Cut.json', nested())
  await server.setSettings(longDelay)
  const store = new Store(comfy)
  await comfy.open('?workflow=Cut.json')
  await comfy.expectWorkflow('Cut.json')
  const { id } = await store.active()

  await store.typeWidth(320)
  await new Navigator(comfy).closeTab('Cut')
  await expect.poll(() => store.widths(id)).toEqual([320, 256])

  server.writeUserFile('workflows/Cut.json', '')
  await comfy.open()
  expect(await store.call('workflows')).toContainEqual({
    id,
    name: 'Cut',
    versions: 2
  })
  const [newest] = await store.call('list', id)
  await store.call('restore', newest.id, { newTab: true })
  expect(await comfy.canvas.value(1, 'width')).toBe(320)
  expect(readFileSync(server.userPath('workflows/Cut.json'), 'utf8')).toBe('')

  await test.step('a script exports it, and importing that adds nothing', async () => {
    const result = await page.evaluate(async (id) => {
      const { history } = window.backtrail
      return history.import(new File([await history.export(id)], 'Cut.zip'))
    }, id)
    expect(result).toEqual({ added: 0, skipped: 2 })
  })
})

test('an edit just before the page is closed is kept @newest @firefox', async ({
  comfy,
  server,
  context
}) => {
  server.saveWorkflow('A.json', nested())
  await server.setSettings({
    ...longDelay,
    'Comfy.Window.UnloadConfirmation': false
  })
  const store = new Store(comfy)
  await comfy.open('?workflow=A.json')
  await comfy.expectWorkflow('A.json')
  const { id } = await store.active()
  const next = new Store(new ComfyPage(await context.newPage(), server.url))
  await comfy.page.bringToFront()

  await store.typeWidth(320)
  await comfy.page.close({ runBeforeUnload: true })
  await next.open()
  // ComfyUI may have reopened the tab without the edit, which is a later version.
  expect((await next.widths(id)).slice(-2)).toEqual([320, 256])
})
