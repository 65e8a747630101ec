import { describe, expect, test } from 'vitest'

import { formatSummary } from '@/history/wording/formatSummary'
import { isUntouched } from '@/history/worker/format/identity'
import { stringifyJson, toHostJson } from '@/workflow/json'

import { named, nested } from '../../workflow/support/build'
import { Client, clock, DAY, graph } from './harness'

const withValues = (...values: unknown[]) => {
  const { workflow } = graph()
  workflow.nodes[0].widgets_values = values
  return workflow
}
const names = { 1: ['steps', 'width', 'height'] }
const onDisk = withValues(30, 5, 640, 480)
const cut = named(withValues(30, 5, 640), names)

/** Opens a file in a new tab, of which ComfyUI makes `loaded`. */
async function open(client: Client, file: object, loaded: object, more = {}) {
  const text = stringifyJson(file)
  const result = await client.openTab({ client: 'page' }).record({
    kind: 'capture',
    cause: 'load',
    text: stringifyJson(loaded),
    file: text,
    load: { isFirst: true, input: JSON.stringify(toHostJson(file)) },
    ...more
  })
  client.historyId = result.historyId!
  return result
}

const originals = (client: Client) => client.engine.originals(client.historyId)

/** A load that only adds something of its own. */
const stamped = (cfg: number) => ({
  file: graph(cfg).workflow,
  loaded: graph(cfg, { extra: { frontendVersion: '1' } })
})

describe('a file that a load changes', () => {
  test('is kept in both copies, exactly and without a row', async () => {
    const client = new Client()
    const file = withValues(18446744073709551615n, 7)
    const loaded = { ...graph(), workflow: withValues(18446744073709552000, 7) }
    const input = JSON.stringify(loaded.workflow)
    const load = { isFirst: true, input }
    const { suspected } = await open(client, file, loaded, { load })
    expect(suspected).toBeUndefined()
    await client.sync()

    const other = new Client(client.folder)
    await other.sync()
    other.historyId = client.historyId
    expect(await other.versions()).toHaveLength(1)
    expect(await other.histories()).toMatchObject([{ versions: 1 }])
    const [original] = await originals(other)
    expect((await other.read(original.id)).workflow).toEqual(file)
  })

  test('is kept once, and not at all if only the view differs', async () => {
    const client = new Client()
    await open(client, graph().workflow, graph(7, { extra: { ds: {} } }))
    expect(await originals(client)).toEqual([])
    const { file, loaded } = stamped(7)
    await open(client, file, loaded)
    await open(client, file, loaded)
    expect(await originals(client)).toHaveLength(1)
  })

  test('outlasts the limits until 30 days after the next, and the last three stay', async () => {
    const client = new Client().configure({ maxVersions: 5, maxAgeDays: 1 })
    for (const cfg of [1, 2, 3, 4, 5]) {
      const { file, loaded } = stamped(cfg)
      await open(client, file, loaded)
    }
    const [, , , pinned] = await originals(client)
    const workFor = async (days: number) => {
      for (let day = 0; day < days; day++) {
        clock.now += DAY
        await client.capture(graph(clock.now), 'save')
      }
    }
    await workFor(29)
    expect(await originals(client)).toHaveLength(5)
    await client.engine.annotate(pinned.id, { pinned: true })
    expect(await client.ids()).toContain(pinned.id)
    await workFor(4)
    const cfgs = []
    for (const { id } of await originals(client)) {
      cfgs.push((await client.read(id)).workflow.nodes[0].widgets_values[1])
    }
    expect(cfgs).toEqual([5, 4, 3, 2])
  })

  test.each([
    ['Clear', (client) => client.engine.clear(client.historyId)],
    ['the last row', async (client) => client.engine.remove(await client.ids())]
  ])('goes with %s', async (_name, remove) => {
    const client = new Client()
    const { file, loaded } = stamped(7)
    await open(client, file, loaded)
    await remove(client)
    expect(await originals(client)).toEqual([])
    expect(await client.payloadKeys()).toEqual([])
  })

  test.each(['{"nodes": [null]}', '[]', '{'])(
    'costs no version if it is %s',
    async (file) => {
      const client = new Client()
      const load = { isFirst: true, input: file }
      await open(client, {}, graph(), { file, load })
      expect(await client.versions()).toHaveLength(1)
    }
  )
})

