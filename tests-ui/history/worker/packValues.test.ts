import { expect, test } from 'vitest'

import { stateHashOf } from '@/history/worker/format/stateHash'

import { graph, named, node } from '../../workflow/support/build'
import { loras } from '../../workflow/support/rows'
import { Client } from './harness'

async function kindsOf(client: Client) {
  const rows = await client.withDatabase((it) => it.getAll('entries'))
  return rows
    .filter(({ kind }) => kind === 'version')
    .map(({ summary }) => summary.items[0]?.kind ?? summary.scope)
    .sort()
}

test('a move makes a version, and a load that numbers rows anew does not', async () => {
  const client = new Client()
  await client.capture(loras('beta, gamma', [2, 3]))
  await client.capture(loras('gamma, beta', [3, 2]))
  await client.capture(loras('gamma, beta'), 'load')
  expect(await kindsOf(client)).toEqual(['first', 'row-moved'])
})

test("a move is stored although an earlier release's hash ignored the order", async () => {
  const client = new Client()
  const [moved, inOrder] = [
    loras('delta, alpha', [2, 1]),
    loras('alpha, delta')
  ]
  await client.capture(moved)
  await client.withDatabase(async (database) => {
    for (const row of await database.getAll('entries')) {
      if (row.kind !== 'version') continue
      await database.put('entries', { ...row, state: stateHashOf(inOrder) })
    }
  })
  client.reopen()
  await client.capture(inOrder)
  expect(await kindsOf(client)).toEqual(['first', 'row-moved'])
})

test('inputs that a pack names after a load make no version, and a cut link does', async () => {
  const collector = (input: string, links = [[1, 2]]) =>
    named(graph([node(1, 'Load'), node(2, 'Collector', {}, [input])], links))
  const client = new Client()
  await client.capture(collector(''), 'load')
  await client.capture(collector('Load'), 'settle')
  await client.capture(collector('Load'))
  expect(await kindsOf(client)).toEqual(['first'])
  await client.capture(collector('Load', []))
  expect(await kindsOf(client)).toEqual(['first', 'link'])
})

const one = (type, values, title?) =>
  named(graph([{ ...node(1, type, values), title }]))
const loader = (resolution) => one('easy a1111Loader', { resolution })

test.each([
  [
    'a choice',
    loader('自定义 x 自定义'),
    loader('width x height (custom)'),
    []
  ],
  ['another choice', loader('自定义 x 自定义'), loader('512 x 512'), ['value']],
  [
    "a getter's title",
    one('easy getNode', { Constant: 'a' }, 'Get_a'),
    one('easy getNode', { Constant: 'a' }, '⬅️a'),
    []
  ],
  ['any other title', one('Note', {}, 'Get_a'), one('Note', {}, 'a'), ['title']]
])(
  '%s that is renamed before the first input, or in a fresh tab',
  async (_, loaded, later, kinds) => {
    const client = new Client()
    await client.capture(loaded, 'load')
    await client.capture(later, 'settle')
    await client.capture(later)
    expect(await kindsOf(client)).toEqual(['first', ...kinds])

    const fresh = new Client()
    await fresh.capture(loaded, 'load')
    await fresh.capture(later, 'edit', { isFresh: true })
    await fresh.capture(later)
    expect(await kindsOf(fresh)).toEqual(['first', ...kinds])
  }
)

test('a title that the user gives a getter is an edit', async () => {
  const client = new Client()
  await client.capture(one('easy getNode', { Constant: 'a' }, 'Get_a'), 'load')
  await client.capture(one('easy getNode', { Constant: 'a' }, 'Mine'))
  expect(await kindsOf(client)).toEqual(['first', 'title'])
})

test('a load that renames a widget makes a version, since a restore goes by name', async () => {
  const [old, now] = [one('Int', { seed: 5 }), one('Int', { value: 5 })]
  const client = new Client()
  await client.capture(old, 'load')
  await client.record({
    kind: 'capture',
    cause: 'load',
    text: JSON.stringify(now),
    load: { isFirst: false, input: JSON.stringify(old.workflow) }
  })
  expect(await kindsOf(client)).toEqual(['first', 'value'])
})
