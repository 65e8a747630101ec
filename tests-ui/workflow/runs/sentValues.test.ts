import { expect, test } from 'vitest'

import { seedsOf, withSeedsOf } from '@/workflow/runs/sentValues'

import { graph, ids, named, node, subgraph } from '../support/build'

const promptOf = (inputs) => ({ inputs: new Map(Object.entries(inputs)) })

const firstValues = ({ nodes }) => nodes.map((it) => it.widgets_values[0])

test('seeds are those that reached the server, typed or linked, to the digit', () => {
  const prompt = promptOf({
    1: { seed: 18446744073709551615n, steps: 20 },
    '4:2': { noise_seed: ['3', 0] },
    3: { value: 42 },
    5: { seed: 42, last_seed: 41 },
    6: { seed: ['missing', 0], seedling: 9 }
  })
  expect(seedsOf(prompt).sort()).toEqual(['18446744073709551615', '42'])
})

test('a seed goes to its widget and its primitive, and no other number does', () => {
  const workflow = graph(
    [
      node(1, 'PrimitiveNode', { value: 1 }),
      node(2, 'Sampler', { seed: 1 }, ['seed']),
      node(3, 'easy globalSeed', { value: 1 }),
      node(4, 'Scale', { value: 1 }),
      node(5, 'Sampler', { seed: 1 }, ['seed'])
    ],
    [
      [1, 2],
      [4, 5]
    ]
  )
  const [seed, value] = [{ seed: 9 }, { value: 9 }]
  const prompt = promptOf({ 2: seed, 3: value, 4: value, 5: seed })
  const result = withSeedsOf(prompt, named(workflow)).workflow
  expect(firstValues(result)).toEqual([9, 9, 9, 1, 1])
  expect(result.nodes[1].widgets_values_named).toEqual(seed)
  expect(firstValues(workflow)).toEqual([1, 1, 1, 1, 1])
})

test('a promoted seed goes to its own instance', () => {
  const sampler = node(3, 'Sampler', { seed: 1 }, ['seed'])
  const inner = subgraph(ids.inner, 'Sample', [sampler], [[-10, 3]], ['seed'])
  const instances = [1, 2].map((id) => node(id, ids.inner, { seed: 5 }))
  const workflow = graph(instances, [], { definitions: { subgraphs: [inner] } })
  const prompt = promptOf({ '1:3': { seed: 5 }, '2:3': { seed: 9 } })
  const result = withSeedsOf(prompt, named(workflow)).workflow
  expect(firstValues(result)).toEqual([5, 9])
  expect(firstValues(result.definitions.subgraphs[0])).toEqual([1])
})