describe('a load that loses something', () => {
  const confirm = (client: Client, { suspected }, canvas: object = cut) =>
    client.engine.confirmLoss(suspected, JSON.stringify(canvas))

  test('lists the file, keeps it for good and tells once', async () => {
    const client = new Client().configure({ maxVersions: 5 })
    const told = await confirm(client, await open(client, onDisk, cut))
    expect(told?.losses).toMatchObject([{ kind: 'value', detail: '480' }])
    expect(await client.versions()).toMatchObject([
      { cause: 'load' },
      { id: told?.version.id, original: true, beforeLoss: true }
    ])
    const again = await open(client, onDisk, cut)
    expect(await confirm(client, again)).toBeUndefined()
    await client.captureMany(20)
    expect(await client.ids()).toContain(told?.version.id)
    expect((await client.read(told!.version.id)).workflow).toEqual(onDisk)
  })

  test('is no loss if a widget that is built late has the value', async () => {
    const client = new Client()
    const result = await open(client, onDisk, cut)
    expect(await confirm(client, result, named(onDisk))).toBeUndefined()
    expect(await client.versions()).toHaveLength(1)
  })

  test('does not count what the user has removed since', async () => {
    const client = new Client()
    const result = await open(client, onDisk, cut)
    const canvas = structuredClone(cut)
    canvas.workflow.nodes.pop()
    expect((await confirm(client, result, canvas))?.losses).toHaveLength(1)
  })

  test('marks the version that a tab had before a switch', async () => {
    const client = new Client()
    const wide = { 1: ['steps', 'old', 'width', 'height'] }
    const whole = await client.capture(named(onDisk, wide))
    const load = { isFirst: false, input: JSON.stringify(onDisk) }
    const text = JSON.stringify(cut)
    const job = { kind: 'capture', cause: 'load', text, load }
    const told = await confirm(client, await client.record(job))
    expect(told?.version).toMatchObject({ id: whole, beforeLoss: true })
    expect(await originals(client)).toEqual([])
  })

  test('leaves no unsaved edits when the whole file is restored', async () => {
    const client = new Client()
    await confirm(client, await open(client, onDisk, cut))
    await client.capture(named(onDisk))
    expect(await client.versions()).toHaveLength(3)
    expect(await client.engine.unsavedEdits()).toEqual([])
  })

  test('is told even if loads are not captured', async () => {
    const client = new Client()
    const { file, loaded } = stamped(7)
    await open(client, file, loaded, { kind: 'find' })
    expect(await client.payloadKeys()).toEqual([])
    await confirm(client, await open(client, onDisk, cut, { kind: 'find' }))
    expect(await client.versions()).toMatchObject([{ beforeLoss: true }])
  })

  test('leads its row with the subgraphs that are gone, and marks the last whole version', async () => {
    const client = new Client()
    await open(client, nested(), named(nested()))
    const { definitions, ...stripped } = nested()
    const result = await open(client, stripped, named(stripped))
    const [damaged, whole] = await client.versions()
    expect(formatSummary(damaged.summary)).toBe('Lost 2 subgraphs')
    expect(whole.beforeLoss).toBe(true)
    const told = await confirm(client, result, named(stripped))
    expect(told?.losses.map(({ title }) => title)).toEqual([
      'Finish',
      'Upscale'
    ])
  })
})

