import { expect, test } from 'vitest'

import { Client, graph } from './harness'

const scopes = async (client: Client) =>
  (await client.versions()).map(({ summary }) => summary.scope)

test('a version reads back exactly, whatever text it holds', async () => {
  const client = new Client()
  const texts = [
    '\ud83d',
    '\u0000\u2028',
    '猫 🐈',
    'NaN',
    '\\u00e9 "\\"',
    '\ufeff</script>'
  ]
  const graphs = texts.map((text) => graph(NaN, { text, seed: 2n ** 64n - 1n }))
  const ids = []
  for (const named of graphs) ids.push(await client.capture(named))
  await client.sync()
  for (const reader of [client.reopen(), new Client(client.folder)]) {
    expect(await Promise.all(ids.map((id) => reader.read(id)))).toEqual(graphs)
  }
})

test('order and view make no version, but a return to an earlier state does', async () => {
  const client = new Client()
  const first = await client.capture(graph(7), 'load')
  const shuffled = graph(7, { extra: { ds: { scale: 2, offset: [5, 5] } } })
  shuffled.workflow.nodes.reverse()
  expect(await client.capture(shuffled)).toBe(first)
  await client.capture(graph(8))
  await client.capture(graph(7))
  expect(await scopes(client)).toEqual(['edit', 'edit', 'first'])
})

test('moves fold, except into a version that is named or has run', async () => {
  const client = new Client()
  const first = await client.capture(graph(), 'load')
  await client.capture(graph(7, { x: 1 }))
  expect(await client.capture(graph()), 'moved back').toBe(first)
  await client.capture(graph(7, { x: 1 }))
  const named = await client.capture(graph(7, { x: 2 }))
  expect(await client.ids()).toEqual([named, first])

  await client.engine.annotate(named, { name: 'Tidy' })
  await client.capture(graph(7, { x: 3 }))
  const run = { promptId: 'p', seeds: [] }
  const ran = await client.capture(graph(7, { x: 3 }), 'run', { run })
  const last = await client.capture(graph(7, { x: 4 }))
  expect(await client.ids()).toEqual([last, ran, named, first])
})

test('sizes that come with a load make no version, but a resize does', async () => {
  const client = new Client()
  const first = await client.capture(graph(), 'load')
  await client.capture(graph(7, { width: 210 }), 'settle')
  expect(await client.capture(graph(7, { width: 210 }))).toBe(first)
  expect(await client.capture(graph(7, { width: 220 }), 'load')).toBe(first)
  await client.capture(graph(7, { width: 500 }))
  expect(await scopes(client)).toEqual(['layout', 'first'])
})

test('naming a stored state names that version, and keeps a name it has', async () => {
  const client = new Client()
  const [first] = await client.captureMany(3)
  expect(await client.capture(graph(0), 'manual', { name: 'One' })).toBe(first)
  await client.capture(graph(0), 'manual', { name: 'Two' })
  const names = (await client.versions()).map(({ name }) => name)
  expect(names).toEqual(['Two', undefined, undefined, 'One'])
})

test('a new graph id is a replacement only if the file or the tab got it', async () => {
  const client = new Client()
  await client.capture(graph(1, { id: 'given at one load' }), 'load')
  await client.reopen().capture(graph(2, { id: 'given at the next' }), 'load')
  await client.capture(graph(3, { id: 'given at the next' }))
  await client.capture(graph(4, { id: 'of another tab' }))
  client.reopen().openTab({ fileGraphId: 'of another file' })
  await client.capture(graph(5, { id: 'of another file' }), 'load')
  expect(await scopes(client)).toEqual([
    'replaced',
    'replaced',
    'edit',
    'edit',
    'first'
  ])
  const marks = (await client.versions()).map((it) => it.beforeReplacement)
  expect(marks).toEqual([false, true, true, false, false])
})

test('what a closed page left is recorded once, at its own time', async () => {
  const client = new Client()
  const first = await client.capture(graph(1))
  const left = (cfg: number) =>
    client.job({
      kind: 'capture',
      cause: 'edit',
      text: JSON.stringify(graph(cfg))
    })
  const jobs = [left(2), left(3)]
  await client.engine.record(jobs[0])
  const later = await client.reopen().capture(graph(4))
  await client.withDatabase((db) =>
    Promise.all(jobs.map((job) => db.put('inbox', job)))
  )
  await client.start()
  const [two, three] = jobs.map(({ id }) => `${client.historyId}-${id}`)
  expect(await client.ids()).toEqual([later, three, two, first])
  expect(await client.withDatabase((db) => db.count('inbox'))).toBe(0)
})

test('a run keeps its result and thumbnail, and goes with its version', async () => {
  const client = new Client()
  const run = { promptId: 'p-1', seeds: ['1'] }
  const versionId = await client.capture(graph(), 'run', { run })
  await client.engine.updateRun('p-1', {
    outcome: 'error',
    failedNodeId: '8:4'
  })
  await client.engine.updateRun('p-1', { findings: 2, thumbnail: 'data:,run' })
  await client.engine.nameRun('p-1', 'From the node', 'data:,node')
  await client.engine.nameRun('p-1', 'From another node')
  await client.sync()

  const other = new Client(client.folder)
  await other.sync()
  const found = await other.reopen().engine.findRun('p-1')
  expect(found).toMatchObject({
    ...run,
    versionId,
    outcome: 'error',
    findings: 2
  })
  expect(await other.engine.thumbnail(found!)).toBe('data:,run')
  const version = await other.engine.version(versionId)
  expect(version).toMatchObject({ name: 'From the node', cause: 'node' })
  expect(await other.engine.thumbnail(version)).toBe('data:,node')

  await other.engine.remove([versionId])
  await other.sync()
  await client.sync()
  expect(await client.engine.findRun('p-1')).toBeUndefined()
  expect(await client.payloadKeys()).toEqual([])
})

test('search finds values and titles, but not the names of fields', async () => {
  const client = new Client()
  const cat = await client.capture(graph(7, { text: 'Un ÉTÉ "chaud"' }))
  const dog = await client.capture(
    graph(9, { text: 'a dog', seed: 123_456_789 })
  )
  const search = (text: string) => client.engine.search(client.historyId, text)
  expect(await search('été "CHAUD')).toEqual([
    { versionId: cat, label: 'CLIPTextEncode: text', excerpt: 'Un ÉTÉ "chaud"' }
  ])
  expect(await search('123456789')).toMatchObject([{ versionId: dog }])
  expect(await search('ksampler')).toHaveLength(2)
  expect(await search('widgets_values')).toEqual([])
  expect(await Promise.all([search('dog'), search('dog')])).toMatchObject([
    [],
    [{}]
  ])

  const values = (nodeType: string) =>
    client.engine.nodeValues(client.historyId, {
      graphId: null,
      nodeId: '1',
      nodeType
    })
  expect((await values('KSampler')).map((it) => it.values.cfg)).toEqual([9, 7])
  expect(await values('Note')).toEqual([])
})
