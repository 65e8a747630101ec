import { expect, it } from 'vitest'

import { matchNodes } from '@/workflow/align/matchNodes'
import { nodeKey } from '@/workflow/graph/walk'

const node = (id, type, title?) => ({ id, type, title })
const graph = (nodes, ...subgraphs) => ({ nodes, definitions: { subgraphs } })
const subgraph = (id, name, ...nodes) => ({ id, name, nodes })

/** Each source node's counterpart, or why it has none. */
function match(source, target) {
  const key = ({ graphId, node }) => nodeKey(graphId, node.id)
  const { pairs, unmatched } = matchNodes(source, target)
  return Object.fromEntries([
    ...pairs.map(([from, to]) => [key(from), key(to)]),
    ...unmatched.map(({ source, ambiguous }) => [
      key(source),
      ambiguous ? 'ambiguous' : 'none'
    ])
  ])
}

it('matches by id and type before title, whether ids are text or numbers', () => {
  expect(
    match(
      graph([node(1, 'Text', 'Style'), node(2, 'Text', 'Old title')]),
      graph([
        node('1', 'Text', 'Style'),
        node(2, 'Text', 'New title'),
        node(3, 'Text', 'Old title')
      ])
    )
  ).toEqual({ 1: '1', 2: '2' })
})

it('matches by a unique title and type, and never by id alone', () => {
  expect(
    match(
      graph([
        node(1, 'Text', 'Positive'),
        node(2, 'KSampler'),
        node(3, 'Lora')
      ]),
      graph([
        node(3, 'KSampler'),
        node(8, 'Text', 'Negative'),
        node(9, 'Text', 'Positive')
      ])
    )
  ).toEqual({ 1: '9', 2: '3', 3: 'none' })
})

it('does not choose between two candidates, on either side', () => {
  const one = graph([node(1, 'KSampler')])
  const two = graph([node(5, 'KSampler'), node(6, 'KSampler')])
  expect(match(one, two)).toEqual({ 1: 'ambiguous' })
  expect(match(two, one)).toEqual({ 5: 'ambiguous', 6: 'ambiguous' })
})

it('keeps the nodes of different subgraphs apart, at any depth', () => {
  const workflow = graph(
    [node(1, 'a'), node(5, 'KSampler')],
    subgraph('a', 'Outer', node(1, 'b'), node(5, 'KSampler')),
    subgraph('b', 'Inner', node(5, 'KSampler'), node(6, 'b'))
  )
  const matches = match(workflow, structuredClone(workflow))
  expect(Object.values(matches)).toEqual(Object.keys(matches))
  expect(Object.keys(matches)).toHaveLength(6)
})

it('follows subgraphs that got new ids by their names and instances', () => {
  const make = (first, second, third, thirdId) =>
    graph(
      [node(1, first), node(2, second), node(thirdId, third)],
      ...[first, second]
        .sort()
        .map((id) => subgraph(id, 'New Subgraph', node(5, 'KSampler'))),
      subgraph(third, 'Upscale', node(5, 'KSampler'))
    )
  expect(match(make('a', 'b', 'c', 3), make('y', 'x', 'z', 4))).toEqual({
    1: '1',
    2: '2',
    3: '4',
    'a:5': 'y:5',
    'b:5': 'x:5',
    'c:5': 'z:5'
  })
})

it('finds a node that was moved into a subgraph, unless two could be it', () => {
  const source = graph([node(3, 'KSampler')])
  const [a, b] = ['a', 'b'].map((id) => subgraph(id, id, node(3, 'KSampler')))
  expect(match(source, graph([], a))).toEqual({ 3: 'a:3' })
  expect(match(source, graph([], a, b))).toEqual({ 3: 'ambiguous' })
})
