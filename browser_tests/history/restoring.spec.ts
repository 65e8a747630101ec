import { readTemplate } from '../../scripts/hosts/templates.ts'
import { expect, test } from '../fixtures'
import { ComparisonView } from '../fixtures/ComparisonView.ts'
import { HistoryTab } from '../fixtures/HistoryTab.ts'
import { hostStore } from '../fixtures/stores.ts'
import { nested, longDelay, Store } from '../storage/Store.ts'

const SIZED = 50

/** A pack's node with a button amid its values. `window.updated` is its next release. */
function addSizedNode(graph, id) {
  const { LGraphNode, LiteGraph } = window
  class Sized extends LGraphNode {
    static title = 'Sized'
    serialize_widgets = true
    constructor(title) {
      super(title)
      const add = (type, name, value, options = {}) =>
        this.addWidget(type, name, value, () => {}, options)
      if (window.updated)
        add('combo', window.updated, 'low', { values: ['low', 'high'] })
      else add('number', 'steps', 20)
      add('button', 'swap', null).serialize = false
      add('number', 'width', 1)
      add('number', 'height', 1)
    }
  }
  LiteGraph.registerNodeType('Sized', Sized)
  const node = LiteGraph.createNode('Sized')
  node.id = id
  node.pos = [0, -300]
  graph.add(node)
  for (const [index, value] of [
    [0, 30],
    [2, 640],
    [3, 480]
  ]) {
    node.widgets[index].value = value
  }
}

const sizedValues = (page) =>
  page.evaluate(
    (id) =>
      window.app.rootGraph
        .getNodeById(id)
        .widgets.filter(({ type }) => type !== 'button')
        .map(({ value }) => value),
    SIZED
  )

const promptOf = (page) =>
  page.evaluate(async () => (await window.app.graphToPrompt()).output)

const undo = (page) => page.locator('#graph-canvas').press('Control+z')

/** Marks the live nodes. The check that it gives fails once a load has rebuilt them. */
async function watchForLoad(page) {
  const node = await page.evaluateHandle(() => window.app.rootGraph.nodes[0])
  return async () =>
    expect(
      await node.evaluate((it) => window.app.rootGraph.nodes.includes(it)),
      'the graph was not loaded again'
    ).toBe(true)
}

/** Stores a workflow as an import does, and gives the version's id. */
async function imported(store: Store, name: string, workflow: object) {
  await store.page.evaluate(
    ([name, text]) =>
      window.backtrail.history.import(new File([text], `${name}.json`)),
    [name, JSON.stringify(workflow)]
  )
  return (await store.list()).find((it) => it.name === `${name}.json`).id
}

test('a restore gives what was stored, whatever the host and packs do in the load @hosts @stable', async ({
  comfy,
  page,
  server
}) => {
  server.saveWorkflow('A.json', nested())
  await server.setSettings(longDelay)
  const store = new Store(comfy)
  await store.open('A.json')
  const [first] = await store.list()
  const width = () => comfy.canvas.value(1, 'width')

  await test.step('an app keeps its inputs after another workflow took its place', async () => {
    const app = { ...nested(), id: '11111111-2222-4333-8444-555555555555' }
    const inputs = await hostStore(page, 'appMode')
    // The oldest host names an input by its node alone.
    const isByNode = await inputs.evaluate((it) => !('loadSelections' in it))
    const input = [isByNode ? 1 : `${app.id}:1:width`, 'width']
    app.extra = { ...app.extra, linearData: { inputs: [input], outputs: [] } }
    expect(
      await store.call('restore', await imported(store, 'app', app))
    ).toEqual([])
    const widgetId = await page.evaluate(
      () => window.app.rootGraph.getNodeById(1).widgets[0].widgetId ?? 1
    )
    expect(
      await inputs.evaluate((it) =>
        JSON.parse(JSON.stringify(it.selectedInputs))
      )
    ).toEqual([[widgetId, 'width']])
    await store.call('restore', first.id)
  })

  await test.step('a wrapper of loadGraphData that returns nothing costs no undo step', async () => {
    const unwrap = await page.evaluateHandle(() => {
      const { app } = window
      const { loadGraphData } = app
      app.loadGraphData = async function (...args) {
        await loadGraphData.apply(this, args)
      }
      return () => void (app.loadGraphData = loadGraphData)
    })
    await store.storeWidths(512)
    const [wide] = await store.list()
    await store.storeWidths(64, 96)
    await comfy.command('Comfy.SaveWorkflow')
    const isModified = () =>
      page.evaluate(
        () => window.app.extensionManager.workflow.activeWorkflow.isModified
      )
    await store.call('restore', wide.id)
    expect([await width(), await isModified()]).toEqual([512, true])
    expect((await store.widths())[0]).toBe(512)
    await undo(page)
    await expect.poll(width).toBe(96)
    await expect.poll(isModified, 'as it was saved').toBe(false)
    await unwrap.evaluate((it) => it())
  })

  await test.step('a value that a pack resets a frame after the load is set again', async () => {
    await page.evaluate(() => {
      const { prototype } = window.LiteGraph.registered_node_types.EmptyImage
      const { onConfigure } = prototype
      prototype.onConfigure = function () {
        prototype.onConfigure = onConfigure
        requestAnimationFrame(() => (this.widgets[0].value = 8))
      }
    })
    const { id } = await store.call('snapshot')
    expect(await store.call('restore', id)).toEqual([])
    await comfy.canvas.layOut()
    expect(await width()).toBe(96)
  })

  await test.step('stale values by name do not win in a new tab', async () => {
    const id = await imported(store, 'stale', {
      version: 0.4,
      links: [],
      last_node_id: 1,
      last_link_id: 0,
      nodes: [
        {
          id: 1,
          type: 'BacktrailDemoBrighten',
          pos: [0, 0],
          size: [200, 80],
          flags: {},
          order: 0,
          mode: 0,
          properties: {},
          widgets_values: [1.23],
          widgets_values_named: { amount: -1 }
        }
      ]
    })
    expect(await store.call('restore', id, { newTab: true })).toEqual([])
    expect(await comfy.canvas.value(1, 'amount')).toBe(1.23)
  })
})

