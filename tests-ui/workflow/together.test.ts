import { describe, expect, test } from 'vitest'

import { applyChanges } from '@/workflow/apply/applyChanges'
import { withMirrors } from '@/workflow/apply/mirrors'
import { canonicalForm } from '@/workflow/diff/canonical'
import { withDependencies } from '@/workflow/diff/dependencies'
import { diffWorkflows, invertChanges } from '@/workflow/diff/diffWorkflows'

import { graph, ids, named, node, subgraph } from './support/build'
import { loras, valuesOf } from './support/rows'

const nameOf = ({ node, kind, field = kind, member = [] }) =>
  [`${node} ${field}`, ...member].join('.')

/** For each change, all that a revert of it takes, itself included. */
function revertedWith(before, after) {
  const steps = invertChanges(diffWorkflows(before, after))
  const sets = steps.map((step) =>
    withDependencies([step], steps).map(nameOf).sort().join(', ')
  )
  return [...new Set(sets)].sort()
}

const one = (type, values) => named(graph([node(1, type, values)]))

describe('a choice and the values that it brings', () => {
  const video = (values) => one('VHS_VideoCombine', values)
  const h264 = video({ frame_rate: 8, format: 'h264', crf: 30 })

  test.each([
    [{ frame_rate: 9, format: 'h265', crf: 22 }, ['1 crf, 1 format']],
    [{ frame_rate: 9, format: 'gif' }, ['1 crf, 1 format']],
    [{ frame_rate: 9, format: 'h264', crf: 22 }, ['1 crf']]
  ])('%o', (values, together) => {
    expect(revertedWith(h264, video(values))).toEqual([
      ...together,
      '1 frame_rate'
    ])
  })

  test('a widget that the host has renamed is the same one, and keeps its name', () => {
    const renamed = (crf) =>
      video({ frame_rate: 8, format: 'h264', 'crf#1': crf })
    expect(canonicalForm(renamed(30))).toEqual(canonicalForm(h264))
    const steps = diffWorkflows(renamed(22), h264)
    expect(steps.map(nameOf)).toEqual(['1 crf'])
    expect(applyChanges(renamed(22), steps).result.workflow).toMatchObject({
      nodes: renamed(30).workflow.nodes
    })
  })

  test("ComfyUI's own choices are known by their widgets' names", () => {
    expect(
      revertedWith(
        one('Resize', { mode: 'fit', 'mode.size': 1, steps: 1 }),
        one('Resize', { mode: 'pad', 'mode.size': 2, steps: 2 })
      )
    ).toEqual(['1 mode, 1 mode.size', '1 steps'])
  })

  test("a loader's second strength goes with the property that shows it", () => {
    const [single, separate] = [loras('a'), loras('a 2')]
    separate.workflow.nodes[0].properties['Show Strengths'] = 'Separate'
    valuesOf(separate)[2].strengthTwo = 1
    expect(revertedWith(single, separate)).toEqual([
      '1 Show Strengths, 1 a.strengthTwo',
      '1 a.strength'
    ])
  })
})

describe('the members of an object', () => {
  const crop = (area) => one('Crop', { area })

  test('are reverted one by one, also on a canvas that has changed since', () => {
    const [before, after] = [crop({ x: 0, y: 0 }), crop({ x: 1, y: 1 })]
    expect(revertedWith(before, after)).toEqual(['1 area.x', '1 area.y'])
    const [step] = invertChanges(diffWorkflows(before, after))
    const { result } = applyChanges(crop({ x: 5, y: 7 }), [step])
    expect(valuesOf(result)).toEqual([{ x: 0, y: 7 }])
    expect(applyChanges(crop(null), [step]).skipped).toEqual([step])
  })

  test('go together if it has changed its shape', () => {
    expect(
      revertedWith(crop({ is: 'box', x: 0 }), crop({ is: 'ring', r: 1 }))
    ).toEqual(['1 area.is, 1 area.r, 1 area.x'])
  })

  test('are reverted one by one in a property too', () => {
    const [before, after] = [undefined, { a: 1, b: 2 }].map((options) =>
      named(graph([{ ...node(1, 'Any'), properties: { options } }]))
    )
    const steps = invertChanges(diffWorkflows(before, after))
    const propertiesAfter = (some) =>
      applyChanges(after, some).result.workflow.nodes[0].properties
    expect(propertiesAfter(steps.slice(0, 1))).toEqual({ options: { b: 2 } })
    expect(propertiesAfter(steps)).toEqual({})
  })
})

