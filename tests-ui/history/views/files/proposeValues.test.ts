import { expect, it } from 'vitest'

import { proposeValues } from '@/history/views/files/proposeValues'

const node = (id, type, widgets_values, fields = {}) => ({
  id,
  type,
  widgets_values,
  ...fields
})
const named = (nodes, widgetNames = {}, subgraphs = []) => ({
  workflow: { nodes, definitions: { subgraphs } },
  widgetNames
})

function propose(source, target) {
  const before = structuredClone(target)
  const { changes, leftovers } = proposeValues(source, target)
  expect(target).toEqual(before)
  return {
    changes: changes.map(({ kind, graph, node, field, after }) => [
      kind,
      graph,
      node,
      field,
      after
    ]),
    leftovers: leftovers.map(({ title, reason, widgets }) => [
      title,
      reason,
      widgets
    ])
  }
}

it('takes values and nothing else, also inside a subgraph', () => {
  const inside = (...nodes) => [{ id: 's', name: 'S', nodes }]
  expect(
    propose(
      named(
        [],
        {},
        inside(node(9, 'KSampler', [1, 4.5], { mode: 4, pos: [9, 9] }))
      ),
      named([], { 's:3': ['seed', 'cfg'] }, inside(node(3, 'KSampler', [1, 7])))
    )
  ).toEqual({ changes: [['value', 's', '3', 'cfg', 4.5]], leftovers: [] })
})

it('goes by name when the widgets differ, and lists those without a place', () => {
  expect(
    propose(
      named([node(1, 'A', [10, 20, 30])], { 1: ['a', 'b', 'old'] }),
      named([node(1, 'A', [10, 0, 2])], { 1: ['a', 'new', 'b'] })
    )
  ).toEqual({
    changes: [['value', null, '1', 'b', 20]],
    leftovers: [['A', 'widgets', ['old']]]
  })
})

it('does not guess the places of nameless values in a list of another length', () => {
  expect(
    propose(named([node(1, 'A', [10, 20])]), named([node(1, 'A', [1, 0, 2])]))
  ).toEqual({
    changes: [],
    leftovers: [['A', 'widgets', ['#1', '#2']]]
  })
})

it('does not take nameless values between instances that promote other widgets', () => {
  const promoting = (name, value) =>
    named([node(1, 's', [value])], {}, [
      { id: 's', name: 'S', nodes: [], inputs: [{ name }] }
    ])
  expect(propose(promoting('steps', 20), promoting('cfg', 7)).changes).toEqual(
    []
  )
  expect(propose(promoting('cfg', 4), promoting('cfg', 7)).changes).toEqual([
    ['value', null, '1', '#1', 4]
  ])
})

it('takes values that are stored by name', () => {
  expect(
    propose(
      named([node(1, 'Video', { b: 2, a: 5 })]),
      named([node(1, 'Video', { a: 1, b: 2 })])
    ).changes
  ).toEqual([['value', null, '1', 'a', 5]])
})

it('lists the nodes with values that found no single match', () => {
  expect(
    propose(
      named([
        node(1, 'Text', ['a']),
        node(2, 'Lora', ['b']),
        node(3, 'Decode', [])
      ]),
      named([node(7, 'Text', ['x']), node(8, 'Text', ['y'])])
    )
  ).toEqual({
    changes: [],
    leftovers: [
      ['Text', 'ambiguous', undefined],
      ['Lora', 'missing', undefined]
    ]
  })
})
