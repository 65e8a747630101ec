import { expect, test } from 'vitest'

import { diffWorkflows } from '@/workflow/diff/diffWorkflows'

import { graph, named, node } from '../support/build'

/** Node 3 with these inputs, each `[name, the node that feeds it]`. */
function collector(inputs, slot = {}) {
  const names = inputs.map(([name]) => name)
  const target = node(3, 'Collector', {}, names)
  for (const input of target.inputs) Object.assign(input, slot)
  const links = inputs.map(([, source], at) => [source, 3, at])
  return named(graph([node(1, 'A'), node(2, 'B'), target], links))
}

const fields = (before, after) =>
  diffWorkflows(before, after).map(({ field }) => field)

test.each([
  [
    'named after their sources',
    [
      ['A', 1],
      ['B', 2]
    ],
    []
  ],
  [
    'renamed, with another source',
    [
      ['A', 2],
      ['B', 2]
    ],
    ['#1', 'A']
  ],
  ['one fewer', [['B', 2]], ['#1', '#2', 'B']]
])('inputs that take anything: %s', (_, inputs, changed) => {
  const blank = collector([
    ['', 1],
    ['', 2]
  ])
  expect(fields(blank, collector(inputs, { label: ' ' }))).toEqual(changed)
})

test('a typed input of another name is another input', () => {
  const typed = (name) => collector([[name, 1]], { type: 'IMAGE' })
  expect(fields(typed('fit.image'), typed('pad.image'))).toHaveLength(2)
})
