import { readFileSync } from 'node:fs'

import fc from 'fast-check'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { describe, expect, it } from 'vitest'

import { exportBackup } from '@/history/views/files/exportBackup'
import { createJob } from '@/history/views/files/job'
import { FileError } from '@/workflow/files/fileError'

import { memoryStore, restoreInto } from './memoryStore'
import { withOneValueReplaced } from './mutation'

const KEY = 'a1B2c3D4e5F6'.repeat(5)
const PICTURE = 'data:image/webp;base64,UklGRv8A'

function version(key: string, time: number, values: unknown[], fields = {}) {
  const nodes = [{ id: 5, type: 'Llm', widgets_values: values }]
  return {
    key,
    time,
    cause: 'edit',
    pinned: false,
    workflow: {
      nodes: [],
      definitions: { subgraphs: [{ id: 's', name: 'S', nodes }] }
    },
    widgetNames: { 's:5': ['api_key', 'seed'] },
    runs: [],
    ...fields
  }
}

async function filledStore(key = '') {
  const store = memoryStore()
  const run = {
    promptId: 'p',
    time: 3,
    outcome: 'error',
    failedNodeId: '8:4',
    findings: 2,
    partial: true,
    seeds: ['1'],
    thumbnail: PICTURE
  }
  await store.importVersions(
    {
      id: 'h',
      name: '../<b>été',
      path: 'a/été.json',
      saved: true,
      deleted: false
    },
    [
      version('v1', 1, ['', 2n ** 64n - 1n], {
        name: `Try ${key}`,
        note: '猫',
        pinned: true,
        thumbnail: PICTURE
      }),
      version('v2', 2, [key, NaN], {
        cause: 'run',
        runs: [run, { ...run, promptId: 'q' }]
      }),
      version('v3', 3, ['', NaN], { beforeReplacement: true, widgetNames: {} })
    ]
  )
  await store.importVersions(
    {
      id: 'g',
      name: 'Other',
      path: 'Other.json',
      saved: false,
      deleted: false
    },
    [version('w1', 4, ['', 1])]
  )
  const entries = [
    { historyId: 'h', versionId: 'v2', active: true },
    { historyId: 'g', versionId: 'w1' }
  ]
  store.tabSets.push({ id: 't', name: 'Set', time: 5, entries })
  return store
}

async function backUp(
  store,
  {
    keep = false,
    job = createJob(),
    records = [...store.records.values()]
  } = {}
) {
  const exported = await exportBackup(store, records, () => keep, job)
  const files = unzipSync(new Uint8Array(await exported.zip.arrayBuffer()))
  return {
    ...exported,
    files,
    index: JSON.parse(strFromU8(files['index.json']))
  }
}

const withIndex = (files, index) =>
  zipSync(
    { ...files, 'index.json': strToU8(JSON.stringify(index)) },
    { level: 0 }
  )

it('gives back every version, run and tab set, once', async () => {
  const [store, fresh] = [await filledStore(), memoryStore()]
  const { zip } = await backUp(store)

  expect(await restoreInto(fresh, zip)).toMatchObject({
    added: 4,
    known: 0,
    bad: 0
  })
  expect(await restoreInto(fresh, zip)).toMatchObject({
    added: 0,
    known: 4,
    bad: 0
  })
  expect(fresh.items).toEqual(store.items)
  expect(fresh.records).toEqual(store.records)
  expect(fresh.tabSets).toEqual(store.tabSets)
})

it('opens a backup that release 0.1.0 wrote', async () => {
  const file = new URL('fixtures/backup-0.1.0.zip', import.meta.url)
  const [store, fresh] = [await filledStore(), memoryStore()]

  await restoreInto(fresh, readFileSync(file))
  expect(fresh.items).toEqual(store.items)
  expect(fresh.records).toEqual(store.records)
  expect(fresh.tabSets).toEqual(store.tabSets)
})

it('makes no path from a name, and leaves out a tab set that reaches further', async () => {
  const store = await filledStore()
  const { files, index } = await backUp(store, {
    records: [store.records.get('h')]
  })
  expect(
    Object.keys(files).filter((path) => !/^1-b-t\/[a-z0-9/-]+\.\w+$/.test(path))
  ).toEqual(['index.json'])
  expect(index.tabSets).toEqual([])
})

it('leaves a key that was typed and cleared out of versions, summaries and names', async () => {
  const store = await filledStore(KEY)
  const holders = ({ files }) =>
    Object.keys(files).filter((path) =>
      strFromU8(files[path]).includes(KEY.slice(0, 8))
    )

  const clean = await backUp(store)
  expect(holders(clean)).toEqual([])
  expect([clean.secretsLeftOut, clean.index.secretsLeftOut]).toEqual([1, 1])

  const kept = await backUp(store, { keep: true })
  expect(holders(kept)).toEqual(['1-b-t/00002.json', 'index.json'])
  expect(kept.secretsLeftOut).toBe(0)
})

it('exports the rest when the store cannot read a version', async () => {
  const store = await filledStore()
  const readNamed = (id) =>
    id === 'v2' ? Promise.reject(new Error('damaged')) : store.readNamed(id)
  expect(await backUp({ ...store, readNamed })).toMatchObject({
    versions: 3,
    unreadable: 1
  })
})

