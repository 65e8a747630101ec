import { expect, test } from 'vitest'

import { applyChanges } from '@/workflow/apply/applyChanges'
import { withDependencies } from '@/workflow/diff/dependencies'
import { diffWorkflows, invertChanges } from '@/workflow/diff/diffWorkflows'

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
  subgraph,
  textToImage
} from '../support/build'
import { connect, danglingIn, disconnect, linksOf } from '../support/rawGraph'

const brief = (changes) =>
  changes.map(({ kind, node, field }) =>
    [kind, node, field].filter(Boolean).join(' ')
  )

const ends = (owner) =>
  linksOf(owner)
    .map((link) => `${link.origin_id}>${link.target_id}`)
    .sort()

function revert([before, after], isChosen) {
  const steps = invertChanges(diffWorkflows(before, after))
  const taken = withDependencies(steps.filter(isChosen), steps)
  return { taken, ...applyChanges(after, taken) }
}

test('one change is reverted, the others stay, and the target is left alone', () => {
  const sides = edited(textToImage(), (workflow) => {
    setValue(nodeIn(workflow, 3), 'cfg', 12)
    setValue(nodeIn(workflow, 3), 'seed', 5)
  })
  const untouched = structuredClone(sides[1])
  const { result } = revert(sides, ({ field }) => field === 'cfg')
  expect(nodeIn(result.workflow, 3)).toMatchObject({
    widgets_values: [5, 'randomize', 7],
    widgets_values_named: { seed: 5, cfg: 7 }
  })
  expect(sides[1]).toEqual(untouched)
})

test('taking out an inserted node takes along the link that closes the gap', () => {
  const sides = edited(textToImage(), (workflow) => {
    workflow.nodes.push(node(6, 'FreeU', {}, ['model']))
    connect(workflow, 901, [2, 0], [6, 0])
    connect(workflow, 902, [6, 0], [3, 0])
  })
  const { taken, result } = revert(sides, ({ kind }) => kind === 'node-removed')
  expect(brief(taken)).toEqual([
    'node-removed 6',
    'link 3 model',
    'link 6 model'
  ])
  expect(ends(result.workflow)).toEqual(['1>2', '2>3', '3>4', '5>3'])
})

test('a link needs its node, and the counters move past what came back', () => {
  const sides = edited(textToImage(), (workflow) => {
    disconnect(workflow, (link) => link.origin_id === 5)
    workflow.nodes.pop()
    workflow.last_node_id = 4
  })
  const { taken, result } = revert(sides, ({ kind }) => kind === 'link')
  expect(brief(taken)).toEqual(['node-added 5', 'link 3 positive'])
  expect(result.widgetNames[5]).toEqual(['text'])
  expect(result.workflow.last_node_id).toBe(5)
  expect(result.workflow.last_link_id).toBe(
    Math.max(...linksOf(result.workflow).map(({ id }) => id))
  )
})

test('a choice and the widgets that it shows go together', () => {
  const sides = edited(
    graph([
      node(1, 'Resize', {
        mode: 'size',
        'mode.w': 8,
        'mode.h': 9,
        method: 'area'
      })
    ]),
    (workflow) =>
      setValues(workflow.nodes[0], {
        mode: 'factor',
        'mode.by': 2,
        method: 'lanczos'
      })
  )
  const { result } = revert(sides, ({ field }) => field === 'mode')
  expect(result.workflow.nodes[0].widgets_values).toEqual([
    'size',
    8,
    9,
    'lanczos'
  ])
})

test('a promoted widget goes with its input, its inner link and each instance’s value', () => {
  const build = (inputs, values, links) =>
    named(
      graph([node(1, ids.inner, values), node(2, ids.inner, values)], [], {
        definitions: {
          subgraphs: [
            subgraph(
              ids.inner,
              'S',
              [node(3, 'N', { a: 0, b: 0 }, ['a', 'b'])],
              links,
              inputs
            )
          ]
        }
      })
    )
  const both = build(['a', 'b'], { a: 1, b: 2 }, [
    [-10, 3, 0, 0],
    [-10, 3, 1, 1]
  ])
  const one = build(['b'], { b: 2 }, [[-10, 3, 1, 0]])
  for (const sides of [
    [both, one],
    [one, both]
  ]) {
    const { taken, result } = revert(sides, (change) => change.node === '1')
    expect(brief(taken).sort()).toEqual([
      'input a',
      'link 3 a',
      'value 1 a',
      'value 2 a'
    ])
    expect(diffWorkflows(result, sides[0])).toEqual([])
    expect(nodeIn(result.workflow, 2).widgets_values).toEqual(
      nodeIn(sides[0].workflow, 2).widgets_values
    )
  }

  const swapped = build(['b', 'a'], { b: 2, a: 1 }, [
    [-10, 3, 0, 1],
    [-10, 3, 1, 0]
  ])
  const { taken, result } = revert([both, swapped], () => true)
  expect(brief(taken)).toEqual(['layout inputs'])
  expect(nodeIn(result.workflow, 1).widgets_values).toEqual([1, 2])
  expect(diffWorkflows(result, both)).toEqual([])
})

