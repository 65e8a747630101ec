import { randomUUID } from 'node:crypto'
import { renameSync, rmSync } from 'node:fs'

import { expect, test } from '../fixtures'
import { nested, longDelay, Store } from './Store.ts'

test('a history follows its workflow, and copies start their own @hosts', async ({
  comfy,
  server,
  page
}) => {
  await server.setSettings({
    ...longDelay,
    'Comfy.Workflow.ConfirmDelete': false
  })
  const store = new Store(comfy)
  page.on('dialog', (dialog) => dialog.accept())
  await store.open()
  await page.evaluate((json) => window.app.loadGraphData(json), nested())
  const { id } = await store.active()
  await store.storeWidths(320)

  await test.step('first save and rename', async () => {
    await store.commandWithName('Comfy.SaveWorkflow', 'First')
    expect(await store.active()).toMatchObject({
      id,
      name: 'First',
      saved: true
    })
    await store.commandWithName('Comfy.RenameWorkflow', 'Second')
    expect(await store.active()).toMatchObject({ id, path: 'Second.json' })
    const causes = (await store.list()).map(({ cause }) => cause)
    expect(causes).toEqual(['save', 'load'])
  })

  await test.step('Save As', async () => {
    await store.commandWithName('Comfy.SaveWorkflowAs', 'Third')
    await store.flush()
    expect(await store.active()).toMatchObject({
      name: 'Third',
      saved: true,
      versions: 1,
      origin: { kind: 'save-as', name: 'Second', historyId: id }
    })
  })

  const third = await store.active()
  await comfy.command('Comfy.DuplicateWorkflow')
  await comfy.expectWorkflow('Third (Copy).json')
  const copy = await store.active()
  expect(copy.origin).toEqual({
    kind: 'duplicate',
    name: 'Third',
    historyId: third.id
  })

  await test.step('a never-saved tab through a reload', async () => {
    await store.storeWidths(400)
    await comfy.switchTo('Third')
    await comfy.switchTo('Third (Copy)')
    await comfy.reload()
    await comfy.switchTo('Third (Copy)')
    expect((await store.active()).id).toBe(copy.id)
    expect(await store.widths()).toEqual([400, 320])
    await comfy.switchTo('Second')
    expect((await store.active()).id).toBe(id)
  })
})

test('a history outlives what happens to its file and its draft', async ({
  comfy,
  server,
  page
}) => {
  server.saveWorkflow('Moved.json', nested())
  server.saveWorkflow('Lost.json', { ...nested(), id: randomUUID() })
  await server.setSettings(longDelay)
  const store = new Store(comfy)
  page.on('dialog', (dialog) => dialog.accept())
  const moved = await store.open('Moved.json')
  await comfy.openSaved('Lost.json')
  const lost = await store.active()
  await store.storeWidths(320)

  const neverSaved = []
  for (const width of [400, 480, 560]) {
    await page.evaluate((json) => window.app.loadGraphData(json), nested())
    neverSaved.push((await store.active()).id)
    await store.storeWidths(width)
  }
  expect(new Set(neverSaved).size).toBe(3)

  rmSync(server.userPath('workflows/Lost.json'))
  renameSync(
    server.userPath('workflows/Moved.json'),
    server.userPath('workflows/There.json')
  )
  await page.addInitScript(() =>
    [localStorage, sessionStorage].forEach((it) => it.clear())
  )
  await comfy.open()

  await test.step('a new unsaved workflow joins none', async () => {
    expect(neverSaved).not.toContain((await store.active()).id)
    await page.evaluate((json) => window.app.loadGraphData(json), nested())
    await comfy.expectWorkflow('Unsaved Workflow (2).json')
    expect(neverSaved).not.toContain((await store.active()).id)
    expect(await Promise.all(neverSaved.map((id) => store.widths(id)))).toEqual(
      [
        [400, 256],
        [480, 256],
        [560, 256]
      ]
    )
  })

  await test.step('a file that was moved outside ComfyUI', async () => {
    await comfy.openSaved('There.json')
    expect((await store.active()).id).toBe(moved.id)
  })

  await test.step('a file that is gone', async () => {
    await store.act('refresh')
    const histories = await store.state('histories')
    const deleted = histories.filter((history) => history.deleted)
    expect(deleted).toMatchObject([{ id: lost.id, open: false }])
    const [newest] = await store.list(lost.id)
    await store.call('restore', newest.id, { newTab: true })
    expect(await comfy.canvas.value(1, 'width')).toBe(320)
  })
})
