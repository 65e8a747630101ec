import { readFileSync } from 'node:fs'

import { readTemplate } from '../../scripts/hosts/templates.ts'
import { expect, test } from '../fixtures'
import { nested, longDelay, Store } from './Store.ts'

test('no edit is lost or filed under another workflow @hosts @stable', async ({
  comfy: secure,
  server,
  page
}) => {
  server.saveWorkflow('A.json', nested())
  server.saveWorkflow('B.json', nested())
  await server.setSettings(longDelay)
  const comfy = secure.onPlainHttp()
  const store = new Store(comfy)
  await comfy.open('?workflow=B.json')
  await comfy.expectWorkflow('B.json')
  expect(await page.evaluate(() => isSecureContext)).toBe(false)
  const b = await store.active()
  await comfy.openSaved('A.json')
  const a = await store.active()
  expect(a.id, 'two files with one root id').not.toBe(b.id)

  await test.step('an edit just before a tab switch', async () => {
    await store.typeWidth(320)
    await comfy.switchTo('B')
    await expect.poll(() => store.widths(a.id)).toEqual([320, 256])
    expect(await store.widths(b.id)).toEqual([256])
    const [edit, load] = await store.list(a.id)
    expect([edit.cause, load.cause]).toEqual(['edit', 'load'])
    expect(edit.summary.items).toMatchObject([
      { field: 'width', before: '256', after: '320' }
    ])
  })

  await test.step('what a script sees', async () => {
    const [{ summary, scope }] = await store.call('list', a.id)
    const title = await page.evaluate(
      () => window.app.rootGraph.getNodeById(1).title
    )
    expect([summary, scope]).toEqual([`${title}: width 256 → 320`, 'edit'])
    await expect(store.call('read', 7)).rejects.toThrow('must be a string')
    await expect(store.call('read', 'x')).rejects.toThrow('not in the history')
  })

  await test.step('typed text, and then the same file is dropped', async () => {
    await comfy.switchTo('A')
    await comfy.canvas.pointOn(6, { widget: 'text' })
    await page.locator('textarea:visible').first().fill('typed, not clicked')
    await page.evaluate(
      (text) => window.app.handleFile(new File([text], 'A.json')),
      JSON.stringify(nested())
    )
    const typed = (await store.list(a.id)).find(({ cause }) => cause === 'edit')
    expect(JSON.stringify(await store.call('read', typed.id))).toContain(
      'typed, not clicked'
    )
  })

  await test.step('an edit and typed text as the page closes', async () => {
    const { id } = await store.active()
    await store.typeWidth(400)
    await page.locator('textarea:visible').first().fill('last words')
    page.once('dialog', (dialog) => dialog.accept())
    await comfy.reload()
    const last = (await store.list(id)).find(({ cause }) => cause === 'edit')
    const { nodes } = await store.call('read', last.id)
    const values = nodes.flatMap((node) => node.widgets_values ?? [])
    expect(values).toEqual(expect.arrayContaining([400, 'last words']))
  })
})

