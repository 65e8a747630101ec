import { expect, test } from 'vitest'

import { stringifyJson } from '@/workflow/json'

import { connect } from '../../workflow/support/rawGraph'
import { Client, graph } from './harness'

let lastRun = 0

/** Sends `workflow` from a canvas. The server has `accepted` for its seed. */
async function run(
  client: Client,
  canvas,
  { workflow = canvas, accepted } = {}
) {
  const promptId = `run-${++lastRun}`
  const [seed] = workflow.workflow.nodes[0].widgets_values
  const inputs = { 1: { seed: accepted ?? seed } }
  await client.capture(workflow, 'run', {
    run: { promptId },
    sent: {
      prompt: stringifyJson({ 1: { inputs: { seed } } }),
      accepted: stringifyJson({ inputs }),
      canvas: canvas && stringifyJson(canvas)
    }
  })
  const { seeds, versionId } = await client.engine.findRun(promptId)
  return { seeds, versionId, stored: await client.read(versionId) }
}

async function rows(client: Client) {
  return (await client.versions()).map(({ summary: { scope, items } }) =>
    scope === 'edit' ? items.map(({ field }) => field).join() : scope
  )
}

const random = (cfg = 7) => graph(cfg, { seed: -1 })
const drawn = (seed, cfg = 7) => ({ workflow: graph(cfg, { seed }) })

test('a seed that is drawn on sending is in the run, and in no edit', async () => {
  const client = new Client().configure({ maxVersions: 3 })
  await client.capture(random(), 'load')
  for (const seed of [11, 12, 13, 14]) {
    expect(await run(client, random(), drawn(seed))).toMatchObject({
      seeds: [String(seed)],
      stored: graph(7, { seed })
    })
  }
  await client.capture(random())
  await client.reopen().capture(random(), 'load')
  await run(client, random(8), drawn(15, 8))
  await client.reopen().capture(random(9))
  expect((await rows(client)).join(' ')).toBe(
    'cfg seed cfg seed seed seed seed first'
  )
})

test("the server's seed is in the run to the digit, and in no edit", async () => {
  const client = new Client()
  const accepted = 2n ** 64n - 1n
  await client.capture(graph(), 'load')
  expect(await run(client, graph(), { accepted })).toMatchObject({
    seeds: [String(accepted)],
    stored: graph(7, { seed: accepted })
  })
  await client.capture(graph(8, { seed: accepted }))
  await run(client, graph(8, { seed: accepted }), { accepted: 5 })
  await client.capture(graph(9, { seed: 6 }))
  expect(await rows(client)).toEqual([
    'cfg,seed',
    'seed',
    'cfg',
    'seed',
    'first'
  ])
})

test("a run's version that a canvas has shown is where the next edit starts", async () => {
  const client = new Client()
  await client.capture(random(), 'load')
  const { versionId } = await run(client, random(), drawn(11))
  expect(await client.capture(graph(7, { seed: 11 }))).toBe(versionId)
  await client.reopen().capture(graph(8, { seed: 12 }))
  const [{ summary }] = await client.versions()
  expect(summary.items[1]).toMatchObject({ before: '11', after: '12' })
})

test('what any pack adds to the graph that it sends is in no version', async () => {
  const client = new Client()
  const first = await client.capture(graph(), 'load')
  const workflow = graph(7, { text: '' })
  const { nodes } = workflow.workflow
  nodes[0].outputs = [{ name: 'out', links: [] }]
  nodes.push({ id: 4, type: 'Helper', inputs: [{ name: 'in', link: null }] })
  connect(workflow.workflow, 5, [1, 0], [4, 0])
  expect((await run(client, graph(), { workflow })).versionId).toBe(first)
})

test('a value that a script sends in place of the canvas is in its run', async () => {
  const client = new Client()
  await client.capture(graph(), 'load')
  const { stored } = await run(client, graph(), { workflow: graph(20) })
  expect(stored).toEqual(graph(20))
  await client.capture(graph(7, { text: 'a dog' }))
  expect(await rows(client)).toEqual(['text', 'seed', 'first'])
})

test('a graph that was not made from the canvas is stored as it was sent', async () => {
  const workflow = graph(8)
  workflow.workflow.nodes.pop()
  for (const canvas of [graph(), undefined]) {
    expect((await run(new Client(), canvas, { workflow })).stored).toEqual(
      workflow
    )
  }
})

test("an answer that is not the server's leaves the seeds that were sent", async () => {
  const client = new Client()
  const prompt = stringifyJson({ 1: { inputs: { seed: 1 } } })
  const sent = { prompt, accepted: '<html>' }
  await client.capture(graph(), 'run', { run: { promptId: 'p' }, sent })
  expect((await client.engine.findRun('p')).seeds).toEqual(['1'])
})