it('stops at the next version once cancelled', async () => {
  const store = await filledStore()
  const { zip } = await backUp(store)
  const controller = new AbortController()
  const job = createJob(
    controller.signal,
    ({ stage }) => stage === 'exporting' && controller.abort()
  )
  await expect(backUp(store, { job })).rejects.toMatchObject({
    name: 'AbortError'
  })

  const fresh = memoryStore()
  await expect(restoreInto(fresh, zip, job)).rejects.toMatchObject({
    name: 'AbortError'
  })
  expect(fresh.records.size).toBe(0)
})

describe('a backup that was changed', async () => {
  const store = await filledStore()
  const { files, index } = await backUp(store)

  it('is read after being zipped again in a folder, with its files in UTF-16', async () => {
    const resaved = Object.entries(files).map(([path, bytes]) => [
      `My backup/${path}`,
      path.endsWith('.json')
        ? Buffer.from(`\ufeff${strFromU8(bytes)}\r\n`, 'utf16le')
        : bytes
    ])
    const fresh = memoryStore()
    await restoreInto(fresh, zipSync(Object.fromEntries(resaved)))
    expect(fresh.items).toEqual(store.items)
  })

  it('loses only the versions whose files are missing or broken', async () => {
    const {
      '1-b-t/00002.json': _gone,
      '1-b-t/thumbnails/00001.webp': _picture,
      ...rest
    } = files
    const fresh = memoryStore()
    const counts = await restoreInto(
      fresh,
      zipSync({ ...rest, '1-b-t/00003.json': strToU8('{') })
    )
    expect(counts).toMatchObject({ added: 2, known: 0, bad: 2 })
    expect([...fresh.items.keys()]).toEqual(['v1', 'w1'])
    expect(fresh.tabSets[0].entries).toEqual([
      { historyId: 'g', versionId: 'w1' }
    ])
  })

  it('brings in no SVG as a thumbnail', async () => {
    const changed = structuredClone(index)
    changed.histories[0].versions[0].thumbnail = 'x.svg+xml'
    const fresh = memoryStore()
    await restoreInto(
      fresh,
      withIndex({ ...files, 'x.svg+xml': strToU8('<svg/>') }, changed)
    )
    expect(fresh.items.get('v1')).toMatchObject({ thumbnail: undefined })
  })

  it.each([
    ['no index', zipSync({ a: strToU8('a') }), 'notBackup'],
    ['another index', withIndex(files, []), 'notBackup'],
    [
      'a newer format',
      withIndex(files, { ...index, version: 2 }),
      'newerFormat'
    ]
  ])('is refused with %s', async (_name, zip, fault) => {
    await expect(restoreInto(memoryStore(), zip)).rejects.toMatchObject({
      fault
    })
  })

  it('is read or refused with a cause, whatever value its index holds', async () => {
    await fc.assert(
      fc.asyncProperty(withOneValueReplaced(index), async (changed) => {
        await restoreInto(memoryStore(), withIndex(files, changed)).catch(
          (error) => {
            if (!(error instanceof FileError)) throw error
          }
        )
      }),
      { seed: 8, numRuns: 150 }
    )
  })
})

it('never writes a version that could not be searched for secrets', async () => {
  const store = await filledStore(KEY)
  const failOnce = new Set(['v2'])
  const readNamed = (id) =>
    failOnce.delete(id)
      ? Promise.reject(new Error('busy'))
      : store.readNamed(id)
  const { files, index } = await backUp({ ...store, readNamed })
  expect(files).not.toHaveProperty(['1-b-t/00002.json'])
  expect(index.versionsLeftOut).toBe(1)
})

describe("a run's failure and attachments", () => {
  async function storeWithRuns(key = '') {
    const store = await filledStore(key)
    for (const run of store.items.get('v2').runs) {
      run.failure = { kind: 'refused', reason: `Not in list: ${key}` }
      run.attachments = { uses: JSON.stringify({ files: [`${key}.png`] }) }
    }
    return store
  }
  const attached = (files) =>
    Object.keys(files).filter((path) => path.startsWith('attachments/'))

  it('come back, from one file for each distinct text', async () => {
    const [store, fresh] = [await storeWithRuns(), memoryStore()]
    const { zip, files } = await backUp(store)
    await restoreInto(fresh, zip)
    expect(attached(files)).toHaveLength(1)
    expect(fresh.items).toEqual(store.items)
  })

  it('lose their secrets', async () => {
    const { files } = await backUp(await storeWithRuns(KEY))
    expect(strFromU8(files[attached(files)[0]])).toBe('{"files":[".png"]}')
    expect(strFromU8(files['index.json'])).not.toContain(KEY)
  })

  it('cost no run if the file is damaged', async () => {
    const { files, index } = await backUp(await storeWithRuns())
    files[attached(files)[0]] = strToU8('{')
    const fresh = memoryStore()
    await restoreInto(fresh, withIndex(files, index))
    const { runs } = fresh.items.get('v2')
    expect(runs.map((run) => run.attachments)).toEqual([{}, {}])
  })
})
