import { readFileSync } from 'node:fs'

import { strFromU8, unzipSync } from 'fflate'

import { nestedFile } from '../workflows/nested.ts'
import {
  snapshotRecord,
  WORKFLOW_TEXT
} from '../../tests-ui/workflow/files/sampleFiles'
import { expect, test } from '../fixtures'
import { HistoryTab } from '../fixtures/HistoryTab'
import { FilesPage, scratchFile } from './FilesPage'

const KEY = 'a1B2c3D4e5F6g7H8i9J0'

/** The nested, with a node that takes a key inside its first subgraph. */
function workflowWithKeyWidget() {
  const workflow = JSON.parse(readFileSync(nestedFile, 'utf8'))
  const finish = workflow.definitions.subgraphs.find(
    ({ name }) => name === 'Finish'
  )
  finish.nodes.push({
    id: 20,
    type: 'BacktrailTestApiKey',
    pos: [600, 500],
    size: [270, 58],
    flags: {},
    order: 9,
    mode: 0,
    properties: {},
    widgets_values: ['', '']
  })
  return workflow
}

const textsOf = (zip: Uint8Array) =>
  Object.fromEntries(
    Object.entries(unzipSync(zip)).map(([path, bytes]) => [
      path,
      strFromU8(bytes, true)
    ])
  )

test('a backup brings everything back after browser and server are wiped', async ({
  comfy: secure,
  page,
  server
}) => {
  const comfy = secure.onPlainHttp()
  const files = new FilesPage(comfy)
  const snapshot = (name?: string) =>
    page.evaluate((name) => window.backtrail.history.snapshot(name), name)
  const exportWith = (item: string, choice: string) =>
    files.download(async () => {
      await files.menu(item)
      await expect(page.getByRole('dialog')).toContainText(
        '1 value looks like a key'
      )
      await files.choose(choice)
    })
  server.saveWorkflow('Keys.json', workflowWithKeyWidget())
  await comfy.open()
  await comfy.openSaved('Keys.json')

  await test.step('make a history', async () => {
    await comfy.run()
    await comfy.canvas.enter(8)
    await comfy.canvas.setValue(20, 'api_key', KEY)
    await snapshot(`With ${KEY}`)
    await comfy.canvas.setValue(20, 'api_key', '')
    await snapshot()
    const record = snapshotRecord(0, {
      label: 'Best',
      notes: 'été',
      locked: true,
      thumbnail: '/9j/'
    })
    await files.pick(
      'Import files…',
      scratchFile('seed.json', WORKFLOW_TEXT),
      scratchFile('record.json', JSON.stringify([record]))
    )
    await files.expectToast('From record.json, into the history of My Flow.')
  })

  await test.step('by default no version, summary or name holds the key', async () => {
    const { bytes } = await exportWith('Export this history', 'Leave out')
    const all = Object.values(textsOf(bytes)).join()
    expect(all).not.toContain(KEY.slice(0, 8))
    expect(all).toContain('[18446744073709551615,NaN,')
  })

  await test.step("a row's download keeps every digit", async () => {
    const tab = await HistoryTab.open(comfy)
    const { bytes } = await files.download(() =>
      tab.act(tab.row('seed.json'), 'Download as JSON')
    )
    expect(bytes.toString()).toMatch(/18446744073709551615,\s+NaN,/)
  })

  const before = await files.histories()
  const { bytes } = await exportWith('Export all histories', 'Keep')
  const backup = scratchFile('backup.zip', bytes)
  const count = Object.values(before).flat().length

  await test.step('wipe', async () => {
    const session = await page.context().newCDPSession(page)
    await page.goto('about:blank')
    await session.send('Storage.clearDataForOrigin', {
      origin: comfy.url,
      storageTypes: 'all'
    })
    await server.reset()
    await server.setSettings({ 'Backtrail.History.CaptureOnLoad': false })
    await comfy.open()
    expect(Object.values(await files.histories()).flat()).toEqual([])
  })

  await test.step('import gives every version back, once', async () => {
    await files.drop(backup)
    await files.expectToast(`Imported ${count} versions`)
    // A summary and its scope are made anew from the version before it in the backup.
    const comparable = (versions) =>
      versions.map(({ summary, scope, ...version }) => version)
    const after = await files.histories()
    for (const [name, versions] of Object.entries(before)) {
      expect(comparable(after[name])).toEqual(comparable(versions))
    }

    const indexOf = (zip) => {
      const { histories } = JSON.parse(textsOf(zip)['index.json'])
      return histories
        .find(({ name }) => name === 'Keys')
        .versions.map(({ runs }) => runs)
    }
    const again = await exportWith('Export all histories', 'Keep')
    expect(indexOf(bytes).flat()).toMatchObject([{ outcome: 'error' }])
    expect(indexOf(again.bytes)).toEqual(indexOf(bytes))

    await files.pick('Import files…', backup)
    await files.expectToast(`${count} versions were already here.`)
  })
})

test('a long import shows its progress and can be cancelled', async ({
  comfy,
  page
}) => {
  const files = new FilesPage(comfy)
  const many = Array.from({ length: 20_000 }, (_, index) =>
    snapshotRecord(index, { workflowKey: 'Long.json' })
  )
  await comfy.open()
  await files.drop(scratchFile('long.json', JSON.stringify(many)))

  const card = page.locator('.bt-progress')
  await expect(card).toContainText(/[1-9][\d,]* of 20,000/)
  await card.getByRole('button', { name: 'Cancel' }).click()
  await files.expectToast('Import cancelled')
  await expect(card).toBeHidden()
  const histories = await page.evaluate(() =>
    window.backtrail.history.workflows()
  )
  expect(
    histories.find(({ name }) => name === 'Long')?.versions ?? 0
  ).toBeLessThan(20_000)
})
