/** How rows and object values read, and are taken and restored, in each view. */
import { describe, expect, test, vi } from 'vitest'

import { inspect } from '@/history/restore/inspect'
import { withFreshNamedValues } from '@/history/restore/namedValues'
import { describeChange } from '@/history/views/compare/describeChange'
import { describeDifference } from '@/history/views/compare/describeDifference'
import { proposeValues } from '@/history/views/files/proposeValues'
import { changesToPart } from '@/history/views/runs/nodeParts'
import { pastValues } from '@/history/views/runs/pastValues'
import { formatSummary } from '@/history/wording/formatSummary'
import { applyChanges } from '@/workflow/apply/applyChanges'
import { summarize } from '@/workflow/describe/summary'
import { shownValues, valueText } from '@/workflow/describe/valueText'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import { widgetValuesOf } from '@/workflow/graph/widgets'

import { graph, named, node } from '../../workflow/support/build'
import { loras, valuesOf } from '../../workflow/support/rows'
import { version } from './tab/listed'

vi.mock('@/host/canvas/nodeTitles', () => ({ displayTitle: (title) => title }))

const KEY = 'sk-a1B2c3D4e5F6g7H8i9J0k1L2'

const one = (values, type = 'Node') => named(graph([node(1, type, values)]))
const labelled = (it) => widgetValuesOf(it, null, it.workflow.nodes[0])
const line = (change) => Object.values(describeChange(change)).join(' | ')
const summary = (before, after) => formatSummary(summarize(before, after))

test.each([
  [
    'beta 0.6',
    'beta 0.9',
    'beta: strength 0.6 → 0.9',
    'beta: strength | 0.6 | 0.9'
  ],
  ['beta', 'beta, delta', 'Added the LoRA delta'],
  ['alpha, beta', 'beta', 'Removed the LoRA alpha'],
  ['beta, gamma', 'gamma, beta', 'Moved the LoRA gamma to place 1'],
  ['beta', 'beta 1 off', 'Turned off the LoRA beta', 'beta: on | true | false'],
  [
    'beta',
    'delta',
    'Replaced the LoRA beta with delta',
    'delta: lora | styles/beta.safetensors | styles/delta.safetensors'
  ],
  ['', 'alpha, beta', 'Added 2 LoRAs', 'Added the LoRA alpha']
])('[%s] → [%s] reads "%s"', (from, to, inRow, inComparison = inRow) => {
  const [before, after] = [loras(from), loras(to)]
  expect(summary(before, after)).toBe(inRow)
  expect(line(diffWorkflows(before, after)[0])).toBe(inComparison)
})

test.each([
  [{ x: 0, y: 0 }, { x: 8, y: 0 }, 'area.x 0 → 8'],
  [{ at: { x: 0 } }, { at: { x: 8 } }, 'area.at.x 0 → 8'],
  [
    { path: [[0, 0]] },
    {
      path: [
        [0, 0],
        [1, 2]
      ]
    },
    'area.path (0, 0) → (0, 0), (1, 2)'
  ],
  [null, { x: 0, y: 4 }, 'area null → x 0, y 4'],
  [{ token: KEY, x: 0 }, { token: KEY, x: 8 }, 'area.x 0 → 8'],
  [{ password: 'open' }, { password: 'sesame' }, 'area.password ••• → •••'],
  [null, { password: 'sesame' }, 'area null → •••']
])('the object %j → %j', (from, to, text) => {
  expect(summary(one({ area: from }), one({ area: to }))).toBe(`Node: ${text}`)
})

test('a secret shows in no notice, in no whole object and as no row’s name', () => {
  const notices = (before, after) =>
    diffWorkflows(one(before), one(after)).map(describeDifference)
  expect([
    ...notices({ login: { password: 'open' } }, { login: { password: '' } }),
    ...notices({ login: { password: 'open' } }, { login: null }),
    ...notices({ line_1: { text: `${'so '.repeat(9)}${KEY}` } }, {})
  ]).toEqual([
    'Node: login.password is (empty), not •••',
    'Node: login is null, not password •••',
    'Node: Removed the row •••'
  ])
})

test('a row of text is edited in its place, and the excerpt shows where', () => {
  const start = 'a very long line about the garden and the'
  const lines = (animal, weight) =>
    one({ line_1: { text: `${start} ${animal}`, weight } })
  expect(summary(lines('cat', 1), lines('dog', 2))).toMatch(
    /^Changed the row …cat to …dog; a very long .*: weight 1 → 2$/
  )
})

test("a Set's new name reads as one change", () => {
  const pair = (name) =>
    named(
      graph(
        ['Set', 'Get'].map((kind, at) => ({
          ...node(at + 1, `${kind}Node`, { Constant: name }),
          title: `${kind}_${name}`
        }))
      )
    )
  expect(summary(pair('a'), pair('b'))).toBe('Set_b: Constant a → b')
})

test('the picture shows rows by name, without their frame', () => {
  expect(
    shownValues(labelled(loras('beta 0.6'))).map(
      ({ name, value }) => `${name}: ${valueText(value)}`
    )
  ).toEqual(['beta: on true, strength 0.6'])
})

test('the picture leaves out buttons', () => {
  const values = labelled(one({ seed: 5, Randomize: null }))
  expect(shownValues(values)).toEqual([{ name: 'seed', value: 5 }])
})

