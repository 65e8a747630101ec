import { gunzipSync, gzipSync } from 'node:zlib'

import { expect, test } from 'vitest'

import { Client, graph } from './harness'

const OLD = JSON.stringify({ torch: '2.1', name: '猫' })
const NEW = JSON.stringify({ torch: '2.2' })

async function run(client: Client, cfg: number, update: object) {
  const promptId = `run-${cfg}`
  const versionId = await client.capture(graph(cfg), 'run', {
    run: { promptId, seeds: [] }
  })
  await client.engine.updateRun(promptId, update)
  return { versionId, promptId }
}

const on = (environment: string, outcome = 'error') => ({
  outcome,
  attachments: { environment }
})

async function read(client: Client, { versionId, promptId }) {
  const text = await client.engine.runAttachment(
    versionId,
    promptId,
    'environment'
  )
  return text && JSON.stringify(JSON.parse(text))
}

async function stored(client: Client) {
  const keys = await client.payloadKeys()
  return keys.filter((key) => key.includes('attachment'))
}

test('runs share one copy of each text, in the browser and on the server', async () => {
  const client = new Client()
  const runs = []
  for (const [cfg, text] of [OLD, OLD, NEW, OLD].entries())
    runs.push(await run(client, cfg, on(text)))
  await client.sync()

  expect(await stored(client)).toHaveLength(2)
  expect(client.folder.text.match(/torch/g)).toHaveLength(2)
  const other = new Client(client.folder)
  const texts = await Promise.all(runs.map((it) => read(other, it)))
  expect(texts).toEqual([OLD, OLD, NEW, OLD])
})

test('an attachment goes with the last run that has it, from both copies', async () => {
  const client = new Client()
  const first = await run(client, 1, on(OLD))
  const second = await run(client, 2, on(OLD))
  const third = await run(client, 3, on(NEW))
  await client.sync()

  await client.engine.remove([first.versionId])
  expect(await read(client, second)).toBe(OLD)
  await client.engine.remove([second.versionId])
  await client.sync()
  expect(await stored(client)).toHaveLength(1)
  expect(client.folder.text).not.toContain('2.1')

  await client.engine.updateRun(third.promptId, {
    attachments: { environment: null }
  })
  expect(await stored(client)).toEqual([])
  expect(await read(client, third)).toBeUndefined()
})

test('thinning spares the last good run and its environment', async () => {
  const client = new Client().configure({ maxVersions: 5 })
  await client.capture(graph(100))
  await run(client, 0, on('{"torch":"1"}', 'success'))
  const good = await run(client, 1, on(OLD, 'success'))
  for (let cfg = 2; cfg < 60; cfg++) await run(client, cfg, on(NEW))

  expect(await client.ids()).toHaveLength(6)
  expect(await read(client, good)).toBe(OLD)
  expect(await stored(client)).toHaveLength(2)
})

test('a damaged attachment is fetched again', async () => {
  const client = new Client()
  const ran = await run(client, 1, on(OLD))
  await client.sync()
  const [key] = await stored(client)
  await client.withDatabase((db) => db.put('payloads', gzipSync(NEW), key))
  expect(await read(client, ran)).toBe(OLD)
})

test('a file that release 0.1.0 has merged costs only the attachments', async () => {
  const client = new Client()
  const ran = await run(client, 1, on(OLD))
  await client.sync()
  const { files } = client.folder
  for (const [name, bytes] of [...files]) {
    const file = JSON.parse(String(gunzipSync(bytes)))
    for (const key of await stored(client))
      Reflect.deleteProperty(file.payloads, key)
    files.delete(name)
    const merged = name.replace(/-\w+\./, `-${'0'.repeat(12)}.`)
    files.set(merged, gzipSync(JSON.stringify(file)))
  }

  const other = new Client(client.folder)
  expect(await other.read(ran.versionId)).toEqual(graph(1))
  expect(await read(other, ran)).toBeUndefined()
  await other.engine.updateRun(ran.promptId, { findings: 3 })
  await other.sync()
  expect(await other.status()).toMatchObject({ server: 'current' })

  await client.sync()
  expect((await client.list()).runs).toMatchObject([{ findings: 3 }])
  expect(await read(client, ran), 'the first browser keeps its own').toBe(OLD)
})