describe('unsaved edits', () => {
  async function edited(edit = graph(9)) {
    const client = new Client()
    await open(client, graph().workflow, graph())
    const id = await client.capture(edit)
    return { client, id }
  }

  test('are found by another browser, with the version before them', async () => {
    const { client, id } = await edited()
    await client.sync()
    const other = new Client(client.folder)
    await other.sync()
    expect(await other.engine.unsavedEdits()).toMatchObject([
      { client: 'page', version: { id }, baseline: { cause: 'load' } }
    ])
  })

  test.each([
    ['saved', (client) => client.record({ kind: 'save' })],
    ['closed', (client) => client.record({ kind: 'close' })],
    ['deleted', (client) => client.record({ kind: 'delete' })],
    ['undone', (client) => client.capture(graph())],
    ['dismissed', (client, id) => client.engine.dismissUnsavedEdits(id)],
    ['removed', (client, id) => client.engine.remove([id])]
  ])('are not offered once %s', async (_name, end) => {
    const { client, id } = await edited()
    await end(client, id)
    expect(await client.engine.unsavedEdits()).toEqual([])
  })

  test.each([{ seed: 2 }, { x: 5 }])('leave out %o', async (change) => {
    const { client } = await edited(graph(7, change))
    expect(await client.engine.unsavedEdits()).toEqual([])
  })

  test('stay when another page closes the same file', async () => {
    const { client } = await edited()
    await client.openTab({ client: 'other' }).record({ kind: 'close' })
    expect(await client.engine.unsavedEdits()).toHaveLength(1)
  })

  test('do not undo a rename that another browser made meanwhile', async () => {
    const client = new Client()
    await open(client, graph().workflow, graph())
    await client.sync()
    const other = new Client(client.folder)
    const to = { name: 'B', path: 'B.json', saved: true }
    await other.record({ kind: 'move', to })
    await client.capture(graph(9))
    for (const one of [other, client, other]) await one.sync()
    expect(await other.engine.unsavedEdits()).toMatchObject([{ history: to }])
  })

  test.each([
    ['the file', 7, true],
    ['an older draft', 8, true],
    ['the last draft', 9, false],
    ['a draft that is newer than the history', 10, false]
  ])('and a tab that comes back with %s', async (_name, cfg, areMissing) => {
    const { client } = await edited(graph(8))
    const id = await client.capture(graph(9))
    const load = { isFirst: true, input: JSON.stringify(graph(cfg).workflow) }
    const { unsaved } = await open(client, graph().workflow, graph(cfg), {
      load
    })
    expect(unsaved).toMatchObject({ version: { id }, areMissing })
  })
})

test.each([
  ['an edit', (client) => client.capture(graph(9))],
  ['a run', (client) => client.capture(graph(), 'run')],
  ['a pin', (client, id) => client.engine.annotate(id, { pinned: true })]
])('a default workflow is untouched until %s', async (_name, touch) => {
  const client = new Client().openTab({ saved: false })
  const load = { isFirst: true, isDefault: true }
  const id = await client.capture(graph(), 'load', { load })
  await client.capture(graph(), 'settle')
  expect((await client.histories()).map(isUntouched)).toEqual([true])
  await touch(client, id)
  expect((await client.histories()).map(isUntouched)).toEqual([false])
})

test('a blueprint goes on with the history that release 0.1.0 gave it', async () => {
  const client = new Client()
  const blueprint = { name: 'Up', path: '../subgraphs/Up.json' }
  await client.openTab({ ...blueprint, saved: false }).capture(graph(1))
  const { historyId } = client
  await client.openTab(blueprint).capture(graph(2), 'load')
  expect(await client.histories()).toMatchObject([
    { id: historyId, saved: true, versions: 2 }
  ])
})

test('a move that is undone leaves no unsaved edit', async () => {
  const client = new Client()
  await open(client, graph().workflow, graph())
  await client.capture(graph(8))
  await client.record({ kind: 'save' })
  const moved = graph(8)
  moved.workflow.nodes[0].pos = [500, 500]
  await client.capture(moved)
  await client.capture(graph(8))
  expect(await client.versions()).toHaveLength(2)
  expect(await client.engine.unsavedEdits()).toEqual([])
})
