import { describe, expect, test } from 'vitest'

import { withIncidentalOf } from '@/history/worker/format/incidental'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'

import { connect } from '../../workflow/support/rawGraph'
import { Client, graph } from './harness'

/** A tab whose node 2 shows results in its editable text. */
class Tab {
  canvas = graph()

  constructor(readonly client = new Client()) {}

  get node() {
    return this.canvas.workflow.nodes[1]
  }

  /** `change` is what packs make of the graph that is loaded. */
  async load(change = () => {}, more = {}) {
    const input = JSON.stringify(this.canvas.workflow)
    change()
    const text = JSON.stringify(this.canvas)
    const load = { isFirst: false, input, ...more }
    const job = { kind: 'capture', cause: 'load', text, load }
    const result = await this.client.record(job)
    this.client.historyId = result.historyId
    return result
  }

  reload(change?) {
    this.client.reopen()
    return this.load(change, { isFirst: true })
  }

  capture(cause = 'edit') {
    return this.client.capture(this.canvas, cause)
  }

  edit(change) {
    change(this.node)
    return this.capture()
  }

  type(text: string) {
    return this.edit((node) => (node.widgets_values[0] = text))
  }

  setCfg(cfg: number) {
    return this.edit(
      () => (this.canvas.workflow.nodes[0].widgets_values[1] = cfg)
    )
  }

  async show(result) {
    const read = () =>
      structuredClone({
        json: this.node,
        widgetNames: this.canvas.widgetNames[2]
      })
    const before = read()
    if (typeof result === 'string') this.node.widgets_values[0] = result
    else result(this.node)
    const shown = {
      graphId: null,
      nodeId: 2,
      change: { before, after: read() }
    }
    await this.client.record({ kind: 'shown', result: shown })
  }

  /** Shows a result in a widget that the node builds for it. */
  showInNewWidget() {
    return this.show((node) => {
      node.widgets_values.push('a result')
      this.canvas.widgetNames[2].push('shown')
    })
  }

  /** The fields that each version's row names, newest first. */
  async rows() {
    return (await this.client.versions()).map(
      ({ summary }) =>
        summary.items.map((it) => it.field).join() || summary.scope
    )
  }
}

async function openTab() {
  const tab = new Tab()
  await tab.load()
  return tab
}

describe('what a node shows of a result', () => {
  test('makes no version, also after a reload or on another machine', async () => {
    const tab = await openTab()
    for (const result of ['one', 'two', 'three']) {
      await tab.show(result)
      await tab.capture()
    }
    await tab.show((node) => (node.title = 'Text (3 words)'))
    await tab.load()
    await tab.reload()
    await tab.client.sync()
    const other = Object.assign(new Tab(new Client(tab.client.folder)), {
      canvas: tab.canvas
    })
    await other.reload()
    expect(await other.rows()).toEqual(['first'])
  })

  test('is in no row and no comparison of a later edit', async () => {
    const tab = await openTab()
    await tab.show('one')
    await tab.setCfg(8)
    await tab.show('two')
    const last = await tab.setCfg(9)
    expect(await tab.rows()).toEqual(['cfg', 'cfg', 'first'])

    const known = await tab.client.engine.incidental(last)
    const older = withIncidentalOf(graph(), tab.canvas, known)
    expect(diffWorkflows(older, tab.canvas)).toMatchObject([{ field: 'cfg' }])
  })

  test('does not hide an edit of that widget, even back to an earlier result', async () => {
    const tab = await openTab()
    await tab.show('one')
    await tab.type('one more')
    await tab.type('one')
    expect(await tab.rows()).toEqual(['text', 'text', 'first'])
  })

  test('does not hide an edit of that node which was not stored before it', async () => {
    const tab = await openTab()
    tab.node.title = 'Mine'
    await tab.show('one')
    await tab.capture()
    const [{ summary }] = await tab.client.versions()
    expect(summary.items).toMatchObject([{ kind: 'title', after: 'Mine' }])
  })

  test('does not hide a file in which it was pasted into another widget', async () => {
    const tab = await openTab()
    await tab.show('one')
    tab.canvas.workflow.nodes[0].widgets_values[1] = 'one'
    await tab.load()
    expect(await tab.rows()).toEqual(['cfg', 'first'])
  })

  test('may resize the node until the next input, and not after it', async () => {
    const tab = await openTab()
    await tab.show('one')
    await tab.edit((node) => (node.size = [200, 300]))
    await tab.capture('settle')
    await tab.capture()
    expect(await tab.rows()).toEqual(['first'])
    await tab.edit((node) => (node.size = [400, 300]))
    expect(await tab.rows()).toEqual(['size', 'first'])
  })

  test.each([true, false])(
    'is no loss if a load drops it (a version has it: %s)',
    async (isStored) => {
      const tab = await openTab()
      await tab.showInNewWidget()
      if (isStored) await tab.setCfg(8)
      const rows = await tab.rows()
      const { suspected } = await tab.reload(() =>
        tab.node.widgets_values.pop()
      )
      expect(suspected).toBeUndefined()
      expect(await tab.rows()).toEqual(rows)
    }
  )

  test('is kept by a snapshot', async () => {
    const tab = await openTab()
    await tab.show('one')
    expect(await tab.client.read(await tab.capture('manual'))).toEqual(
      tab.canvas
    )
  })
})

