import { describe, expect, test } from 'vitest'

import { isUntouched } from '@/history/worker/format/identity'

import { Client, graph } from './harness'

const node = (id: number, type: string, widgets_values?: unknown[]) => ({
  id,
  type,
  inputs: [{ name: 'model', link: id === 2 ? 1 : null }],
  widgets_values
})

const workflowOf = (model: string, control: unknown, prefix?: string[]) => ({
  nodes: [
    node(1, 'Loader', [model]),
    node(2, 'KSampler', [5, control, 20]),
    node(3, 'SaveImage', prefix)
  ],
  links: [[1, 1, 0, 2, 0, 'MODEL']]
})

const defaults = {
  name: 'Unsaved Workflow',
  workflows: [{ nodes: [] }, workflowOf('first.safetensors', true)]
}
const asLoaded = () => workflowOf('installed.ckpt', 'randomize', ['ComfyUI'])
const unsaved = (name: string) => ({ name, path: `${name}.json`, saved: false })

/** Stores a workflow with no mark, as release 0.1.0 and a load from a draft do. */
async function stored(workflow = asLoaded()) {
  const client = new Client().openTab(unsaved('Unsaved Workflow (2)'))
  const id = await client.capture({ workflow, widgetNames: {} }, 'load')
  return { client, id }
}

async function listed(client: Client) {
  await client.engine.markUntouched(defaults)
  const histories = await client.histories()
  return histories.filter((it) => !isUntouched(it)).map(({ path }) => path)
}

describe('a default workflow that was stored with no mark', () => {
  test('is not listed until it is used', async () => {
    const { client, id } = await stored()
    expect(await listed(client)).toEqual([])
    await client.engine.annotate(id, { pinned: true })
    expect(await listed(client)).toHaveLength(1)
  })

  test('is listed if it was named', async () => {
    const { client, id } = await stored()
    await client.engine.annotate(id, { name: 'Start' })
    expect(await listed(client)).toHaveLength(1)
  })

  test.each([
    ['a value', (it) => (it.nodes[1].widgets_values[2] = 30)],
    ['a title', (it) => (it.nodes[1].title = 'Mine')],
    ['a mode', (it) => (it.nodes[1].mode = 4)],
    ['a link', (it) => (it.links[0][1] = 3)],
    ['a node', (it) => it.nodes.push(node(4, 'Note', ['Mine']))],
    ['a group', (it) => (it.groups = [{ title: 'Mine' }])]
  ])('is listed if it came with %s of the user', async (_name, edit) => {
    const workflow = asLoaded()
    edit(workflow)
    expect(await listed((await stored(workflow)).client)).toHaveLength(1)
  })

  test('keeps the file that another machine has saved it as', async () => {
    const { client } = await stored()
    await client.sync()
    const other = new Client(client.folder)
    await other.sync()
    const to = { name: 'Mine', path: 'Mine.json', saved: true }
    await client.record({ kind: 'move', to })
    expect(await listed(other)).toEqual([])
    for (const each of [client, other, client]) await each.sync()
    expect(await listed(other)).toEqual(['Mine.json'])
  })
})

describe("a blueprint's draft that comes back as a new workflow", () => {
  const path = '../subgraphs/Up.json'

  async function withDraft(cfg: number) {
    const client = new Client().openTab({ name: 'Up', path })
    await client.captureMany(3)
    await client.openTab(unsaved('Up')).capture(graph(cfg), 'load')
    return client
  }

  test('is not listed until it is edited', async () => {
    const client = await withDraft(1)
    expect(await listed(client)).toEqual([path])
    await client.capture(graph(9))
    expect(await listed(client)).toEqual(['Up.json', path])
  })

  test("is listed if the blueprint's history lacks what it holds", async () => {
    expect(await listed(await withDraft(9))).toEqual(['Up.json', path])
  })
})
