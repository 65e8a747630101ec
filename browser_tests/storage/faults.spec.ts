import { expect, test } from '../fixtures'
import { nested, longDelay, serverFiles, Store } from './Store.ts'

test('a full disk gives one lasting notice, loses nothing and ends by itself', async ({
  comfy,
  server,
  page,
  context
}) => {
  server.saveWorkflow('A.json', nested())
  await server.setSettings({
    ...longDelay,
    'Backtrail.History.ServerCopy': false
  })
  const devtools = await context.newCDPSession(page)
  const setQuota = (quotaSize?: number) =>
    devtools.send('Storage.overrideQuotaForOrigin', {
      origin: server.url,
      quotaSize
    })
  await setQuota(1_000_000)
  const store = new Store(comfy)
  await store.open('A.json')
  const [first] = await store.list()
  const widths = Array.from({ length: 50 }, (_, index) => 300 + index)

  await setQuota(1)
  // The browser looks at the quota again once a write exceeds what was left.
  const refusal = await page.evaluate(async () => {
    const request = indexedDB.open('filler')
    request.onupgradeneeded = () => request.result.createObjectStore('filler')
    await new Promise(
      (resolve) => (request.onsuccess = request.onerror = resolve)
    )
    const tx = request.result.transaction('filler', 'readwrite')
    for (let key = 0; key < 40; key++) {
      tx.objectStore('filler').put(
        crypto.getRandomValues(new Uint8Array(60_000)),
        key
      )
    }
    await new Promise((resolve) => (tx.oncomplete = tx.onabort = resolve))
    return tx.error?.name
  })
  expect(refusal).toBe('QuotaExceededError')
  await store.storeWidths(...widths)
  await expect(store.notice).toHaveCount(1)
  await expect(store.notice).toContainText('storage is full')
  await expect(store.notice).toContainText('not being saved')
  await comfy.expectAccessible()
  const panel = await comfy.sidebar('history')
  await expect(store.notice).toHaveCount(1)
  await expect(panel.locator('.bt-storage-notice')).toBeVisible()

  await expect(store.call('restore', first.id)).rejects.toThrow(
    'could store it'
  )
  expect(await comfy.canvas.value(1, 'width')).toBe(349)
  const exported = await page.evaluate(
    async () => (await window.backtrail.history.export()).size
  )
  expect(exported).toBeGreaterThan(51 * 500)

  await setQuota(undefined)
  await expect(store.notice).toBeHidden()
  expect(await store.widths()).toEqual([...widths.toReversed(), 256])
})

test('a dead worker and a blocked database each give a notice, lose nothing and end by themselves', async ({
  comfy,
  server,
  page
}) => {
  server.saveWorkflow('A.json', nested())
  await server.setSettings({
    ...longDelay,
    'Backtrail.History.ServerCopy': false
  })
  const store = new Store(comfy)
  await store.open('A.json')

  await test.step('the worker dies without a word', async () => {
    const workers = page.workers()
    const names = await Promise.all(
      workers.map((it) => it.evaluate(() => self.name))
    )
    const worker = workers[names.indexOf('Backtrail')]!
    await page.evaluate(() => {
      window.RealWorker = Worker
      window.Worker = function () {
        throw new Error('No memory for a worker')
      }
    })
    const closed = worker.waitForEvent('close')
    await worker.evaluate(() => void setTimeout(() => self.close()))
    await closed
    await store.edit((graph) => {
      graph.getNodeById(1).widgets[0].value = 400
    })
    await expect(store.flush()).rejects.toThrow('worker stopped')
    await expect(store.notice).toContainText('worker stopped')
    await page.evaluate(() => void (window.Worker = window.RealWorker))
    await expect(store.notice).toBeHidden()
    expect(await store.widths()).toEqual([400, 256])
  })

  await test.step('another page blocks the database, and then it is gone', async () => {
    await comfy.setSetting('Backtrail.History.ServerCopy', true)
    await store.flush()
    await page.evaluate(async () => {
      const { name } = (await indexedDB.databases()).find((it) =>
        it.name.startsWith('backtrail-install:')
      )
      const request = indexedDB.open(name)
      await new Promise((resolve) => (request.onsuccess = resolve))
      window.blocker = request.result
      const deletion = indexedDB.deleteDatabase(name)
      await new Promise((resolve) => (deletion.onblocked = resolve))
    })
    await store.storeWidths(408)
    await expect(store.notice).toContainText('blocking the database')
    await expect(store.notice).toContainText('saved on the server')
    await page.evaluate(() => window.blocker.close())
    await expect(store.notice).toBeHidden()
    await store.flush()
    expect(await store.widths()).toEqual([408, 400, 256])
  })
})

test('without IndexedDB, versions go to the server', async ({
  comfy,
  server,
  page
}) => {
  server.saveWorkflow('A.json', nested())
  await page.addInitScript(() => {
    // A worker has globals of its own, and gets its source from a blob.
    const remove = 'delete WorkerGlobalScope.prototype.indexedDB;'
    window.Blob = class extends Blob {
      constructor(parts, options) {
        const isScript = options?.type?.includes('javascript')
        super(isScript ? [remove, ...parts] : parts, options)
      }
    }
    delete window.indexedDB
  })
  const store = new Store(comfy)
  const { id } = await store.open('A.json')
  await store.storeWidths(320)
  await expect(store.notice).toContainText('offers no storage')
  await expect(store.notice).toContainText('saved on the server')
  expect(serverFiles(server).join()).toContain(id)
  expect(await store.widths()).toEqual([320, 256])
  await store.notice.getByRole('button', { name: 'Hide' }).click()
  await store.storeWidths(328)
  await expect(store.notice).toBeHidden()
})
