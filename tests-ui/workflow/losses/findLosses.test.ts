import { expect, test } from 'vitest'

import { findLosses } from '@/workflow/losses/findLosses'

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
  setValues,
  subgraph,
  textToImage
} from '../support/build'

const lossesOf = (before, after) =>
  findLosses(before, after).map(({ kind, title, detail }) =>
    [kind, title, detail].filter(Boolean).join(' ')
  )

const valueLosses = (before: unknown, after: unknown) =>
  lossesOf(
    ...[before, after].map((widgets_values) =>
      named(graph([{ id: 1, type: 'Size', widgets_values }]))
    )
  )

test.each([
  [[30, 5, 640, 480], [30, 5, 640], ['value Size 480']],
  [[{ lora: 'a' }, { lora: 'b' }], [{ lora: 'a' }], ['value Size lora b']],
  [[512, 512], [512], ['value Size 512']],
  [{ fps: 24, audio: 'a.wav' }, { fps: 24 }, ['value Size a.wav']],
  [
    { fps: 24, size: '512x288' },
    { fps: 24, width: 512 },
    ['value Size 512x288']
  ],
  [{ fps: 24 }, [8], ['value Size 24']],
  [
    [0, 'a cat'],
    [null, ''],
    ['value Size 0', 'value Size a cat']
  ],
  [[`sk-${'a1B2'.repeat(10)}`], [], ['value Size •••']]
])('%j loaded as %j has lost a value', (before, after, losses) => {
  expect(valueLosses(before, after)).toEqual(losses)
})

test.each([
  ['gained', [640], [640, 480]],
  ['rewritten by their pack', [{ on: true, old: 1 }], [{ on: true }]],
  ['converted by their pack', { size: '512x?' }, { width: 512 }],
  ['renamed by their pack', { save_image: true }, { save_output: true }],
  ['set by their pack', { width: 512, preview: { a: 1 } }, { width: 0 }],
  ['moved', [640, 480], [480, 7, 640]],
  ['put under their names', [24, 19], { fps: 24, crf: 19 }],
  [
    'unset',
    [1, 'randomize', 'auto', 'image', '', null, false, [], { a: '' }],
    [1]
  ]
])('values that are %s are not lost', (_name, before, after) => {
  expect(valueLosses(before, after)).toEqual([])
})

test('a shown result, and a value that a Primitive node only mirrors, are not lost', () => {
  const workflow = graph(
    [
      node(1, 'PrimitiveNode', { value: '1080p' }),
      node(2, 'Video', { resolution: '1080p' }, ['size']),
      node(3, 'GetImageSize', { text: 'width: 64' })
    ],
    [[1, 2]]
  )
  const pair = edited(workflow, (copy) => {
    for (const id of [1, 3]) setValues(nodeIn(copy, id), {})
  })
  expect(lossesOf(...pair)).toEqual([])
})

test('a value that gives way to the one that the file has under its name is not lost', () => {
  const after = graph([node(1, 'Load', { image: 'dog.png' })])
  const before = structuredClone(after)
  before.nodes[0].widgets_values = ['rose.png', 2]
  expect(lossesOf(named(before), named(after))).toEqual(['value Load 2'])
})

test('a Primitive node whose link gives way to a subgraph input has lost nothing', () => {
  const fedBy = (...links: number[][]) => {
    const nodes = [node(1, 'PrimitiveNode'), node(2, 'Scale', {}, ['by'])]
    const subgraphs = [subgraph(ids.inner, 'Upscale', nodes, links)]
    return named(
      graph([node(3, ids.inner)], [], { definitions: { subgraphs } })
    )
  }
  expect(lossesOf(fedBy([1, 2]), fedBy([-10, 2]))).toEqual([])
  expect(lossesOf(fedBy([1, 2]), fedBy())).toEqual(['link Scale by'])
})

test('a lost node stands for its links and values', () => {
  const pair = edited(textToImage(), (copy) => copy.nodes.splice(1, 1))
  expect(lossesOf(...pair)).toEqual(['node LoraLoader'])
})

test('a link is lost at any depth, but not when its input is renamed', () => {
  const cut = edited(nested(), (copy) => {
    nodeIn(innerOf(copy), 7).inputs[0].link = null
  })
  expect(lossesOf(...cut)).toEqual(['link Sharpen in'])
  const renamed = edited(textToImage(), (copy) => {
    nodeIn(copy, 4).inputs[0].name = 'images.image0'
  })
  expect(lossesOf(...renamed)).toEqual([])
})

test('a lost definition stands for all in it, and one without an instance is no loss', () => {
  const [before, after] = edited(nested(), (copy) => delete copy.definitions)
  expect(lossesOf(before, after)).toEqual([
    'subgraph Finish',
    'subgraph Upscale'
  ])
  for (const { workflow } of [before, after]) workflow.nodes.splice(1, 2)
  expect(lossesOf(before, after)).toEqual([])
})

test('a Reroute node that becomes a plain link is no loss', () => {
  const [load, save] = [node(1, 'Load'), node(3, 'Save', {}, ['in'])]
  const direct = graph(structuredClone([load, save]), [[1, 3]])
  const apart = graph(structuredClone([load, save]))
  const rerouted = graph(
    [load, node(2, 'Reroute', {}, ['']), save],
    [
      [1, 2],
      [2, 3]
    ]
  )
  expect(lossesOf(named(rerouted), named(direct))).toEqual([])
  expect(lossesOf(named(rerouted), named(apart))).toEqual(['link Save in'])
})

test('the value of an instance is lost only if no node inside has it', () => {
  const withValue = (by: number) => {
    const workflow = nested()
    setValues(nodeIn(workflow, 2), { by })
    return named(workflow)
  }
  expect(lossesOf(withValue(2), named(nested()))).toEqual([])
  expect(lossesOf(withValue(4), named(nested()))).toEqual(['value Finish 4'])
})

test('a subgraph that contains itself does no harm', () => {
  const workflow = selfContaining()
  expect(nodeIn(innerOf(workflow), 8).type).toBe(ids.inner)
  expect(lossesOf(named(workflow), named(selfContaining()))).toEqual([])
})

test('a value that its pack has retired is no loss', () => {
  const [before, after] = [{ force_size: 'Custom Width' }, {}].map(
    (widgets_values) =>
      named(graph([{ id: 1, type: 'VHS_LoadVideo', widgets_values }]))
  )
  expect(lossesOf(before, after)).toEqual([])
  expect(valueLosses({ force_size: 'Custom Width' }, {})).toHaveLength(1)
})