describe('what a pack does on loading', () => {
  const stamp = (tab) => () => {
    tab.node.properties = { loads: (tab.node.properties?.loads ?? 0) + 1 }
  }

  test('makes no version and no part of the next row', async () => {
    const tab = await openTab()
    await tab.load(stamp(tab))
    await tab.load(stamp(tab))
    await tab.reload(stamp(tab))
    await tab.setCfg(8)
    expect(await tab.rows()).toEqual(['cfg', 'first'])
    await tab.edit(stamp(tab))
    expect((await tab.rows())[0], 'the same by the user').toBe('loads')
  })

  test('is no change from the file', async () => {
    const tab = new Tab()
    const { versionId } = await tab.load(stamp(tab))
    const known = await tab.client.engine.incidental(versionId)
    const file = withIncidentalOf(graph(), tab.canvas, known)
    expect(diffWorkflows(file, tab.canvas)).toEqual([])
  })

  test('makes a version if it changes a value, or if the file has changed', async () => {
    const tab = await openTab()
    const { suspected } = await tab.load(
      () => (tab.node.widgets_values = ['x'])
    )
    expect(suspected).toBeDefined()
    stamp(tab)()
    await tab.reload()
    expect((await tab.rows()).slice(0, 2)).toEqual(['loads', 'text'])
  })

  test('may come as late as the first input', async () => {
    const tab = await openTab()
    stamp(tab)()
    await tab.capture('settle')
    await tab.setCfg(8)
    expect(await tab.rows()).toEqual(['cfg', 'first'])
  })

  test('includes the widgets that it builds a frame late', async () => {
    const tab = await openTab()
    const late = JSON.stringify(tab.canvas)
    const { suspected } = await tab.load(() => tab.node.widgets_values.pop(), {
      late
    })
    expect(suspected).toBeUndefined()
    expect(await tab.rows()).toEqual(['first'])
  })

  test("does not include a script's edit in that frame", async () => {
    const tab = new Tab()
    const late = JSON.stringify(graph(7, { text: 'by a script' }))
    const { versionId, suspected } = await tab.load(undefined, { late })
    expect(suspected).toBeUndefined()
    expect(await tab.client.read(versionId)).toEqual(graph())
  })
})

test("without its pack, a run's link is real, and cutting it is an edit", async () => {
  const tab = new Tab()
  const { workflow } = tab.canvas
  workflow.nodes[0].outputs = [{ name: 'out', links: [] }]
  tab.node.inputs = [{ name: 'in', link: null }]
  connect(workflow, 5, [1, 0], [2, 0])
  workflow.extra = { links_added_by_ue: [5] }
  await tab.load()
  workflow.links = []
  await tab.edit((node) => (node.inputs[0].link = null))
  expect(await tab.rows()).toEqual(['in', 'first'])
})

test('a version that an earlier release hashed is known again, and not rewritten', async () => {
  const tab = new Tab()
  tab.node.type = 'ShowText|pysssss'
  await tab.load()
  const entries = () => tab.client.withDatabase((it) => it.getAll('entries'))
  await tab.client.withDatabase(async (database) => {
    for (const row of await database.getAll('entries')) {
      if (row.kind !== 'version') continue
      await database.put('entries', { ...row, state: '0'.repeat(24) })
    }
  })
  const stored = await entries()
  tab.node.widgets_values = ['another result']
  await tab.reload()
  expect(await tab.rows()).toEqual(['first'])
  expect(await entries()).toEqual(stored)
})
