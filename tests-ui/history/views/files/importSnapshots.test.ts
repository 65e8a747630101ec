import { expect, it } from 'vitest'

import { importSnapshots } from '@/history/views/files/importSnapshots'
import { createJob } from '@/history/views/files/job'
import { toSnapshotFile } from '@/workflow/files/snapshotManager'

import { snapshotRecord } from '../../../workflow/files/sampleFiles'
import { memoryStore } from './memoryStore'

async function moveIn(records, rootIds = {}, profiles = []) {
  const store = memoryStore()
  const workflows = {
    paths: Object.keys(rootIds),
    rootIdOf: async (path) => rootIds[path],
    withWidgetNames: (workflow) => ({ workflow, widgetNames: {} })
  }
  const file = { ...toSnapshotFile(records.length, records), profiles }
  const counts = await importSnapshots(store, [file], workflows, createJob())
  const items = [...store.items.values()]
  return {
    store,
    counts,
    items,
    homes: items.map(({ historyId }) => historyId)
  }
}

it('joins records to their files, however the path is spelled', async () => {
  const onDisk = 'sub/été.json'.normalize('NFD')
  const keys = ['sub/été.json', 'Gone.json', 'sub\\été']
  const { homes } = await moveIn(
    keys.map((workflowKey, index) => snapshotRecord(index, { workflowKey })),
    { [onDisk]: 'a' }
  )
  expect(homes).toEqual([onDisk, 'Gone.json', onDisk])
})

it('splits the records of 1.x by id, and joins a file only if no other has that id', async () => {
  const zero = '00000000-0000-0000-0000-000000000000'
  const { homes } = await moveIn(
    ['a', 'b', 'a', zero, undefined].map((id, index) =>
      snapshotRecord(index, {
        workflowKey: 'default',
        graphData: { id, nodes: [] }
      })
    ),
    {
      'Sole.json': 'a',
      'Copy 1.json': 'b',
      'Copy 2.json': 'b',
      'Old.json': zero
    }
  )
  expect(homes).toEqual([
    'Sole.json',
    'Snapshot Manager b.json',
    'Sole.json',
    `Snapshot Manager ${zero}.json`,
    'Snapshot Manager.json'
  ])
})

it('keeps a thumbnail only if it is base64', async () => {
  const { items } = await moveIn(
    ['/9j/', '"><img>', 7].map((thumbnail, index) =>
      snapshotRecord(index, { thumbnail })
    )
  )
  expect(items.map(({ thumbnail }) => thumbnail)).toEqual([
    'data:image/jpeg;base64,/9j/',
    undefined,
    undefined
  ])
})

it("turns a profile into a tab set of each workflow's newest snapshot", async () => {
  const profile = {
    id: 'p',
    name: 'Evening',
    timestamp: 7,
    workflows: ['A.json', 'None.json', 'B.json'].map((workflowKey) => ({
      workflowKey
    })),
    activeWorkflowKey: 'B.json'
  }
  const records = [
    [2, 'A.json'],
    [1, 'A.json'],
    [3, 'B.json']
  ].map(([index, workflowKey]) => snapshotRecord(index, { workflowKey }))
  const { store, items, counts } = await moveIn([...records, null], {}, [
    profile,
    null
  ])
  expect(counts).toMatchObject({ added: 3, known: 0, bad: 2 })
  expect(store.tabSets).toMatchObject([
    {
      name: 'Evening',
      time: 7,
      entries: [
        { versionId: items[0].key, active: false },
        { versionId: items[2].key, active: true }
      ]
    }
  ])
})
