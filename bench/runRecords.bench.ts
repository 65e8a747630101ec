import { readFileSync } from 'node:fs'
import { gunzipSync, gzipSync } from 'node:zlib'

import { expect, test } from '../browser_tests/fixtures'
import { serverFiles, Store } from '../browser_tests/storage/Store.ts'
import { reportRatio } from './report.ts'

const RUNS = Number(process.env.BACKTRAIL_RUNS ?? 1000)
const BATCH = 25
const NODES = 200
const LIMIT_BYTES = 500_000

/** Pictures of many sizes, blended in a tree, and then noise from a seed that counts up. */
function workflow() {
  const [nodes, links] = [[], []]
  function add(type: string, widgets_values: unknown[], sources = {}) {
    const id = nodes.length + 1
    const inputs = Object.entries(sources).map(([name, source], slot) => {
      const link = links.push([
        links.length + 1,
        source.id,
        0,
        id,
        slot,
        'IMAGE'
      ])
      source.outputs[0].links.push(link)
      return { name, type: 'IMAGE', link }
    })
    const outputs = [{ name: 'IMAGE', type: 'IMAGE', links: [] }]
    const place = {
      pos: [id * 30, 0],
      size: [250, 130],
      flags: {},
      order: id,
      mode: 0
    }
    nodes.push({
      id,
      type,
      ...place,
      properties: {},
      inputs,
      outputs,
      widgets_values
    })
    return nodes.at(-1)
  }
  const open = Array.from({ length: NODES / 2 - 1 }, (_, at) =>
    add('EmptyImage', [16 + at, 16, 1, at * 99_991])
  )
  while (open.length > 1) {
    const [image1, image2] = open.splice(0, 2)
    open.push(add('ImageBlend', [0.5, 'normal'], { image1, image2 }))
  }
  const noise = add('ImageAddNoise', [1, 'increment', 0.02], { image: open[0] })
  const image = add('ImageInvert', [], { image: noise })
  add('BacktrailTestShow', [''], { value: image }).outputs = []
  expect(nodes).toHaveLength(NODES)
  const counts = { last_node_id: NODES, last_link_id: links.length }
  return { id: crypto.randomUUID(), ...counts, nodes, links, version: 0.4 }
}

/** The size of the server's files, and their size with the runs' attachments taken out. */
function serverSizes(server) {
  const sizes = { all: 0, without: 0 }
  const strip = (key: string, value: unknown) =>
    key.includes('attachment') ? undefined : value
  for (const path of serverFiles(server)) {
    const file = JSON.parse(String(gunzipSync(readFileSync(path))))
    sizes.all += gzipSync(JSON.stringify(file)).length
    sizes.without += gzipSync(JSON.stringify(file, strip)).length
  }
  return sizes
}

/** Runs in the page. The same for the database's entries, as JSON, and its payloads. */
async function browserSizes() {
  const result = (request) =>
    new Promise(
      (resolve) => (request.onsuccess = () => resolve(request.result))
    )
  const { name } = (await indexedDB.databases()).find((it) =>
    it.name.startsWith('backtrail-install:')
  )
  const database = await result(indexedDB.open(name))
  const store = (name) => database.transaction(name).objectStore(name)
  const sizes = { all: 0, without: 0 }
  for (const entry of await result(store('entries').getAll())) {
    sizes.all += JSON.stringify(entry).length
    sizes.without += JSON.stringify({ ...entry, attachments: undefined }).length
  }
  const keys = await result(store('payloads').getAllKeys())
  for (const [at, bytes] of (
    await result(store('payloads').getAll())
  ).entries()) {
    sizes.all += keys[at].length + bytes.length
    if (!keys[at].includes('attachment'))
      sizes.without += keys[at].length + bytes.length
  }
  database.close()
  return sizes
}

test('runs that differ only in a seed', async ({ comfy, server, page }) => {
  server.saveWorkflow('Seeds.json', workflow())
  const store = new Store(comfy)
  await store.open('Seeds.json')
  const finished = () =>
    page.evaluate(async () => {
      const runs = await window.backtrail.history.runs()
      return runs.filter((it) => it.outcome === 'success' && it.environment)
        .length
    })

  for (let done = 0; done < RUNS;) {
    const count = Math.min(BATCH, RUNS - done)
    await page.evaluate((count) => window.app.queuePrompt(0, count), count)
    await expect.poll(finished, { timeout: 300_000 }).toBe((done += count))
    // ComfyUI's own list of finished runs would slow the page down.
    await server.post('/api/history', { clear: true })
  }
  await store.flush()
  const runs = await store.state('runs')
  expect(new Set(runs.map(({ seeds }) => seeds.join())).size).toBe(RUNS)
  expect(runs[0].attachments).toHaveProperty('values')

  const copies = {
    browser: await page.evaluate(browserSizes),
    server: serverSizes(server)
  }
  for (const [copy, { all, without }] of Object.entries(copies)) {
    console.log(`       ${copy}: ${all} bytes, and ${without} without them`)
    reportRatio(
      `environments and values of ${RUNS} runs in the ${copy}'s copy, against the limit`,
      {
        measured: (all - without) / 1000,
        baseline: LIMIT_BYTES / 1000,
        unit: 'kB',
        limit: 1
      }
    )
  }
})