test('a restore gives a changed node its values, or names what differs @hosts @stable', async ({
  comfy,
  page,
  server
}) => {
  server.saveWorkflow('A.json', nested())
  await server.setSettings(longDelay)
  const store = new Store(comfy)
  await store.open('A.json')
  const history = await HistoryTab.open(comfy)
  const view = new ComparisonView(comfy)
  const notice = page.locator('.bt-mismatch')
  const restored = (name) =>
    page.getByText(`Restored: ${name}`, { exact: true })
  const width = () => comfy.canvas.value(1, 'width')

  await test.step('a button that is not stored shifts no value', async () => {
    await store.edit(addSizedNode, SIZED)
    await history.snapshot('Whole')
    await store.storeWidths(320)
    await history.act(history.row('Whole'), 'Restore')
    await expect(restored('Whole')).toBeVisible()
    expect([await width(), await sizedValues(page)]).toEqual([
      256,
      [30, 640, 480]
    ])

    await store.storeWidths(320)
    const expectNoLoad = await watchForLoad(page)
    await history.act(history.row('Whole'), 'Compare with canvas')
    await view.button(/^Revert .*width/).click()
    await expect(view.dialog).toContainText('Made 1 change on the canvas')
    expect([await width(), await sizedValues(page)]).toEqual([
      256,
      [30, 640, 480]
    ])
    await expectNoLoad()
    await view.close()
    await expect(notice).toBeHidden()
  })

  await test.step('a list in the place of a number keeps a value of its own', async () => {
    await expect(restored('Whole')).toBeHidden()
    await page.evaluate(() => (window.updated = 'quality'))
    await history.act(history.row('Whole'), 'Restore')
    await expect(notice.getByRole('listitem')).toHaveText([
      'Sized: steps was 30, and has no widget now'
    ])
    expect(await sizedValues(page)).toEqual(['low', 640, 480])
    expect(await restored('Whole').count()).toBe(0)
    await comfy.expectAccessible()

    await undo(page)
    await expect(notice).toBeHidden()
  })

  await test.step('also under the same name, and in a new tab', async () => {
    await page.evaluate(() => (window.updated = 'steps'))
    await history.act(history.row('Whole'), 'Open in a new tab')
    await expect(notice).toContainText('Sized: steps is low, not 30')
    expect(await sizedValues(page)).toEqual(['low', 640, 480])
  })
})

test('official templates come back whole, and values with no load @hosts', async ({
  comfy,
  page,
  server
}) => {
  const template = readTemplate('image_flux2_klein_image_edit_4b_distilled')
  for (const { nodes } of [template, ...template.definitions.subgraphs]) {
    for (const node of nodes) node.mode = 0
  }
  server.saveWorkflow('klein.json', template)
  await server.setSettings(longDelay)
  const store = new Store(comfy)
  await store.open('klein.json')
  const whole = await promptOf(page)
  const version = await store.call('snapshot', 'Whole')

  await test.step('the wires that the oldest host drops are connected again', async () => {
    const wires = Object.values(whole).flatMap(({ inputs }) =>
      Object.values(inputs).filter(Array.isArray)
    )
    expect(wires).toHaveLength(57)
    expect(await store.call('restore', version.id)).toEqual([])
    expect(await promptOf(page)).toEqual(whole)
  })

  await test.step('a promoted value, and a title and a mode two subgraphs down, are one step', async () => {
    await store.edit((graph) => {
      const outer = graph.nodes.findLast((node) => node.isSubgraphNode())
      outer.widgets.find(({ type }) => type === 'customtext').value = 'a fox'
      const inner = [...graph.subgraphs.values()].at(-1).nodes
      inner[0].title = 'Renamed'
      inner[1].mode = 4
    })
    const edited = await promptOf(page)
    expect(JSON.stringify(edited)).toMatch(/a fox/)
    expect(JSON.stringify(edited)).toMatch(/Renamed/)
    const undoSteps = () =>
      page.evaluate(() =>
        window.app.extensionManager.workflow.activeWorkflow.changeTracker.undoQueue.map(
          (state) => JSON.stringify(state).includes('a fox')
        )
      )
    const earlier = await undoSteps()
    const expectNoLoad = await watchForLoad(page)
    const history = await HistoryTab.open(comfy)
    const view = new ComparisonView(comfy)
    await history.act(history.row('Whole'), 'Compare with canvas')
    await expect(view.rows).toHaveCount(3)
    for (const row of await view.rows.all())
      await row.getByRole('checkbox').check()
    await view.button('Revert 3 changes').click()
    await expect(view.dialog).toContainText('Made 3 changes on the canvas')
    await view.close()
    expect(await promptOf(page)).toEqual(whole)
    await expectNoLoad()
    expect(await undoSteps()).toEqual([...earlier, true])
  })

  await test.step('a file and what was captured of it both restore with nothing to report', async () => {
    for (const name of ['flux_depth_lora_example', 'image_z_image_turbo']) {
      const id = await imported(store, name, readTemplate(name))
      expect(await store.call('restore', id), name).toEqual([])
      const captured = await store.call('snapshot')
      expect(await store.call('restore', captured.id), name).toEqual([])
    }
  })
})