test('an instance brings back its definitions at every depth', () => {
  const sides = [named(nested()), named(graph([node(1, 'Load')]))]
  const { result, skipped } = revert(
    sides,
    ({ kind, node }) => kind === 'node-added' && node === '2'
  )
  expect(skipped).toEqual([])
  expect(innerOf(result.workflow).nodes).toHaveLength(2)
  expect(danglingIn(result.workflow)).toEqual([])
})

test('on a third workflow, values go by name, and nothing lands on a stranger', () => {
  const changes = diffWorkflows(
    ...edited(textToImage(), (workflow) => {
      setValue(nodeIn(workflow, 3), 'cfg', 12)
      setValue(nodeIn(workflow, 5), 'text', 'a dog')
      nodeIn(workflow, 2).mode = 4
    })
  )
  const third = graph([
    node(3, 'KSampler', { cfg: 1, seed: 2 }),
    node(5, 'Note', { text: 'mine' })
  ])
  const { result, skipped } = applyChanges(named(third), changes)
  expect(result.workflow.nodes.map((one) => one.widgets_values)).toEqual([
    [12, 2],
    ['mine']
  ])
  expect(brief(skipped)).toEqual(['mode 2', 'value 5 text'])
})

test('reroutes are layout, survive other changes, and go with their link', () => {
  const routed = textToImage()
  const [linkId] = routed.links[0]
  routed.extra = {
    reroutes: [{ id: 1, pos: [5, 5], linkIds: [linkId] }],
    linkExtensions: [{ id: linkId, parentId: 1 }],
    linkPresentation: { [linkId]: { hidden: true } }
  }
  const valueOnly = revert(
    edited(routed, (w) => setValue(nodeIn(w, 3), 'cfg', 1)),
    () => true
  )
  expect(valueOnly.result.workflow.extra).toEqual(routed.extra)

  const cut = edited(routed, (workflow) => {
    disconnect(workflow, ({ id }) => id === linkId)
    workflow.extra = {}
  })
  const [link, routing] = diffWorkflows(...cut)
  expect(routing).toMatchObject({ field: 'routing', layout: true })
  expect(applyChanges(cut[0], [link]).result.workflow.extra).toEqual({
    reroutes: [],
    linkExtensions: []
  })
  const { workflow } = revert(cut, () => true).result
  const [newId] = workflow.links.at(-1)
  expect(workflow.extra).toEqual({
    reroutes: [{ id: 1, pos: [5, 5], linkIds: [newId] }],
    linkExtensions: [{ id: newId, parentId: 1 }],
    linkPresentation: { [newId]: { hidden: true } }
  })
})

test('a property named __proto__ stays a property', () => {
  const [before, after] = edited(textToImage(), (workflow) => {
    nodeIn(workflow, 1).properties = JSON.parse('{"__proto__":{"x":1}}')
  })
  const { result } = applyChanges(before, diffWorkflows(before, after))
  expect(JSON.stringify(nodeIn(result.workflow, 1).properties)).toBe(
    '{"__proto__":{"x":1}}'
  )
})

test('reverting an added group leaves another of that title alone', () => {
  const group = (id, x) => ({ id, title: 'Group', bounding: [x, 0, 90, 90] })
  const withGroups = (...groups) => named(graph([], [], { groups }))
  const added = withGroups(group(1, 0), group(2, 200))
  const steps = invertChanges(diffWorkflows(withGroups(group(1, 0)), added))
  expect(applyChanges(added, steps).result.workflow.groups).toEqual([
    group(1, 0)
  ])
  const { result, skipped } = applyChanges(withGroups(group(1, 0)), steps)
  expect([result.workflow.groups, skipped]).toEqual([[group(1, 0)], steps])
})