/** Each node's first value, after `changes` and their mirrors. */
function firstValuesAfter(canvas, changes) {
  const { result } = applyChanges(canvas, withMirrors(canvas, changes))
  return result.workflow.nodes.map((it) => it.widgets_values[0])
}

describe('a primitive', () => {
  const sampler = (id, steps, cfg = 7) =>
    node(id, 'KSampler', { steps, cfg }, ['steps'])
  /** It feeds sampler 2 directly, and sampler 3 through a reroute. */
  const fed = (value, cfg) =>
    named(
      graph(
        [
          node(1, 'PrimitiveNode', { value }),
          sampler(2, value, cfg),
          sampler(3, value),
          node(4, 'Reroute', {}, [''])
        ],
        [
          [1, 2],
          [1, 4],
          [4, 3]
        ]
      )
    )
  const alone = (steps) => named(graph([sampler(2, steps)]))

  test('goes with its targets', () => {
    expect(revertedWith(fed(20, 7), fed(30, 4))).toEqual([
      '1 value, 2 steps, 3 steps',
      '2 cfg'
    ])
  })

  test('is disconnected with a value from before it was connected', () => {
    expect(revertedWith(alone(20), fed(30))).toContain('2 steps, 2 steps')
  })

  test('follows a value from a comparison that did not have it', () => {
    const changes = diffWorkflows(alone(30), alone(20))
    expect(firstValuesAfter(fed(30), changes)).toEqual([20, 20, 20, undefined])
  })
})

describe('a Set', () => {
  const setter = (id, name) => ({
    ...node(id, 'SetNode', { Constant: name }),
    title: `Set_${name}`,
    properties: { previousName: name }
  })
  const getter = (id, name) => ({
    ...node(id, 'GetNode', { Constant: name }),
    title: `Get_${name}`
  })
  const pair = (name, ...more) =>
    named(graph([setter(1, name), getter(2, name), ...more]))

  test('goes with its Gets, their titles and the name that it remembers', () => {
    expect(
      revertedWith(pair('a', getter(3, 'x')), pair('b', getter(3, 'y')))
    ).toEqual([
      '1 Constant, 1 previousName, 1 title, 2 Constant, 2 title',
      '3 Constant, 3 title'
    ])
  })

  test('takes along a Get that was added since, but not one of another Set', () => {
    const steps = invertChanges(diffWorkflows(pair('a'), pair('b')))
    const canvas = pair('b', getter(3, 'b'), getter(4, 'c'))
    const inner = subgraph(
      ids.inner,
      'Inner',
      [setter(5, 'b'), getter(6, 'b')],
      []
    )
    canvas.workflow.definitions = { subgraphs: [inner] }
    const { workflow } = applyChanges(canvas, withMirrors(canvas, steps)).result
    expect(
      [...workflow.nodes, ...workflow.definitions.subgraphs[0].nodes].map(
        ({ title, widgets_values }) => `${title} ${widgets_values}`
      )
    ).toEqual([
      'Set_a a',
      'Get_a a',
      'Get_a a',
      'Get_c c',
      'Set_b b',
      'Get_b b'
    ])
  })

  test('keeps its name when a Get is pointed elsewhere', () => {
    const pointed = named(graph([setter(1, 'a'), getter(2, 'c')]))
    const changes = diffWorkflows(pair('a'), pointed)
    expect(firstValuesAfter(pair('a'), changes)).toEqual(['a', 'c'])
  })
})
