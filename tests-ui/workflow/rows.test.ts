import { describe, expect, test } from 'vitest'

import { applyChanges } from '@/workflow/apply/applyChanges'
import { canonicalForm } from '@/workflow/diff/canonical'
import { diffWorkflows, invertChanges } from '@/workflow/diff/diffWorkflows'

import { graph, named, node } from './support/build'
import { randomSource } from './support/randomEdits'
import { loras, valuesOf } from './support/rows'

const brief = ({ kind, field, member = [] }) =>
  [kind, field, ...member].join(' ')

describe('comparing', () => {
  test.each([
    ['a, b, c', 'b, c', ['row-removed a']],
    ['a, b', 'a, b, d', ['row-added d']],
    ['', 'a', ['row-added a']],
    ['a, b, c', 'a, c, b', ['row-moved c']],
    ['a, b, c', 'b, c, a', ['row-moved a']],
    ['a, b 0.6', 'b 0.9', ['row-removed a', 'value b strength']],
    ['a, b', 'a, b 2 off', ['value b on', 'value b strength']],
    ['a, b, c', 'a, d, c', ['value d lora']],
    ['a, b 2', 'a, d 3', ['row-removed b', 'row-added d']],
    ['a, a', 'a 2, a', ['value a (1) strength']],
    ['a, b, a', 'b, a', ['row-removed a (1)']],
    ['a 1, a 2', 'a 2, a 1', ['row-moved a (1)']],
    [
      'a 1, a 2',
      'a 3',
      ['row-removed a (1)', 'row-removed a (2)', 'row-added a']
    ]
  ])('[%s] with [%s]', (before, after, expected) => {
    for (const numbers of [undefined, [7, 3, 5], null]) {
      const changes = diffWorkflows(loras(before, numbers), loras(after))
      expect(changes.map(brief)).toEqual(expected)
    }
  })

  test('what a load does to rows is no change, and an order is', () => {
    const [edited, loaded] = [loras('b, c', [2, 3]), loras('b, c')]
    valuesOf(loaded)[2].strengthTwo = null
    expect(diffWorkflows(edited, loaded)).toEqual([])
    expect(canonicalForm(edited)).toEqual(canonicalForm(loaded))
    expect(canonicalForm(loras('c, b', [3, 2]))).not.toEqual(
      canonicalForm(edited)
    )
  })

  test('an older file has null for a divider', () => {
    const file = loras('a', null)
    valuesOf(file)[0] = null
    expect(diffWorkflows(file, loras('a'))).toEqual([])
  })

  test.each([
    ['row-removed a cat', { line_1: { text: 'a cat', weight: 1 } }],
    ['row-removed ink', { slot_4: { file: 'ink.ckpt', weight: 1 } }],
    ['value crop_1', { crop_1: { x: 0, y: 0 } }],
    ['value options', { options: { name: 'fast' } }]
  ])("another pack's object: %s", (expected, values) => {
    const [before, after] = [{ ...values, steps: 1 }, { steps: 1 }].map((it) =>
      named(graph([node(1, 'Other', it)]))
    )
    expect(diffWorkflows(before, after).map(brief)).toEqual([expected])
  })
})

/** Reverts the change from `before` to `after` on a third state. */
function revert(before: string, after: string, canvas: string) {
  const steps = invertChanges(diffWorkflows(loras(before), loras(after)))
  return applyChanges(loras(canvas), steps)
}

describe('reverting on a canvas whose rows have changed since', () => {
  test.each([
    ['a, b 0.6, c', 'a, b 0.9, c', 'b 0.9, c', 'b 0.6, c'],
    ['a, b 0.6', 'a, b 0.9', 'b 0.7 off, a', 'b 0.6 off, a'],
    ['a, b, c', 'a, c', 'd, a 2, c', 'd, a 2, b, c'],
    ['a', '', '', 'a'],
    ['a', 'a, b', 'b 2, c', 'c'],
    ['a, b, c', 'a, c, b', 'c, b, d', 'b, c, d'],
    ['a 1, a 2', 'a 1, a 3', 'a 3, b', 'a 2, b'],
    // It has been done by hand.
    ['a, b', 'a', 'b, a', 'b, a'],
    ['a', 'a, b', 'a, c', 'a, c']
  ])('[%s] → [%s] on [%s]', (before, after, canvas, expected) => {
    const { result, skipped } = revert(before, after, canvas)
    expect(skipped).toEqual([])
    expect(valuesOf(result)).toEqual(valuesOf(loras(expected)))
  })

  test.each([
    ['gone', 'a, b 0.6', 'a, b 0.9', 'a, c 0.9'],
    ['unsure', 'b 0.6', 'b 0.9', 'b 0.7, b 0.8'],
    ['unsure', 'b 0.6', 'b 0.9', 'b 0.9, b 0.9'],
    ['unsure', 'a 1', 'a 1, a 2', 'a 3'],
    ['unsure', 'a, b 1', 'a', 'a, b 2']
  ])('%s: [%s] → [%s] on [%s]', (reason, before, after, canvas) => {
    const { result, skipped, unsure } = revert(before, after, canvas)
    expect(skipped).toHaveLength(1)
    expect(unsure).toEqual(reason === 'unsure' ? skipped : [])
    expect(valuesOf(result)).toEqual(valuesOf(loras(canvas)))
  })
})

describe('random lists, with namesakes', () => {
  const random = randomSource(17)
  const list = () =>
    Array.from(
      { length: random.below(6) },
      () => `${random.pick([...'abcde'])} ${random.below(3)}`
    ).join()
  const cases = Array.from({ length: 200 }, () => [list(), list()])

  test('all changes turn either side into the other', () => {
    for (const texts of cases) {
      const [before, after] = texts.map((text) => loras(text))
      const changes = diffWorkflows(before, after)
      expect(new Set(changes.map(({ id }) => id)).size).toBe(changes.length)
      for (const [from, to, steps] of [
        [before, after, changes],
        [after, before, invertChanges(changes)]
      ]) {
        const { result } = applyChanges(from, steps)
        expect(valuesOf(result), texts.join(' → ')).toEqual(valuesOf(to))
        expect(canonicalForm(result)).toEqual(canonicalForm(to))
      }
    }
  })

  test('one change leaves all other rows as they are, in their order', () => {
    const rowsOf = (workflow) => valuesOf(workflow).slice(2, -2)
    for (const texts of cases) {
      const [before, after] = texts.map((text) => loras(text))
      for (const step of invertChanges(diffWorkflows(before, after))) {
        const others = rowsOf(after).toSpliced(step.index.before ?? Infinity, 1)
        const rows = rowsOf(applyChanges(after, [step]).result)
        const withoutOwn =
          step.kind === 'row-removed'
            ? [rows]
            : rows.map((_, at) => rows.toSpliced(at, 1))
        expect(withoutOwn, texts.join(' → ')).toContainEqual(others)
      }
    }
  })
})
