import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { nextTick, ref } from 'vue'

import { takenWith, toggled } from '@/history/views/compare/choice'
import { compare } from '@/history/views/compare/comparison'
import { changeName } from '@/history/views/compare/describeChange'
import {
  drawComparison,
  graphToShow
} from '@/history/views/compare/picture/marking'
import { sectionsOf } from '@/history/views/compare/sections'
import { wordDiff } from '@/history/views/compare/wordDiff'
import { usePreview } from '@/history/views/timeline/usePreview'
import { workflowModel } from '@/workflow/graph/model'

import {
  edited,
  ids,
  innerOf,
  named,
  nested,
  node,
  nodeIn,
  selfContaining,
  setValue,
  textToImage
} from '../../../workflow/support/build'
import { disconnect } from '../../../workflow/support/rawGraph'

const toCanvas = (sides, faultNodeId?) =>
  compare(
    { before: { kind: 'workflow' }, after: { kind: 'canvas' }, faultNodeId },
    ...sides
  )

function removeLora(workflow) {
  disconnect(workflow, (link) => link.origin_id === 2 || link.target_id === 2)
  workflow.nodes.splice(1, 1)
}

test('changes that feed the fault come first, nearest at the top, also behind a cut link', () => {
  const sides = edited(textToImage(), (workflow) => {
    setValue(nodeIn(workflow, 1), 'ckpt_name', 'other.safetensors')
    disconnect(workflow, (link) => link.target_id === 2)
    Object.assign(nodeIn(workflow, 3), { title: 'Mine', pos: [1, 1] })
    nodeIn(workflow, 4).mode = 2
  })
  const { changes, upstream } = toCanvas(sides, '3')
  expect(
    sectionsOf(changes, upstream).map(({ kind, changes }) => [
      kind,
      ...changes.map(changeName)
    ])
  ).toEqual([
    ['upstream', 'LoraLoader: model', 'CheckpointLoaderSimple: ckpt_name'],
    ['other', 'Mine: Title', 'SaveImage: Mode'],
    ['layout', 'Mine: Position']
  ])
})

test('a node comes back with its links, and unticking it drops them', () => {
  const { steps } = toCanvas(edited(textToImage(), removeLora))
  const [lora, link] = steps
  expect(takenWith([lora.id], steps).map(({ kind }) => kind)).toEqual([
    'node-added',
    'link',
    'link'
  ])
  const ticked = toggled(new Set(), link.id, steps)
  expect(ticked).toEqual(new Set([lora.id, link.id]))
  expect(toggled(ticked, link.id, steps)).toEqual(new Set([lora.id]))
  expect(toggled(ticked, lora.id, steps)).toEqual(new Set())
})

function marks(sides, graphId) {
  const { before, after, changes } = toCanvas(sides)
  const { nodes } = drawComparison(
    workflowModel(before),
    workflowModel(after),
    changes,
    graphId
  )
  return Object.fromEntries(
    nodes.filter(({ mark }) => mark).map(({ id, mark }) => [id, mark])
  )
}

test('the picture marks each node by what happened to it', () => {
  const sides = edited(textToImage(), (workflow) => {
    removeLora(workflow)
    workflow.nodes.push(node(6, 'Note'))
    nodeIn(workflow, 5).pos[1] = 400
  })
  expect(marks(sides, null)).toEqual({
    2: 'removed',
    3: 'changed',
    5: 'moved',
    6: 'added'
  })
})

test('the picture marks every instance around a change, also in a loop', () => {
  const sides = edited(selfContaining(), (workflow) =>
    setValue(nodeIn(innerOf(workflow), 6), 'by', 4)
  )
  expect(marks(sides, null)).toEqual({ 2: 'changed', 3: 'changed' })
  expect(marks(sides, ids.inner)).toEqual({
    6: 'changed',
    8: 'changed',
    9: 'changed'
  })
})

test('text differs by words and phrases, and Chinese by characters', () => {
  const show = (before, after) =>
    wordDiff(before, after)
      .map(
        ({ kind, text }) =>
          ({ same: text, added: `[+${text}]`, removed: `[-${text}]` })[kind]
      )
      .join('')
  expect(show('a black cat, asleep', 'a brown dog, asleep')).toBe(
    'a [-black cat][+brown dog], asleep'
  )
  expect(show('一只黑猫', '一只白猫')).toBe('一只[-黑][+白]猫')
})

test('the parts of a text difference give back both texts', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'b', ' ', '\n', ',', '猫', '😀'),
    maxLength: 40
  })
  fc.assert(
    fc.property(text, text, (before, after) => {
      const without = (left) =>
        wordDiff(before, after)
          .filter(({ kind }) => kind !== left)
          .map((part) => part.text)
          .join('')
      expect([without('added'), without('removed')]).toEqual([before, after])
    }),
    { seed: 1 }
  )
})

test('scrubbing reads only the first and the latest position', async () => {
  let release
  const gate = new Promise((resolve) => (release = resolve))
  const read = vi.fn((id) => gate.then(() => named({ id, nodes: [] })))
  const id = ref('0')
  const preview = usePreview(id, ref(), read)
  await nextTick()
  for (const next of '123') {
    id.value = next
    await nextTick()
  }
  release()
  await vi.waitFor(() => expect(preview.value.named?.workflow.id).toBe('3'))
  expect(read.mock.calls.flat()).toEqual(['0', '3'])
})

test('the picture goes to the graph that has the changes, unless it shows some', () => {
  const shownFor = (edit, shown = null) =>
    graphToShow(toCanvas(edited(nested(), edit)).changes, shown)
  const mute = (graph) => (graph.nodes[0].mode = 2)
  const move = (graph) => graph.nodes.forEach(({ pos }) => pos[0]++)

  expect(shownFor((w) => [mute(innerOf(w)), move(w)])).toBe(ids.inner)
  expect(shownFor((w) => move(innerOf(w)))).toBe(ids.inner)
  expect(shownFor((w) => [mute(innerOf(w)), mute(w)])).toBe(null)
  expect(shownFor(mute, ids.inner)).toBe(null)
  expect(shownFor(() => {}, ids.inner)).toBe(ids.inner)
})