test.each([
  [
    'beta 0.9, gamma, delta',
    'beta 0.6, gamma',
    ['beta: strength | 0.6 | 0.9', 'Added the LoRA delta']
  ],
  ['delta', '', ['Added the LoRA delta']],
  ['', 'beta', ['Removed the LoRA beta']]
])('values are taken from a file with [%s] into [%s]', (inFile, own, lines) => {
  for (const file of [loras(inFile), loras(inFile, null)]) {
    const canvas = loras(own, [2, 3])
    const { changes, leftovers } = proposeValues(file, canvas)
    expect([changes.map(line), leftovers]).toEqual([lines, []])
    const { result } = applyChanges(canvas, changes)
    expect(valuesOf(result)).toEqual(valuesOf(file))
  }
})

test('a file without values takes no rows away', () => {
  const file = loras('', null)
  delete file.workflow.nodes[0].widgets_values
  expect(proposeValues(file, loras('beta')).changes).toEqual([])
})

test.each([
  [
    'VHS_VideoCombine',
    { format: 'gif', pingpong: true },
    { format: 'h264', crf: 30, pingpong: true }
  ],
  [
    'Resize',
    { mode: 'fit', 'mode.size': 1, by: 2 },
    { mode: 'pad', 'mode.edge': 3, by: 2 }
  ]
])('a choice of %s is taken with its widgets', (type, ...values) => {
  for (const [canvas, file] of [values, values.toReversed()]) {
    const { changes, leftovers } = proposeValues(
      one(file, type),
      one(canvas, type)
    )
    const { result } = applyChanges(one(canvas, type), changes)
    expect([valuesOf(result), leftovers]).toEqual([Object.values(file), []])
  }
})

describe('a restore', () => {
  const check = (meant, canvas) => {
    const { corrections, differences } = inspect(meant, canvas, () => [])
    return {
      set: corrections.map(({ address, value }) => [address.name, value.lora]),
      differences: differences.map(line)
    }
  }

  test('sets nothing in rows that were renumbered and filled in', () => {
    const canvas = loras('beta, gamma')
    for (const row of valuesOf(canvas).slice(2, 4)) row.strengthTwo = null
    expect(check(loras('beta, gamma', [2, 3]), canvas)).toEqual({
      set: [],
      differences: []
    })
  })

  test('sets a row by its place, and only names one that is missing', () => {
    const meant = loras('beta, gamma', [2, 3])
    expect(check(meant, loras('beta, beta')).set).toEqual([
      ['lora_2', 'styles/gamma.safetensors']
    ])
    expect(check(meant, loras('gamma'))).toEqual({
      set: [],
      differences: ['Removed the LoRA beta']
    })
  })

  test('gives the host no rows by name', () => {
    const meant = loras('beta', [2])
    meant.workflow.nodes[0].widgets_values_named = { lora_2: {} }
    expect(withFreshNamedValues(meant).nodes[0]).not.toHaveProperty(
      'widgets_values_named'
    )
  })
})

describe("a node's history", () => {
  function listed(current, ...earlier) {
    const stored = earlier.map((workflow, at) => ({
      versionId: `v${at}`,
      values: Object.fromEntries(
        labelled(workflow).map(({ name, value }) => [name, value])
      )
    }))
    const versions = stored.map(({ versionId }) => version(versionId))
    return pastValues({
      current: labelled(current),
      stored,
      versions,
      runs: []
    }).map(({ name, values }) => [
      name,
      ...values.map((it) => valueText(it.value))
    ])
  }

  function restored(current, past, part) {
    const place = {
      graph: null,
      node: '1',
      nodeType: past.workflow.nodes[0].type
    }
    const changes = changesToPart(
      place,
      labelled(current),
      labelled(past),
      part
    )
    return valuesOf(applyChanges(current, changes).result)
  }

  const [now, then] = [
    loras('beta 0.9, gamma 2'),
    loras('alpha 3, beta 0.6, gamma 1')
  ]

  test('follows each row by what it holds', () => {
    expect(listed(now, loras('beta 0.9, gamma 2', [2, 3]), then)).toEqual([
      ['LoRAs', 'beta, gamma', 'alpha, beta, gamma'],
      ['beta: strength', '0.9', '0.6'],
      ['gamma: strength', '2', '1']
    ])
    expect(listed(loras(''), now)).toEqual([['LoRAs', '', 'beta, gamma']])
  })

  test.each([
    ['beta: strength', 'beta 0.6, gamma 2'],
    ['LoRAs', 'alpha 3, beta 0.9, gamma 2']
  ])('restores %s alone', (part, expected) => {
    expect(restored(now, then, part)).toEqual(valuesOf(loras(expected)))
  })

  test('lists and restores an object member by member', () => {
    const [a, b] = [
      one({ area: { x: 1, y: 1 } }),
      one({ area: { x: 0, y: 0 } })
    ]
    expect(listed(a, b)).toEqual([
      ['area.x', '1', '0'],
      ['area.y', '1', '0']
    ])
    expect(restored(a, b, 'area.y')).toEqual([{ x: 1, y: 0 }])
  })

  test('restores a choice with the values that it had', () => {
    const video = (format, crf) => one({ format, crf }, 'VHS_VideoCombine')
    const [a, b] = [video('h265', 22), video('h264', 30)]
    expect(restored(a, b, 'format')).toEqual(['h264', 30])
    expect(restored(a, b, 'crf')).toEqual(['h265', 30])
  })
})
