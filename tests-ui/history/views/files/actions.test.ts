import 'fake-indexeddb/auto'
import './mockPage'

import { strFromU8, unzipSync } from 'fflate'
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'

import {
  compareWithFile,
  downloadVersion,
  exportHistories,
  importFiles,
  moveIn,
  receiveDrop,
  takeValuesFromFile
} from '@/history/views/files/actions'
import { pickFiles, saveFile } from '@/history/views/files/browserFiles'
import { useFilesStore } from '@/history/views/files/filesStore'

import {
  API_PROMPT,
  chunk,
  fixture,
  png,
  snapshotRecord,
  WORKFLOW,
  WORKFLOW_TEXT
} from '../../../workflow/files/sampleFiles'
import { page } from './mockPage'

const openComparison = vi.hoisted(() => vi.fn())
vi.mock('@/history/views/compare/comparisonStore', () => ({
  useComparisonStore: () => ({ open: openComparison })
}))
vi.mock('@/history/views/files/browserFiles', async (original) => ({
  ...(await original()),
  pickFiles: vi.fn(),
  saveFile: vi.fn()
}))

const KEY = 'a1B2c3D4e5F6g7H8i9J0'

const file = (name: string, content) => new File([content], name)
const snapshots = (...records) =>
  file('snapshots.json', JSON.stringify(records))
const drop = (...files: File[]) => receiveDrop({ files, getData: () => '' })
const pick = (...files: File[]) => vi.mocked(pickFiles).mockResolvedValue(files)
const versions = () => [...page.store.items.values()]

/** Answers the question that `action` raises, or closes it, and returns its title. */
async function answer(action: Promise<void>, id?: string) {
  const question = await vi.waitUntil(() => useFilesStore().question, 10_000)
  question.answer(id)
  await action
  return question.title
}

beforeEach(() => {
  vi.clearAllMocks()
  vi.stubGlobal('location', new URL('http://comfy.test/'))
})

describe('a bad file changes nothing, and its message names it and the cause', () => {
  it.each([
    ['plain.png', png(), 'It holds no workflow.'],
    [
      'api.png',
      png(chunk('tEXt', 'prompt\0', API_PROMPT)),
      'only an API-format prompt'
    ],
    [
      'a1111.png',
      png(chunk('tEXt', 'parameters\0cat\nSteps: 20')),
      'A1111 generation parameters, not a workflow. Open it in ComfyUI first'
    ],
    ['cut.json', WORKFLOW_TEXT.slice(0, 50), 'It ends too early.'],
    ['cut.flac', fixture('saved.flac').subarray(0, 200), 'It ends too early.'],
    ['bad.json', '[{"graphData": 1}]', 'Its content is damaged.']
  ])('%s', async (name, content, cause) => {
    await drop(file(name, content))
    expect(page.toasts).toEqual([expect.stringContaining(cause)])
    expect(page.toasts[0]).toContain(`error: Could not read ${name}`)
    expect(versions()).toEqual([])
  })

  it('an archive where one workflow is needed', async () => {
    pick(snapshots(snapshotRecord(0)))
    await takeValuesFromFile()
    expect(page.toasts).toEqual([expect.stringContaining('It is an archive')])
    expect(useFilesStore().valueOffer).toBeUndefined()
  })
})

describe('a dropped workflow', () => {
  const dropped = () => drop(file('seed.json', WORKFLOW_TEXT))

  it('becomes a version of the open workflow, once', async () => {
    await answer(dropped(), 'add')
    expect(versions()).toMatchObject([
      {
        historyId: 'open',
        name: 'seed.json',
        cause: 'import',
        workflow: WORKFLOW
      }
    ])
    await answer(dropped(), 'add')
    expect(page.toasts).toEqual([
      'success: Imported 1 version From seed.json, into the history of Open.',
      'info: Nothing new to import From seed.json. 1 version was already here.'
    ])
  })

  it('is compared with the canvas', async () => {
    await answer(dropped(), 'compare')
    expect(openComparison.mock.calls).toMatchObject([
      [
        {
          before: { kind: 'canvas' },
          after: { label: 'seed.json', named: { workflow: WORKFLOW } }
        }
      ]
    ])
    expect(versions()).toEqual([])
  })

  it('offers its values for the open tab', async () => {
    const workflow = structuredClone(WORKFLOW)
    workflow.nodes[0].widgets_values[2] = 'a dog'
    page.canvas = { workflow, widgetNames: {} }
    await answer(dropped(), 'take')
    expect(useFilesStore().valueOffer).toMatchObject({
      fileName: 'seed.json',
      tab: page.tab,
      changes: [{ before: 'a dog' }]
    })
  })

  it('does nothing if the question is closed', async () => {
    await answer(dropped())
    expect([versions(), page.toasts]).toEqual([[], []])
  })
})

