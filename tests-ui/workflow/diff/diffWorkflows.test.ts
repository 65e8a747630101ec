import { expect, test } from 'vitest'

import { alignWith } from '@/workflow/align/alignWith'
import { canonicalForm } from '@/workflow/diff/canonical'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import { parseJson } from '@/workflow/json'

import {
  edited,
  graph,
  ids,
  innerOf,
  named,
  nested,
  node,
  nodeIn,
  setValue,
  setValues,
  textToImage
} from '../support/build'
import { connect, disconnect, linksOf } from '../support/rawGraph'

const changesAfter = (workflow, edit) =>
  diffWorkflows(...edited(workflow, edit))

test('a value and a bypass are two changes, and a move is set apart', () => {
  const changes = changesAfter(textToImage(), (workflow) => {
    nodeIn(workflow, 1).pos[1] += 50
    nodeIn(workflow, 2).mode = 4
    setValue(nodeIn(workflow, 3), 'cfg', 12)
  })
  expect(changes).toMatchObject([
    {
      kind: 'mode',
      graph: null,
      node: '2',
      before: 0,
      after: 4,
      layout: false
    },
    {
      kind: 'value',
      node: '3',
      field: 'cfg',
      before: 7,
      after: 12,
      layout: false
    },
    { kind: 'layout', node: '1', field: 'pos', after: [300, 50], layout: true }
  ])
})

test('a link removed two subgraphs down is one change with its path, though the definition is shared', () => {
  const changes = changesAfter(nested(), (workflow) =>
    disconnect(innerOf(workflow), (link) => link.target_id === 7)
  )
  expect(changes).toMatchObject([
    {
      kind: 'link',
      graph: ids.inner,
      path: ['Finish', 'Upscale'],
      node: '7',
      field: 'in',
      before: { node: '6', output: 'out' },
      after: undefined
    }
  ])
})

test('a widget that an update put in between shifts no other value', () => {
  const before = named(graph([{ id: 1, type: 'N', widgets_values: [1, 2] }]), {
    1: ['a', 'b']
  })
  const after = named(
    graph([{ id: 1, type: 'N', widgets_values: [1, 9, 2] }]),
    { 1: ['a', 'new', 'b'] }
  )
  expect(diffWorkflows(before, after)).toMatchObject([
    { field: 'new', before: undefined, after: 9 }
  ])
})

test('a side without names borrows them, unless the lists differ in length', () => {
  const withNames = named(graph([node(1, 'N', { a: 1, b: 2 })]))
  const bare = (values) =>
    named(
      graph([
        {
          ...node(1, 'N'),
          widgets_values: values,
          widgets_values_named: undefined
        }
      ])
    )
  const fields = (values) =>
    diffWorkflows(bare(values), withNames).map(({ field }) => field)
  expect(fields([1, 5])).toEqual(['b'])
  expect(fields([1, 5, 6])).toEqual(['#2', '#3'])
})

test('values kept as an object go by their keys', () => {
  const changes = changesAfter(
    graph([{ id: 'a', type: 'VHS', widgets_values: { rate: 8, loop: 0 } }]),
    (workflow) => (workflow.nodes[0].widgets_values = { loop: 0, rate: 24 })
  )
  expect(changes).toMatchObject([
    { node: 'a', field: 'rate', before: 8, after: 24 }
  ])
})

test('NaN equals itself but not null, and a 64-bit seed keeps every digit', () => {
  const file = (values) =>
    named(
      parseJson(`{"nodes":[{"id":1,"type":"N","widgets_values":[${values}]}]}`)
    )
  const original = file('NaN, "NaN", 18446744073709551615')
  expect(
    diffWorkflows(original, file('NaN, "NaN", 18446744073709551615'))
  ).toEqual([])
  expect(
    diffWorkflows(original, file('null, "NaN", 18446744073709551614'))
  ).toMatchObject([
    { before: NaN, after: null },
    { before: 18446744073709551615n, after: 18446744073709551614n }
  ])
})

