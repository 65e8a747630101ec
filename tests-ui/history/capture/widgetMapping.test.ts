import { expect, test } from 'vitest'

import { mapWidgetValues } from '@/history/capture/widgetMapping'

function map(then: string, now: string) {
  const names = then.split(' ')
  const widgets_values = names.map((name, index) => `${name}${index}`)
  const { workflow, unmatched } = mapWidgetValues(
    {
      workflow: { nodes: [{ id: 1, type: 'Node', widgets_values }] },
      widgetNames: { 1: names }
    },
    { 1: now.split(' ') },
    () => new Map([['new', 'default']])
  )
  return [workflow?.nodes[0].widgets_values.join(' '), unmatched]
}

test.each([
  ['unchanged', 'a b', 'a b', undefined, []],
  ['one appended', 'a b', 'a b new', undefined, []],
  ['one inserted', 'a b', 'a new b', 'a0 default b1', []],
  ['swapped', 'a b', 'b a', 'b1 a0', []],
  ['one removed', 'a b c', 'a c', 'a0 c2', ['Node: b']],
  ['one renamed', 'a b', 'a other', undefined, ['Node: b']],
  ['a name that repeats', 'a x b x', 'new a x b x', 'default a0 x1 b2 x3', []]
])('%s', (_, then, now, values, unmatched) => {
  expect(map(then, now)).toEqual([values, unmatched])
})