test('edits make versions, moves fold and looking around makes none @hosts', async ({
  comfy,
  server,
  page
}) => {
  server.saveWorkflow('A.json', nested())
  server.saveWorkflow('Flux.json', readTemplate('flux_depth_lora_example'))
  await server.setSettings(longDelay)
  const store = new Store(comfy)
  await comfy.open('?workflow=A.json')
  await comfy.expectWorkflow('A.json')
  await store.active()

  await test.step('looking around makes no version', async () => {
    await page.evaluate(() =>
      window.app.extensionManager.workflow.openWorkflowsInBackground({
        right: ['workflows/Flux.json']
      })
    )
    await comfy.switchTo('Flux')
    const flux = await store.active()
    await page.keyboard.press('Escape')
    await page.mouse.move(700, 110)
    await page.mouse.down({ button: 'middle' })
    await page.mouse.move(760, 160)
    await page.mouse.up({ button: 'middle' })
    await comfy.switchTo('A')
    await comfy.canvas.clickTitle(1)
    await store.edit((graph) => {
      const image = graph.getNodeById(1)
      const [target] = image.getOutputNodes(0)
      image.disconnectOutput(0)
      image.connect(0, target, 0)
    })
    await store.flush()
    expect((await store.list(flux.id)).map((it) => it.summary)).toHaveLength(1)
    expect(await store.widths()).toEqual([256])
  })

  await test.step('consecutive moves fold into one version', async () => {
    for (const distance of [40, 30]) {
      const { x, y } = await comfy.canvas.pointOn(1, 'title')
      await page.mouse.move(x, y)
      await page.mouse.down()
      await page.mouse.move(x, y - distance, { steps: 3 })
      await page.mouse.up()
      await store.flush()
    }
    const versions = await store.list()
    expect(versions.map(({ summary }) => summary.scope)).toEqual([
      'layout',
      'first'
    ])
    const { nodes } = await store.call('read', versions[0].id)
    expect(nodes.find(({ type }) => type === 'EmptyImage').pos).toEqual(
      await page.evaluate(() => [...window.app.rootGraph.getNodeById(1).pos])
    )
  })

  await test.step('a link removed two subgraphs down', async () => {
    await store.edit((graph) =>
      [...graph.subgraphs.values()]
        .find(({ name }) => name === 'Colour')
        .getNodeById(3)
        .disconnectInput(0)
    )
    await store.flush()
    const [{ summary }] = await store.list()
    expect(summary.items).toMatchObject([{ kind: 'link', within: 'Colour' }])
  })
})

test('a restore is one undo step, and safe when it fails @hosts', async ({
  comfy,
  ownLog,
  server,
  page
}) => {
  server.saveWorkflow('A.json', nested())
  await server.setSettings(longDelay)
  const store = new Store(comfy)
  const history = await store.open('A.json')
  const [first] = await store.list()
  const width = () => comfy.canvas.value(1, 'width')

  await test.step('in place', async () => {
    await store.typeWidth(320)
    await page.evaluate((id) => {
      const { restore } = window.backtrail.history
      return Promise.all([restore(id), restore(id)])
    }, first.id)
    expect(await width()).toBe(256)
    expect(await store.widths()).toEqual([256, 320, 256])
    const [restored, replaced] = await store.list()
    expect(replaced.cause).toBe('before-restore')
    expect(await store.state('currentVersionId')).toBe(restored.id)
    await page.locator('#graph-canvas').press('Control+z')
    await expect.poll(width).toBe(320)
    const file = readFileSync(server.userPath('workflows/A.json'), 'utf8')
    expect(file).toBe(JSON.stringify(nested()))
  })

  await test.step('another extension throws while the graph is built', async () => {
    ownLog.allow(/A faulty extension/)
    await store.typeWidth(480)
    await page.evaluate(() => {
      const { prototype } = window.app.rootGraph.constructor
      const { onConfigure } = prototype
      window.app.rootGraph.onConfigure = function (...args) {
        if (this.getNodeById(1)?.widgets[0].value === 256) {
          delete this.onConfigure
          throw new Error('A faulty extension')
        }
        return onConfigure?.apply(this, args)
      }
    })
    await expect(store.call('restore', first.id)).rejects.toThrow(
      'could not build that graph'
    )
    await page.keyboard.press('Escape')
    await store.flush()
    expect(await width()).toBe(480)
    expect((await store.widths())[0]).toBe(480)
  })

  await test.step('a node has gained a widget since', async () => {
    await page.evaluate(() => {
      const { prototype } = window.LiteGraph.registered_node_types.EmptyImage
      const { onNodeCreated } = prototype
      prototype.onNodeCreated = function () {
        onNodeCreated?.call(this)
        this.addWidget('number', 'added', 7, () => {})
        this.widgets.splice(1, 0, this.widgets.pop())
      }
    })
    await store.call('restore', first.id, { newTab: true })
    expect(
      await page.evaluate(() =>
        window.app.rootGraph
          .getNodeById(1)
          .widgets.slice(0, 4)
          .map(({ name, value }) => `${name} ${value}`)
      )
    ).toEqual(['width 256', 'added 7', 'height 256', 'batch_size 1'])
    const { widgetNames } = await store.act('readNamed', first.id)
    expect(widgetNames[1]).toEqual(['width', 'height', 'batch_size', 'color'])
    expect(await store.active()).toMatchObject({
      saved: false,
      origin: { kind: 'restore', name: 'A', historyId: history.id }
    })
  })
})
