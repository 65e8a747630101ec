import { expect, test } from 'vitest'

import { Client, Folder, graph } from './harness'

const file = (name: string) => ({ name, path: `${name}.json`, saved: true })
const unsaved = { ...file('Unsaved Workflow'), saved: false }

async function historyOf(client: Client, subject: object, named = graph()) {
  await client.openTab(subject).capture(named, 'load')
  return client.historyId
}

test('a rename of a closed file reaches another browser', async () => {
  const client = new Client()
  const id = await historyOf(client, file('A'))
  await client.reopen().record({ kind: 'move', to: file('folder/B') })
  await client.sync()
  const other = new Client(client.folder)
  expect(await historyOf(other, file('folder/B'))).toBe(id)
  expect(
    await historyOf(other, {
      ...file('A'),
      savedPaths: ['A.json', 'folder/B.json']
    })
  ).not.toBe(id)
})

test('a first save over a lost file does not take its history', async () => {
  const client = new Client()
  const old = await historyOf(client, file('A'))
  const fresh = await historyOf(client, unsaved, graph(9))
  await client.record({ kind: 'move', to: file('A') })
  expect(await client.histories()).toMatchObject([
    { id: fresh, path: 'A.json', deleted: false },
    { id: old, path: 'A.json', deleted: true }
  ])
})

test('a deleted file resumes its history only if the same graph returns', async () => {
  const client = new Client()
  const id = await historyOf(client, file('A'))
  await client.record({ kind: 'delete' })
  expect(await historyOf(client, file('A'))).toBe(id)
  await client.record({ kind: 'delete' })
  expect(
    await historyOf(client, { ...file('A'), fileGraphId: 'other' })
  ).not.toBe(id)
})

test('a file is taken for a moved one only if that is missing, alike and alone', async () => {
  const client = new Client()
  const id = await historyOf(client, file('A'))
  const copy = { ...file('Copy'), savedPaths: ['A.json', 'Copy.json'] }
  expect(await historyOf(client, copy)).not.toBe(id)
  const unlike = { ...file('Unlike'), savedPaths: ['Copy.json'] }
  expect(await historyOf(client, unlike, graph(99))).not.toBe(id)
  const either = { ...file('Either'), savedPaths: [] }
  await historyOf(client, either)
  expect(await client.histories()).toHaveLength(4)
  const moved = { ...file('Moved'), savedPaths: ['Copy.json', 'Either.json'] }
  expect(await historyOf(client, moved)).toBe(id)
})

test('a never-saved tab continues as a draft, but a template starts anew', async () => {
  const client = new Client()
  const id = await historyOf(client, unsaved)
  await client.capture(graph(8))
  expect(
    await historyOf(client, { ...unsaved, restored: true }, graph(9))
  ).toBe(id)
  expect(await historyOf(client, unsaved)).not.toBe(id)
})

test('a blank tab has no history until it is edited', async () => {
  const client = new Client()
  await historyOf(client, unsaved, graph(7, { nodes: [] }))
  expect(await client.histories()).toEqual([])
  await client.capture(graph())
  expect(await client.histories()).toHaveLength(1)
})

test('histories that two machines began for one file are one once they meet', async () => {
  const folder = new Folder()
  const [a, b] = [new Client(folder), new Client(folder)]
  const ids = [await a.capture(graph(1)), await b.capture(graph(2))]
  expect(a.historyId).not.toBe(b.historyId)
  for (const client of [a, b, a]) await client.sync()
  await b.record({ kind: 'move', to: file('B') })
  for (const client of [b, a]) {
    await client.sync()
    expect(await client.histories()).toMatchObject([
      { id: a.historyId, name: 'B', versions: 2 }
    ])
    expect(await client.ids()).toEqual(ids.toReversed())
  }
})
