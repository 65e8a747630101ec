import { expect, test } from 'vitest'

import { applyChanges } from '@/workflow/apply/applyChanges'
import { detailsOf } from '@/workflow/describe/details'
import { summarize } from '@/workflow/describe/summary'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import {
  executionId,
  hasRecursiveSubgraph,
  resolveExecutionId,
  shortestTrails
} from '@/workflow/graph/instances'
import { upstreamOf } from '@/workflow/runs/upstream'
import { allNodes } from '@/workflow/graph/walk'

import {
  edited,
  graph,
  ids,
  innerOf,
  named,
  nested,
  node,
  nodeIn,
  selfContaining,
  setValue,
  subgraph,
  textToImage
} from './support/build'

test('an execution id leads to the node in its definition, and back', () => {
  const workflow = nested()
  const found = resolveExecutionId(workflow, '3:5:7')
  expect(found).toMatchObject({ graphId: ids.inner, node: { type: 'Sharpen' } })
  expect(executionId(found.trail, 7)).toBe('3:5:7')
  expect(executionId(shortestTrails(workflow).get(ids.inner), 7)).toBe('2:5:7')
  for (const id of ['', '9', '1:5', '3:5:9'])
    expect(resolveExecutionId(workflow, id)).toBeUndefined()
})

test('upstream runs nearest first, out of one instance and through another', () => {
  const short = (id) =>
    [...upstreamOf(nested(), id)].map((key) =>
      key.replace(ids.inner, 'U').replace(ids.outer, 'F')
    )
  expect(short('2:5:6')).toEqual(['U:6', '2', 'F:5', '1'])
  expect(short('3:5:6')).toEqual([
    'U:6',
    '3',
    'F:5',
    '2',
    'F:-20',
    'U:-20',
    'U:7',
    '1'
  ])
})

test('upstream follows only the inputs of a subgraph that lead to the output', () => {
  const pass = subgraph(
    ids.inner,
    'Pass',
    [node(5, 'N', {}, ['in'])],
    [
      [-10, 5],
      [5, -20]
    ],
    ['used', 'unused']
  )
  const workflow = graph(
    [
      node(1, 'A'),
      node(2, 'B'),
      node(3, ids.inner, {}, ['used', 'unused']),
      node(4, 'Save', {}, ['in'])
    ],
    [
      [1, 3, 0],
      [2, 3, 1],
      [3, 4]
    ],
    { definitions: { subgraphs: [pass] } }
  )
  const upstream = upstreamOf(workflow, '4')
  expect([upstream.has('1'), upstream.has('2')]).toEqual([true, false])
})

test('a subgraph that contains itself hangs nothing', () => {
  const [before, after] = edited(selfContaining(), (workflow) =>
    setValue(nodeIn(innerOf(workflow), 6), 'steps', 4)
  )
  expect([nested(), after.workflow].map(hasRecursiveSubgraph)).toEqual([
    false,
    true
  ])
  expect(allNodes(after.workflow)).toHaveLength(9)
  expect(diffWorkflows(before, after)).toMatchObject([
    { path: ['Finish', 'Upscale'] }
  ])
  expect(summarize(before, after).scope).toBe('edit')
  expect(detailsOf(after).sampling).toMatchObject([{ value: '4' }])
  expect(upstreamOf(after.workflow, '4')).toContain(`${ids.inner}:9`)
  const empty = named(graph([]))
  for (const [from, to] of [
    [empty, after],
    [after, empty]
  ]) {
    expect(
      diffWorkflows(applyChanges(from, diffWorkflows(from, to)).result, to)
    ).toEqual([])
  }
})

test('subgraphs that double at each of 40 levels hang nothing', () => {
  const subgraphs = Array.from({ length: 40 }, (_, level) =>
    subgraph(
      `s${level}`,
      'S',
      [1, 2].map((id) => node(id, `s${level + 1}`, { steps: 3 }, ['in'])),
      [
        [-10, 1],
        [1, 2],
        [2, -20]
      ]
    )
  )
  const workflow = graph(
    [node(1, 's0', {}, ['in']), node(2, 'Save', {}, ['in'])],
    [[1, 2]],
    { definitions: { subgraphs } }
  )
  expect(upstreamOf(workflow, '2')).toContain('s39:2')
  expect(detailsOf(named(workflow)).sampling).toHaveLength(1)
})

test('details give what would run', () => {
  const workflow = textToImage()
  expect(detailsOf(named(workflow))).toMatchObject({
    models: [{ value: 'base.safetensors' }],
    loras: [{ value: 'ink.safetensors', strength: 0.8 }],
    prompts: [{ value: 'a cat' }],
    sampling: [{ field: 'cfg', value: '7' }],
    seeds: [{ value: '1' }]
  })
  nodeIn(workflow, 2).mode = 4
  expect(detailsOf(named(workflow)).loras).toEqual([])
})

test('details take a promoted value from each instance, and a linked one from its primitive', () => {
  const encode = subgraph(
    ids.inner,
    'Encode',
    [node(9, 'CLIPTextEncode', { text: 'inner' }, ['text'])],
    [[-10, 9]],
    ['text']
  )
  const instance = (id, text) => node(id, ids.inner, { text }, ['text'])
  const workflow = graph(
    [
      instance(1, 'promoted'),
      instance(2, 'unused'),
      instance(3, 'unused'),
      node(4, 'PrimitiveString', { value: 'linked' }),
      node(5, 'Captioner')
    ],
    [
      [4, 2],
      [5, 3]
    ],
    { definitions: { subgraphs: [encode] } }
  )
  expect(detailsOf(named(workflow)).prompts.map(({ value }) => value)).toEqual([
    'promoted',
    'linked'
  ])
})
