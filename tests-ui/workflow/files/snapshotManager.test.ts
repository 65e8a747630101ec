import { expect, it } from 'vitest'

import { openFile } from '@/workflow/files/openFile'
import { toSnapshot } from '@/workflow/files/snapshotManager'

import { snapshotRecord } from './sampleFiles'

async function read(content: string | Buffer) {
  const { file } = await openFile(new Blob([content]))
  const snapshots = []
  for await (const snapshot of file.snapshots()) snapshots.push(snapshot)
  expect(file.count).toBe(snapshots.length)
  return snapshots
}

const records = [
  snapshotRecord(0),
  snapshotRecord(1, {
    label: 'Good, "light" ]}',
    notes: 'été',
    locked: true,
    thumbnail: '/9j/'
  })
]
const exported = { version: 1, workflowKey: 'sub/My Flow.json', records }

it.each(
  Object.entries({
    'an export': JSON.stringify(exported),
    'a bare list': JSON.stringify(records),
    'an indented export in UTF-16': Buffer.from(
      `\ufeff${JSON.stringify(exported, null, '\t')}`,
      'utf16le'
    ),
    'an export that gives the workflow last, and only once': JSON.stringify({
      records: records.map(({ workflowKey, ...record }) => record),
      workflowKey: 'sub/My Flow.json'
    })
  })
)('reads %s', async (_name, content) => {
  const common = (record) => ({
    id: record.id,
    path: 'sub/My Flow.json',
    time: record.timestamp,
    workflow: record.graphData
  })
  expect(await read(content)).toEqual([
    { ...common(records[0]), cause: 'edit', pinned: false },
    {
      ...common(records[1]),
      cause: 'manual',
      name: 'Good, "light" ]}',
      note: 'été',
      pinned: true,
      thumbnail: '/9j/'
    }
  ])
})

it('reads one file of the server folder', async () => {
  expect(await read(JSON.stringify(records[0]))).toMatchObject([
    { id: records[0].id }
  ])
})

it.each([
  [{ label: 'Initial' }, 'load', undefined],
  [{ label: 'Current' }, 'before-restore', undefined],
  [{ label: 'Manual' }, 'manual', undefined],
  [{ label: 'Manual (Ctrl+S)' }, 'save', undefined],
  [{ label: 'Node Trigger', source: 'node' }, 'node', undefined],
  [{ label: 'Upscaled', source: 'node' }, 'node', 'Upscaled'],
  [{ label: 'constructor' }, 'manual', 'constructor']
])('turns %j into a cause and a name', (fields, cause, name) => {
  expect(toSnapshot(snapshotRecord(0, fields))).toMatchObject({ cause, name })
})

it('gives no path to the records of 1.x', () => {
  expect(
    toSnapshot(snapshotRecord(0, { workflowKey: 'default' })).path
  ).toBeUndefined()
})

it.each([
  'null',
  '{"id": oops}',
  JSON.stringify(snapshotRecord(5, { graphData: { nodes: 1 } })),
  JSON.stringify(snapshotRecord(5, { timestamp: 1e300 })),
  JSON.stringify(snapshotRecord(5, { id: undefined })),
  '['.repeat(500) + ']'.repeat(500)
])('skips bad record %# and reads those around it', async (bad) => {
  const [first, last] = records.map((record) => JSON.stringify(record))
  const snapshots = await read(`[${first}, ${bad}, ${last}]`)
  expect(snapshots.map((snapshot) => snapshot?.id)).toEqual([
    records[0].id,
    undefined,
    records[1].id
  ])
})

it('refuses an export that was cut short, and one of a newer format', async () => {
  await expect(
    read(JSON.stringify(exported).slice(0, -50))
  ).rejects.toMatchObject({ fault: 'truncated' })
  await expect(
    read(JSON.stringify({ ...exported, version: 2 }))
  ).rejects.toMatchObject({ fault: 'newerFormat' })
})
