import { expect, test } from 'vitest'

import { formatSummary } from '@/history/wording/formatSummary'
import { summarize } from '@/workflow/describe/summary'

import {
  edited,
  graph,
  innerOf,
  named,
  nested,
  node,
  nodeIn,
  setValue,
  textToImage
} from '../../workflow/support/build'
import { connect, disconnect } from '../../workflow/support/rawGraph'

test.each([
  [
    'edit',
    'KSampler: cfg 7 → 4.5',
    (w) => setValue(nodeIn(w, 3), 'cfg', 4.500000000000001)
  ],
  ['seed', 'KSampler: seed 1 → 2', (w) => setValue(nodeIn(w, 3), 'seed', 2)],
  [
    'edit',
    'Bypassed LoraLoader',
    (w) => Object.assign(nodeIn(w, 2), { mode: 4, pos: [0, 9] })
  ],
  [
    'edit',
    'SaveImage: disconnected images',
    (w) => disconnect(w, (link) => link.target_id === 4)
  ],
  [
    'edit',
    'Named a node “{a} <b> | @:x”',
    (w) => (nodeIn(w, 1).title = '{a} <b> | @:x')
  ],
  ['layout', 'Moved 5 nodes', (w) => w.nodes.forEach((one) => one.pos[1]++)],
  ['edit', 'Removed 4 nodes', (w) => Object.assign(w, graph(w.nodes.slice(4)))],
  ['none', 'No changes', (w) => w.nodes.reverse()],
  ['replaced', 'Cleared the workflow', (w) => Object.assign(w, graph([]))],
  [
    'replaced',
    'Replaced the workflow, now 7 nodes',
    (w) => Object.assign(w, nested())
  ]
])('%s: %s', (scope, text, edit) => {
  const summary = summarize(...edited(textToImage(), edit))
  expect([summary.scope, formatSummary(summary)]).toEqual([scope, text])
})

test('new nodes are counted without their links, and say where they are', () => {
  const sides = edited(nested(), (workflow) => {
    innerOf(workflow).nodes.push(...[11, 12, 13].map((id) => node(id, 'Blur')))
    connect(innerOf(workflow), 900, [11, 0], [7, 0])
  })
  expect(formatSummary(summarize(...sides))).toBe('Added 3 nodes in Upscale')
})

test.each([
  ['Moved 2 nodes into the subgraph Look', [1, 2], [1, 2]],
  ['Moved 1 node into the subgraph Look; Removed Blur', [1], [1, 2]],
  ['Added the subgraph Look; Removed Blur', [20], [1]],
  ['Added the subgraph Look', [1], []]
])('a new subgraph reads as what the user did: %s', (text, inside, gone) => {
  const types = ['Blur', 'Blur', 'Load', 'Scale', 'Save']
  const before = graph(types.map((type, at) => node(at + 1, type)))
  const sides = edited(before, (workflow) => {
    const nodes = inside.map((id) => node(id, 'Blur'))
    workflow.definitions = {
      subgraphs: [{ id: 'look', name: 'Look', nodes, links: [] }]
    }
    workflow.nodes = workflow.nodes.filter(({ id }) => !gone.includes(id))
    workflow.nodes.push(node(9, 'look'))
  })
  expect(formatSummary(summarize(...sides))).toBe(text)
})

test('a long prompt is quoted only where it differs', () => {
  const prompt = (animal) =>
    named(
      graph([
        node(1, 'Text', {
          text: `${'very '.repeat(900)}fluffy ${animal}, soft light`
        })
      ])
    )
  expect(formatSummary(summarize(prompt('cat'), prompt('cow')))).toBe(
    'Text: text …cat… → …cow…'
  )
})

test.each([
  ['a red fox.', 'a red fox. At night.', 'Added “At night.” to text of Text'],
  ['a red fox', 'a red fox, rain', 'Added “rain” to text of Text'],
  ['a cat in fog', 'a cute cat in fog', 'Added “cute” to text of Text'],
  ['a cat in fog', 'an old a cat in fog', 'Added “an old” to text of Text'],
  ['hd, a red fox', 'a red fox', 'Removed “hd” from text of Text'],
  ['一只猫', '一只可爱的猫', 'Added “可爱的” to text of Text'],
  ['a red fox 😀', 'a red fox 😁 😀', 'Added “😁” to text of Text'],
  ['a red fox', 'a red foxes', 'Text: text a red fox → a red foxes'],
  ['a red fox', 'a red fox,', 'Text: text a red fox → a red fox,'],
  ['euler', 'euler a', 'Text: text euler → euler a']
])('from "%s" to "%s" reads: %s', (before, after, wording) => {
  const prompt = (text) => named(graph([node(1, 'Text', { text })]))
  expect(formatSummary(summarize(prompt(before), prompt(after)))).toBe(wording)
})

test('a summary stays small however much changed', () => {
  const values = (text) =>
    named(
      graph(
        Array.from({ length: 200 }, (_, id) =>
          node(id, 'N', { v: text.repeat(999) })
        )
      )
    )
  const summary = summarize(values('a'), values('b'))
  expect(summary.more).toBe(197)
  expect(JSON.stringify(summary).length).toBeLessThan(700)
})

test.each([
  ['api_key', 'hunter2', 'hunter2'],
  ['text', `${'word '.repeat(5)}sk-${'Ab1'.repeat(16)}`, 'Ab1'],
  ['options', { token: 'Ab1'.repeat(8) }, 'Ab1']
])(
  'no part of a secret in %s is stored, coming or going',
  (name, value, part) => {
    const sides = ['', value].map((held) =>
      named(graph([node(1, 'N', { [name]: held })]))
    )
    for (const summary of [
      summarize(...sides),
      summarize(...sides.toReversed())
    ]) {
      expect(summary.items).toMatchObject([{ field: name }])
      expect(JSON.stringify(summary)).not.toContain(part)
    }
  }
)