test('the form in which a run sends the graph is the same state', () => {
  const canvas = textToImage()
  const sampler = nodeIn(canvas, 3)
  const [before, after] = edited(canvas, (sent) => {
    sent.extra = { frontendVersion: '1.62.3', ds: { scale: 2 }, groupNodes: {} }
    nodeIn(sent, 3).properties = {
      cnr_id: 'comfy-core',
      ver: '1',
      'Node name for S&R': 'KSampler'
    }
    nodeIn(sent, 3).pos = { 0: 900.0001, 1: 0 }
    Object.assign(sent, { version: 1, links: linksOf(sent) })
  })
  sampler.inputs.unshift({ name: 'cfg', widget: { name: 'cfg' }, link: null })
  expect(diffWorkflows(before, after)).toEqual([])
  expect(canonicalForm(after)).toEqual(canonicalForm(before))
})

test.each([
  ['title', undefined, (w) => (nodeIn(w, 2).title = 'Mine')],
  ['label', 'inputs.in', (w) => (nodeIn(w, 4).inputs[0].label = 'picture')],
  ['property', 'min', (w) => (nodeIn(w, 1).properties.min = 0)],
  [
    'promoted',
    'proxyWidgets',
    (w) => (nodeIn(w, 2).properties.proxyWidgets = [['5', 'by']])
  ],
  ['data', 'curve', (w) => (nodeIn(w, 1).curve = [0, 1])],
  [
    'setting',
    'linearData',
    (w) => (w.extra.linearData = { inputs: [[1, 'x']] })
  ],
  ['subgraph', 'name', (w) => (innerOf(w).name = 'Enlarge')],
  ['input', 'in', (w) => (innerOf(w).inputs[0].label = 'picture')],
  [
    'output',
    'more',
    (w) => innerOf(w).outputs.push({ name: 'more', type: '*' })
  ],
  ['value', 'by', (w) => setValues(nodeIn(w, 3), { by: 3 })],
  [
    'group',
    undefined,
    (w) => w.groups.push({ title: 'G', bounding: [0, 0, 9, 9] })
  ],
  ['node-replaced', undefined, (w) => (nodeIn(w, 4).type = 'Preview')],
  ['layout', 'flags', (w) => (nodeIn(w, 1).flags = { collapsed: true })],
  ['layout', 'inputNode', (w) => (innerOf(w).inputNode.bounding[0] = 7)]
])(
  '%s %s is one change, which the canonical form sees too',
  (kind, field, edit) => {
    const [before, after] = edited(nested(), edit)
    expect(
      diffWorkflows(before, after).map((change) => [change.kind, change.field])
    ).toEqual([[kind, field]])
    const [old, now] = [canonicalForm(before), canonicalForm(after)]
    expect(old).not.toEqual(now)
    expect(old.content === now.content).toBe(kind === 'layout')
  }
)

test('renumbered nodes are no change once they are matched', () => {
  const build = (loader, sampler) =>
    named(
      graph(
        [
          { ...node(loader, 'Loader'), pos: [0, 0] },
          { ...node(sampler, 'Sampler', { cfg: 7 }, ['model']), pos: [9, 9] }
        ],
        [[loader, sampler]]
      )
    )
  const [before, after] = [build(1, 2), build(2, 30)]
  expect(diffWorkflows(before, after)).not.toEqual([])
  expect(diffWorkflows(alignWith(before, after), after)).toEqual([])
})

test('a new node that feeds what a deleted one fed has replaced it', () => {
  const [before, after] = edited(textToImage(), (workflow) => {
    disconnect(workflow, (link) => link.origin_id === 1)
    workflow.nodes[0] = node(9, 'UNETLoader')
    connect(workflow, 999, [9, 0], [2, 0])
  })
  expect(diffWorkflows(alignWith(before, after), after)).toMatchObject([
    {
      kind: 'node-replaced',
      node: '9',
      before: { title: 'CheckpointLoaderSimple' }
    }
  ])
})
