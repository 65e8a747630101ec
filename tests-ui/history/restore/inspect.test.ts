import { describe, expect, test } from 'vitest'

import { inspect } from '@/history/restore/inspect'

import {
  edited,
  graph,
  ids,
  node,
  nodeIn,
  setValues,
  subgraph,
  textToImage
} from '../../workflow/support/build'

const withValues = (names: string, values: object, more = {}) => ({
  workflow: {
    nodes: [{ id: 1, type: 'Node', widgets_values: values, ...more }]
  },
  widgetNames: { 1: names.split(' ').filter(Boolean) }
})

/** `widgets` says, by name, how a live widget differs from an ordinary one. */
function check(meant, canvas, widgets = {}) {
  const values = canvas.workflow.nodes[0].widgets_values
  const { corrections, differences } = inspect(meant, canvas, () =>
    canvas.widgetNames[1].map((name, place) => ({
      name,
      value: values[place],
      isStored: true,
      isSent: true,
      accepts: () => true,
      readDefault: () => 'default',
      ...widgets[name]
    }))
  )
  return {
    set: corrections.map(
      ({ address, value }) =>
        `${address.name}${"'".repeat(address.occurrence)}=${value}`
    ),
    lost: differences
      .filter(({ after }) => after === undefined)
      .map(({ field, before }) => `${field}=${before}`),
    count: differences.length
  }
}

const EQUAL = { set: [], lost: [], count: 0 }

describe('a node has changed, and the host has dealt its values out by place', () => {
  test.each([
    ['unchanged', 'a b', 'a b', [], []],
    ['one appended', 'a b', 'a b new', [], []],
    ['one inserted', 'a b', 'a new b', ['new=default', 'b=b1'], []],
    ['swapped', 'a b', 'b a', ['b=b1', 'a=a0'], []],
    ['one removed', 'a b c', 'a c', ['c=c2'], ['b=b1']],
    ['one in the place of another', 'a b', 'a new', ['new=default'], ['b=b1']],
    [
      'a name that repeats',
      'a x b x',
      'new a x b x',
      ['new=default', 'a=a0', 'x=x1', 'b=b2', "x'=x3"],
      []
    ]
  ])('%s', (_, then, now, set, lost) => {
    const values = then.split(' ').map((name, place) => `${name}${place}`)
    const dealt = now.split(' ').map((_, place) => values[place] ?? 'default')
    expect(
      check(withValues(then, values), withValues(now, dealt))
    ).toMatchObject({ set, lost })
  })

  test('once the values are right, their order is no difference', () => {
    expect(
      check(
        withValues('a x b x', [1, 2, 3, 4]),
        withValues('new a x b x', [9, 1, 2, 3, 4])
      )
    ).toEqual(EQUAL)
  })

  test("another's value is named if the widget's own is not known", () => {
    expect(
      check(withValues('a', [1]), withValues('new a', [1, 1]), {
        new: { readDefault: () => undefined }
      })
    ).toEqual({ set: [], lost: [], count: 1 })
  })
})

test.each(['steps swap width height', ''])(
  'a gap for a button shifts no value, with the names "%s"',
  (names) => {
    const canvas = withValues('steps swap width height', [30, null, null, 640])
    expect(
      check(withValues(names, [30, null, 640, 480]), canvas, {
        swap: { isStored: false }
      }).set
    ).toEqual(['width=640', 'height=480'])
  }
)

describe('a list has taken the name of a number', () => {
  const list = { a: { accepts: (value) => typeof value === 'string' } }

  test('it gets a value of its own, and the number is named', () => {
    const meant = withValues('a', [5])
    expect(check(meant, withValues('a', [5]), list).set).toEqual(['a=default'])
    expect(check(meant, withValues('a', ['high']), list)).toEqual({
      ...EQUAL,
      count: 1
    })
  })

  test('a number that the list held already is restored as it was', () => {
    const inputs = [{ name: 'a', type: 'COMBO' }]
    const both = withValues('a', [5], { inputs })
    expect(check(both, both, list)).toEqual(EQUAL)
  })
})

test('values without names are never set, and those that are gone are named', () => {
  expect(
    check(withValues('', [30, 5, 640, 480]), withValues('a b c', [30, 5, 640]))
  ).toEqual({ set: [], lost: ['#4=480'], count: 1 })
})

test.each([
  [
    'rows that a load has renumbered',
    withValues('lora_2 lora_3', [{ lora: 'beta' }, { lora: 'gamma' }]),
    withValues('lora_1 lora_2', [{ lora: 'beta' }, { lora: 'gamma' }])
  ],
  [
    "a seed's control under another host's name",
    withValues('seed fixed', [1, 'randomize']),
    withValues('seed control', [1, 'randomize'])
  ],
  [
    'a blank value that is gone',
    withValues('a b', [1, '']),
    withValues('a', [1])
  ],
  [
    'a list that had no choices',
    withValues('a', [null]),
    withValues('a', ['x'])
  ],
  [
    'an integer that the host rounds',
    withValues('a', [2n ** 63n + 1n]),
    withValues('a', [2 ** 63])
  ],
  [
    'what a pack stamps on a node',
    withValues('a', [1], { properties: { ue: { version: '7.1', on: true } } }),
    withValues('a', [1], {
      properties: { ue: { version: '7.8', on: true, more: {} }, added: 1 }
    })
  ]
])('no difference: %s', (_, meant, canvas) => {
  expect(check(meant, canvas, { control: { isSent: false } })).toEqual(EQUAL)
})

test('a pack that stores by name keeps its own renaming, and may drop a button', () => {
  const meant = withValues('', { save_image: false, upload: 'image' })
  const canvas = withValues('', { save_output: false })
  const { corrections, differences } = inspect(meant, canvas, () =>
    ['save_output', 'upload'].map((name) => ({
      name,
      isStored: true,
      isSent: name !== 'upload',
      readDefault: () => true
    }))
  )
  expect(corrections).toEqual([])
  expect(differences.map(({ field }) => field)).toEqual(['save_image'])
})

test.each([
  [2, []],
  [3, ['by']]
])('a host that keeps the promoted value 2 inside, given %i', (by, fields) => {
  const inner = subgraph(
    ids.inner,
    'Upscale',
    [node(6, 'Scale', { by: 2 }, ['by'])],
    [[-10, 6]],
    ['by']
  )
  const workflow = graph([node(1, ids.inner, { by })], [], {
    definitions: { subgraphs: [inner] }
  })
  const [meant, canvas] = edited(workflow, (it) => setValues(nodeIn(it, 1), {}))
  const { differences } = inspect(meant, canvas, () => [])
  expect(differences.map(({ field }) => field)).toEqual(fields)
})

test('nodes, links, titles, modes and properties count, and layout does not', () => {
  const workflow = textToImage()
  nodeIn(workflow, 1).properties.limit = 3
  const [meant, canvas] = edited(workflow, (copy) => {
    copy.nodes = copy.nodes.filter(({ id }) => id !== 4)
    Object.assign(nodeIn(copy, 1), { title: 'Other', mode: 2, size: [9, 9] })
    nodeIn(copy, 1).properties.limit = 4
    nodeIn(copy, 2).inputs[0].link = null
  })
  const { differences } = inspect(meant, canvas, () => [])
  expect(differences.map(({ kind, node }) => `${kind} ${node}`).sort()).toEqual(
    ['link 2', 'link 4', 'mode 1', 'node-removed 4', 'property 1', 'title 1']
  )
})
