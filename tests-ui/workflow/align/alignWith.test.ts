import { expect, test } from 'vitest'

import { alignWith } from '@/workflow/align/alignWith'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'

import { graph, ids, named, node, subgraph } from '../support/build'

const changesFrom = (older, newer) =>
  diffWorkflows(alignWith(older, newer), newer)

/** One instance of S, whose input `count`, if it has one, feeds the widget `steps`. */
function withInstance(instance, hasInput = true) {
  const inner = node(3, 'N', { steps: 20 }, hasInput ? ['steps'] : [])
  inner.inputs.forEach((input) => (input.widget = { name: 'steps' }))
  const wiring = hasInput ? [[[-10, 3]], ['count']] : [[], []]
  const subgraphs = [subgraph(ids.inner, 'S', [inner], ...wiring)]
  return named(graph([instance], [], { definitions: { subgraphs } }))
}

const listing = (...proxyWidgets) => ({
  ...node(1, ids.inner),
  properties: { proxyWidgets }
})
const promoting = (count) => withInstance(node(1, ids.inner, { count }))

test.each([
  ['had an input already', true],
  ['got its input from the host', false]
])('a promoted value that %s is compared with the inner one', (_, hasInput) => {
  const older = withInstance(listing(['3', 'steps']), hasInput)
  const untouched = structuredClone(older)
  expect(changesFrom(older, promoting(20))).toEqual([])
  expect(changesFrom(older, promoting(30))).toMatchObject([
    { node: '1', field: 'count', before: 20, after: 30 }
  ])
  expect(older).toEqual(untouched)
})

test('an input that the user added is a change', () => {
  const older = withInstance(listing(['3', 'other']), false)
  expect(changesFrom(older, promoting(20))).toContainEqual(
    expect.objectContaining({ kind: 'input', field: 'count' })
  )
})

test("an instance's title that repeats its subgraph's name is no title", () => {
  const titled = (title) => withInstance({ ...node(1, ids.inner), title })
  expect(changesFrom(titled('S'), titled(undefined))).toEqual([])
  expect(changesFrom(titled(undefined), titled('S'))).toEqual([])
  expect(changesFrom(titled('T'), titled(undefined))).toHaveLength(1)
})

test.each([
  [{ value: 1, fixed: 'fixed' }, { value: 1, control: 'fixed' }, []],
  [{ a: null, b: null }, {}, []],
  [{ a: 1 }, { a: 1, b: null }, []],
  [{ a: 1 }, { a: 1, b: 0 }, ['b']],
  [{ a: null, b: 1 }, { b: 1 }, ['a']],
  [{ a: 1, b: 2 }, { b: 1, a: 2 }, ['a', 'b']]
])('from the values %j to %j, these change: %j', (before, after, fields) => {
  const sides = [before, after].map((it) => named(graph([node(1, 'N', it)])))
  expect(changesFrom(...sides).map(({ field }) => field)).toEqual(fields)
})
