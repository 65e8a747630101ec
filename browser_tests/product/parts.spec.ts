import { readdirSync, readFileSync } from 'node:fs'

import { nestedName, nestedQuery } from '../workflows/nested.ts'
import { expect, test } from '../fixtures/index.ts'
import { checkFeatures } from './mainJob.ts'

const MESSAGE = 'files could not be loaded'
const allParts = /\/parts\/[\w-]+\.mjs$|\/backtrail\.css$/
const gone = (route) => route.fulfill({ status: 404 })

/** zip.js imports this one-line file only to append to an existing zip, which we never do. */
const isZipStub = (file) =>
  /^.*\nexport \{ ZipReader, .*\n?$/.test(
    readFileSync(`web/parts/${file}`, 'utf8')
  )

const causes = (page) =>
  page.evaluate(async () =>
    (await window.backtrail.history.list()).map(({ cause }) => cause)
  )

test.beforeEach(({ server }) => server.saveNested())

test('loads every part unasked, and then needs none of its files', async ({
  comfy,
  page
}) => {
  const loaded = []
  page.on('requestfinished', (request) => {
    if (allParts.test(request.url()))
      loaded.push(request.url().split('/').pop())
  })
  await comfy.open(nestedQuery)
  const parts = readdirSync('web/parts').filter((file) => !isZipStub(file))
  const files = [...parts, 'backtrail.css']
  await expect.poll(() => loaded.toSorted()).toEqual(files.sort())

  // An update deletes the files, and then the worker crashes.
  await page.route('**/extensions/**', gone)
  await page.evaluate(() => window.backtrail.history.flush())
  for (const worker of page.workers()) {
    if ((await worker.evaluate(() => self.name)) !== 'Backtrail') continue
    await worker.evaluate(() => void setTimeout(() => reportError('A crash')))
  }
  await page.waitForEvent('worker')
  await checkFeatures(comfy)
})

test('commands, settings and scripts work before the parts have come', async ({
  comfy,
  page
}) => {
  let sendParts
  const mayBeSent = new Promise((resolve) => (sendParts = resolve))
  await page.route(allParts, (route) => mayBeSent.then(() => route.continue()))
  const asked = page.waitForRequest(/\/parts\/history-/, { timeout: 90_000 })
  await page.goto(comfy.url)
  await asked

  await comfy.setSetting('Backtrail.History.MaxVersions', 300)
  const early = await page.evaluateHandle(() => {
    const { app, backtrail } = window
    const workflow = app.graph.serialize()
    const { command } = app.extensionManager
    return [
      backtrail.diff(workflow, workflow),
      backtrail.history.snapshot('Early').then(({ name }) => name),
      command.execute('Backtrail.Navigation.GoTo')
    ]
  })
  sendParts()

  const answers = await early.evaluate((calls) => Promise.all(calls))
  expect(answers).toEqual([[], 'Early', undefined])
  await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused()
})

test('without one part, says so, keeps versions and runs the other features', async ({
  comfy,
  page,
  ownLog
}) => {
  ownLog.allow(/A part could not be loaded|parts\/history-/)
  await page.route('**/parts/history-*', gone)
  await comfy.open(nestedQuery)
  await expect(page.getByText(MESSAGE).first()).toBeVisible()

  await checkFeatures(comfy, { except: 'History' })
  await comfy.canvas.setValue(1, 'height', 7)
  await expect.poll(() => causes(page)).toContain('edit')
  await expect(await comfy.sidebar('history')).toContainText(MESSAGE)
  await expect(
    page.evaluate(() => window.backtrail.history.export())
  ).rejects.toThrow(MESSAGE)
})

test('without any part, stores edits and runs for the next page', async ({
  comfy,
  page,
  ownLog
}) => {
  ownLog.allow(
    /A part could not be loaded|\/parts\/|backtrail\.css|A run could not/
  )
  await page.route(allParts, gone)
  await page.goto(comfy.url)
  await expect(page.getByText(MESSAGE).first()).toBeVisible({ timeout: 90_000 })

  // Read while the page is open, since closing it would store them in any case.
  const stored = () =>
    page.evaluate(async () => {
      const result = (request) =>
        new Promise(
          (resolve) => (request.onsuccess = () => resolve(request.result))
        )
      const all = await indexedDB.databases()
      const { name } = all.find((it) =>
        it.name.startsWith('backtrail-install:')
      )
      const database = await result(indexedDB.open(name))
      const inbox = database.transaction('inbox').objectStore('inbox')
      const jobs = await result(inbox.getAll())
      database.close()
      return jobs.map(({ cause }) => cause)
    })
  await comfy.openSaved(nestedName)
  await comfy.canvas.setValue(1, 'height', 7)
  await expect.poll(stored).toContain('edit')
  await comfy.canvas.setValue(1, 'height', 8)
  await comfy.run()
  await expect.poll(stored).toContain('run')

  await page.unroute(allParts)
  await comfy.open(nestedQuery)
  await comfy.expectWorkflow(nestedName)
  const history = await comfy.sidebar('history')
  await expect(history).toContainText('height 256 → 7')
  await expect(history).toContainText('height 7 → 8')
})
