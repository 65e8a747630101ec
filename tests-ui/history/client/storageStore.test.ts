// @vitest-environment happy-dom
import 'fake-indexeddb/auto'

import { flushPromises } from '@vue/test-utils'
import { openDB } from 'idb'
import { createPinia, disposePinia, setActivePinia } from 'pinia'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'

const page = vi.hoisted(() => ({
  answer: undefined,
  engine: undefined,
  worker: undefined
}))

vi.mock('@/host/internals', () => ({
  comfyApi: () => ({ fetchApi: () => page.answer(), addEventListener() {} })
}))
vi.mock('@/host/extension/startUp', () => ({
  whenHostHasStarted: async () => {}
}))
vi.mock('@/host/vueApp', () => ({
  whenTabsRestored: () => new Promise(() => {})
}))
vi.mock('@/host/extension/texts', () => ({ hostText: () => undefined }))
vi.mock('@/ui/i18n', () => ({ t: (key) => key }))
vi.mock('@/history/client/workerClient', () => ({
  WorkerClient: class {
    constructor(options) {
      page.worker = options
    }
    call = (ask) => ask(page.engine)
  }
}))

const answerAs = (id: string) =>
  (page.answer = async () => Response.json({ ids: [id], time: 5000 }))

const job = (cause = 'edit', id = cause) => ({
  id,
  kind: 'capture',
  cause,
  time: 1,
  subject: {}
})

/** The page's install is asked for once, so each test needs modules of its own. */
async function startStore() {
  vi.resetModules()
  const pinia = createPinia()
  setActivePinia(pinia)
  onTestFinished(() => disposePinia(pinia))
  const { useStorageStore } = await import('@/history/client/storageStore')
  const { historySettings } = await import('@/history/settings')
  const store = useStorageStore()
  store.start()
  await page.worker.install
  return { store, settings: historySettings }
}

beforeEach(() => {
  answerAs('a')
  page.engine = {
    configure: vi.fn(),
    sync: vi.fn(),
    overview: async () => ({ status: { server: 'current' } }),
    record: vi.fn(async (job) => ({
      install: job.subject.install ?? job.install ?? 'a'
    }))
  }
})

test('a tab belongs to the install that answered when it opened', async () => {
  const { store } = await startStore()
  const [first, second] = [{}, {}]
  await store.submit(job('load'), first)
  answerAs('b')
  // The second job is made before the first has told where the tab belongs.
  await Promise.all([
    store.submit(job('load'), second),
    store.submit(job(), second)
  ])
  await store.submit(job(), first)
  expect([first, second]).toEqual([{ install: 'a' }, { install: 'b' }])
  expect(page.engine.record.mock.calls[2][0].subject.install).toBe('b')
  expect(store.status.server).toBe('otherInstall')
  await expect(store.requireOwnServer()).rejects.toThrow('common.otherInstall')

  await store.submit({ ...job(), kind: 'close' }, first)
  expect(first.install).toBeUndefined()
})

test('a save asks who answers, and an edit does not', async () => {
  const { store } = await startStore()
  const ask = vi.fn(answerAs('b'))
  page.answer = ask
  await store.submit(job(), { install: 'a' })
  expect(ask).not.toHaveBeenCalled()
  await store.submit(job('save'), { install: 'a' })
  expect(page.engine.record.mock.lastCall[0]).toMatchObject({
    install: 'b',
    serverTime: expect.closeTo(5000, -4)
  })
})

test('limits that are set while another install answers never apply to this one', async () => {
  const { store, settings } = await startStore()
  const setLimit = async (limit: number) => {
    settings.maxVersions.describe().onChange(limit)
    await flushPromises()
    await store.update()
    return page.engine.configure.mock.lastCall[0]
  }
  expect(await setLimit(50)).toMatchObject({
    maxVersions: 50,
    serverCopy: true
  })
  answerAs('b')
  expect(await setLimit(5)).toMatchObject({
    maxVersions: Infinity,
    serverCopy: false
  })
  answerAs('a')
  await store.requireOwnServer()
  expect(await setLimit(5)).toMatchObject({
    maxVersions: Infinity,
    serverCopy: true
  })
  expect(page.engine.configure).not.toHaveBeenCalledWith(
    expect.objectContaining({ maxVersions: 5 })
  )
})

test('a server that does not name its install gets a database that no other shares', async () => {
  page.answer = async () => new Response('', { status: 405 })
  const [first, second] = [
    (await startStore()).store,
    (await startStore()).store
  ]
  expect(first.isInstallUnknown).toBe(true)
  expect(first.installId).not.toBe(second.installId)
})

test('a job that the worker has not confirmed goes into the inbox when the worker dies', async () => {
  answerAs('inbox')
  const { store } = await startStore()
  await store.submit(job('edit', 'confirmed'), {})
  const database = await openDB('backtrail-install:inbox')
  page.engine.record = () => new Promise(() => {})
  void store.submit(job('edit', 'waiting'), { install: 'inbox' })
  page.worker.onDeath()
  expect(await database.getAllKeys('inbox')).toEqual(['waiting'])
  expect(store.status.fault).toBe('worker')
  await store.update()
  expect(store.status.fault).toBeUndefined()
})
