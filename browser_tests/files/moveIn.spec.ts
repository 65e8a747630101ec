import { readFileSync } from 'node:fs'
import { join } from 'node:path'

import { strFromU8, unzipSync } from 'fflate'

import { snapshotRecord } from '../../tests-ui/workflow/files/sampleFiles'
import { expect, test } from '../fixtures'
import { FilesPage, writeFile } from './FilesPage'

const THUMBNAIL = '/9j/4AAQSkZJRgAB/9k='
const DATABASE = 'ComfySnapshotManager'

const records = [
  snapshotRecord(0, { label: 'Initial' }),
  snapshotRecord(1, { label: '<b>Good</b> light', notes: 'été', locked: true }),
  snapshotRecord(2, {
    label: 'Node Trigger',
    source: 'node',
    thumbnail: THUMBNAIL
  })
]

const recordsOf1x = ['old', 'lost'].map((id, index) => {
  const record = snapshotRecord(10 + index, { workflowKey: 'default' })
  return { ...record, graphData: { ...record.graphData, id } }
})

test('moves in from Snapshot Manager', async ({ comfy, page, server }) => {
  const files = new FilesPage(comfy)
  const folder = join(server.base, 'user', 'snapshot_manager')
  const inFlow = (name: string) =>
    join(folder, 'snapshots', 'sub%2FMy%20Flow.json', name)
  const profile = {
    id: 'p1',
    name: 'Evening',
    timestamp: 1_750_000_900_000,
    workflows: [{ workflowKey: 'sub/My Flow.json', displayName: 'My Flow' }],
    activeWorkflowKey: 'sub/My Flow.json'
  }
  const theirs = [
    ...records.map((record) => [
      inFlow(`${record.id}.json`),
      JSON.stringify(record)
    ]),
    [inFlow('1750000000001-cut.json'), '{"id": "17'],
    [inFlow('stray.tmp'), '{'],
    [join(folder, 'profiles', 'p1.json'), JSON.stringify(profile)]
  ]
  server.saveWorkflow('sub/My Flow.json', records[2].graphData)
  server.saveWorkflow('Old.json', recordsOf1x[0].graphData)
  await comfy.open()
  for (const [path, text] of theirs) writeFile(path, text)
  await page.evaluate(
    ([name, records]) =>
      new Promise((resolve) => {
        const request = indexedDB.open(name, 1)
        request.onupgradeneeded = () => {
          const store = request.result.createObjectStore('snapshots', {
            keyPath: 'id'
          })
          for (const record of records) store.add(record)
        }
        request.onsuccess = () => resolve(request.result.close())
      }),
    [DATABASE, recordsOf1x]
  )
  const panel = await comfy.sidebar('history')
  const offer = panel.getByText('Snapshot Manager has')

  await test.step('the tab offers its server folder and its browser database', async () => {
    await expect(offer).toContainText('4 snapshots')
    await comfy.expectAccessible()
    await panel.getByRole('button', { name: 'Import', exact: true }).click()
    await files.expectToast('Imported 5 versions')
    await files.expectToast('1 record could not be read')
    await expect(offer).toBeHidden()
  })

  await test.step('names, notes, locks, times, thumbnails and profiles carry over', async () => {
    const histories = await files.histories()
    expect(histories['My Flow'].toReversed()).toMatchObject([
      {
        cause: 'load',
        time: records[0].timestamp,
        workflow: records[0].graphData
      },
      {
        name: '<b>Good</b> light',
        note: 'été',
        pinned: true
      },
      { cause: 'node', pinned: false }
    ])
    expect(histories['Snapshot Manager lost']).toMatchObject([
      { workflow: recordsOf1x[1].graphData }
    ])

    const zip = unzipSync(
      (await files.download(() => files.menu('Export all histories'))).bytes
    )
    const index = JSON.parse(strFromU8(zip['index.json']))
    const last = index.histories.find(({ name }) => name === 'My Flow')
      .versions[2]
    expect(last.summary).toContain('width 65 → 66')
    expect(Buffer.from(zip[last.thumbnail]).toString('base64')).toBe(THUMBNAIL)
    expect(index.tabSets).toMatchObject([
      { name: 'Evening', entries: [{ versionId: last.id }] }
    ])
  })

  await test.step('the histories belong to the files, and the offer is made once', async () => {
    await comfy.open('?workflow=sub%2FMy%20Flow.json')
    await comfy.expectWorkflow('sub/My Flow.json')
    await comfy.sidebar('history')
    await expect(panel.getByText('<b>Good</b> light')).toBeVisible()
    await comfy.openSaved('Old.json')
    await expect
      .poll(() => page.evaluate(() => window.backtrail.history.list()))
      .toContainEqual(
        expect.objectContaining({ time: recordsOf1x[0].timestamp })
      )
    await comfy.command('Backtrail.History.ImportSnapshotManager')
    await files.expectToast('5 versions were already here.')
    await comfy.sidebar('history')
    await expect(offer).toBeHidden()
  })

  for (const [path, text] of theirs) {
    expect(readFileSync(path, 'utf8')).toBe(text)
  }
})