it('compares a picked file with the version whose menu was used', async () => {
  pick(file('seed.json', WORKFLOW_TEXT))
  await compareWithFile({ id: 'v' })
  expect(openComparison.mock.calls).toMatchObject([
    [{ before: { version: { id: 'v' } }, after: { label: 'seed.json' } }]
  ])
})

it('imports the good files among several, and says where each went', async () => {
  pick(file('empty.json', ''), snapshots(snapshotRecord(0), null))
  await importFiles()
  expect(page.toasts).toEqual([
    'error: Could not read empty.json The file is empty.',
    'warn: Imported 1 version From snapshots.json, into the history of sub/My Flow. 1 record could not be read and was skipped.'
  ])
})

it('adds only what is new from a second export', async () => {
  await drop(snapshots(snapshotRecord(0)))
  await drop(snapshots(snapshotRecord(0), snapshotRecord(1)))
  expect(page.toasts[1]).toMatch(
    /Imported 1 version .* 1 version was already here/
  )
  expect(versions().map(({ time }) => time)).toEqual(
    [0, 1].map((index) => snapshotRecord(index).timestamp)
  )
})

it('fetches a dragged address only from this server, and without its preview', async () => {
  const fetch = vi.fn(async () => new Response(png()))
  vi.stubGlobal('fetch', fetch)
  onTestFinished(() => void vi.unstubAllGlobals())
  const drag = (url: string) => receiveDrop({ files: [], getData: () => url })

  await drag('http://other.test/api/view?filename=a.png')
  await drag('http://comfy.test/api/view?filename=a.png&preview=webp')
  expect(fetch.mock.calls.join()).toBe(
    'http://comfy.test/api/view?filename=a.png'
  )
  expect(page.toasts).toEqual([
    expect.stringContaining('That was not a file.'),
    expect.stringContaining('Could not read a.png')
  ])
})

describe('a history with a key', () => {
  const version = { id: 'v', historyId: 'h', name: `With ${KEY}` }

  async function saved() {
    const [blob, name] = vi.mocked(saveFile).mock.lastCall
    const bytes = new Uint8Array(await blob.arrayBuffer())
    const parts = name.endsWith('.zip')
      ? Object.values(unzipSync(bytes))
      : [bytes]
    return { name, text: parts.map((part) => strFromU8(part)).join() }
  }

  beforeEach(async () => {
    const nodes = [
      ...WORKFLOW.nodes,
      { id: 4, type: 'Llm', widgets_values: [KEY] }
    ]
    await page.store.importVersions({ id: 'h', path: 'Keys.json' }, [
      {
        key: 'v',
        name: version.name,
        time: 1,
        cause: 'manual',
        workflow: { nodes },
        widgetNames: { 4: ['api_key'] }
      }
    ])
  })

  it('is exported without it, and with every digit', async () => {
    expect(await answer(exportHistories('h'), 'leaveOut')).toBe(
      '1 value looks like a key or token'
    )
    const { name, text } = await saved()
    expect(name).toMatch(/^Keys \d{4}-\d\d-\d\d \d\d\.\d\d\.zip$/)
    expect(text).not.toContain(KEY.slice(0, 8))
    expect(text).toContain('[18446744073709551615,NaN,')
    expect(page.toasts).toEqual([
      'success: Exported 1 version 1 secret was left out.'
    ])
  })

  it('is exported with it on request, also while saving fails', async () => {
    page.store.flush = () => Promise.reject(new Error('Disk full'))
    await answer(exportHistories(), 'keep')
    expect(await saved()).toEqual({
      name: expect.stringMatching(/^Backtrail /),
      text: expect.stringContaining(KEY)
    })
  })

  it('is not exported if the question is closed', async () => {
    await answer(exportHistories('h'))
    expect(saveFile).not.toHaveBeenCalled()
    expect(page.toasts).toEqual([])
  })

  it('gives a download without it, in the text and in the name', async () => {
    await answer(downloadVersion(version), 'leaveOut')
    const { name, text } = await saved()
    expect(name).toBe('Keys With.json')
    expect(text).toContain('Llm')
    expect(text).not.toContain(KEY)
    expect(text).toMatch(/18446744073709551615,\s+NaN,/)
  })
})

it("creates no database by looking for Snapshot Manager's", async () => {
  await moveIn()
  expect(page.toasts).toEqual([
    expect.stringContaining('No Snapshot Manager data found')
  ])
  expect(await indexedDB.databases()).toEqual([])
})
