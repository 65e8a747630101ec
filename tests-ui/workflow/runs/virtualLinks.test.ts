import { expect, test } from 'vitest'

import { upstreamOf } from '@/workflow/runs/upstream'
import { findVirtualLinks } from '@/workflow/runs/virtualLinks'

import { graph, ids, nested, node, nodeIn } from '../support/build'
import { connect } from '../support/rawGraph'

const promptOf = (inputs, outputs?) => ({
  inputs: new Map(Object.entries(inputs)),
  outputs
})

function upstream(workflow, id, prompt) {
  return [...upstreamOf(workflow, id, findVirtualLinks(workflow, prompt))]
}

/** Load 1 → Scale 2 → Set 3, Get 4 → Save 5, and Scale's other output → Set 6. */
function setAndGet() {
  const nodes = [
    node(1, 'Load'),
    node(2, 'Scale', { by: 2 }, ['in']),
    node(3, 'Set', { name: 'a' }, ['in']),
    node(4, 'Get', { name: 'a' }),
    node(5, 'Save', {}, ['in']),
    node(6, 'Set', { name: 'b' }, ['in'])
  ]
  nodes[1].outputs.push({ name: 'size', type: '*', links: [] })
  return graph(nodes, [
    [1, 2],
    [2, 3],
    [4, 5],
    [2, 6, 0, 1]
  ])
}

test('what lies before a Set is upstream of what lies after its Get', () => {
  const prompt = promptOf({ 1: {}, 2: { in: ['1', 0] }, 5: { in: ['2', 0] } })
  expect([...upstreamOf(setAndGet(), '5')]).toEqual(['5', '4'])
  expect(upstream(setAndGet(), '5', prompt)).toEqual(['5', '4', '3', '2', '1'])
})

test('so is a primitive, whose value the prompt has in place of a link', () => {
  const workflow = setAndGet()
  nodeIn(workflow, 2).type = 'PrimitiveNode'
  expect(upstream(workflow, '5', promptOf({ 5: { in: 2 } }))).toContain('2')
  expect(upstream(workflow, '5', promptOf({ 5: { in: 3 } }))).not.toContain('2')
})

test('a broadcaster is upstream, and an output beside it is not', () => {
  const sink = (id, type) => ({ ...node(id, type, {}, ['in']), outputs: [] })
  const workflow = graph(
    [node(1, 'Load'), sink(2, 'Everywhere'), sink(3, 'Show'), sink(4, 'Save')],
    [
      [1, 2],
      [1, 3]
    ]
  )
  const fed = { in: ['1', 0] }
  const prompt = promptOf({ 1: {}, 2: fed, 3: fed, 4: fed }, ['3', '4'])
  expect(upstream(workflow, '4', prompt)).toEqual(['4', '2', '1'])
})

const nestedInputs = () => ({
  1: {},
  '2:5:6': { in: ['1', 0], by: 2 },
  '2:5:7': { in: ['2:5:6', 0] },
  '3:5:6': { in: ['2:5:7', 0], by: 2 },
  '3:5:7': { in: ['3:5:6', 0] },
  4: { in: ['3:5:7', 0] }
})

test('links through subgraphs and reroutes are not virtual', () => {
  const workflow = nested()
  workflow.nodes.push(node(8, 'Reroute', {}, ['in']))
  connect(workflow, 900, [3, 0], [8, 0])
  connect(workflow, 901, [8, 0], [4, 0])
  expect(findVirtualLinks(workflow, promptOf(nestedInputs()))).toEqual([])
})

test('a virtual link may lead out of a subgraph, or to a node that is not there', () => {
  const workflow = nested()
  workflow.nodes.push(node(8, 'Save', {}, ['in']))
  const prompt = promptOf({
    ...nestedInputs(),
    8: { in: ['2:5:6', 0], other: ['77', 0] },
    78: { in: ['1', 0] }
  })
  expect(upstream(workflow, '8', prompt)).toEqual([
    '8',
    '2',
    `${ids.outer}:5`,
    `${ids.inner}:6`,
    '1'
  ])
})
