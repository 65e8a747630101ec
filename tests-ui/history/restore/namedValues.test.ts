import { expect, test } from 'vitest'

import { withFreshNamedValues } from '@/history/restore/namedValues'

function refreshed(values, byName, names: string[] = []) {
  const node = { id: 1, widgets_values: values, widgets_values_named: byName }
  const named = { workflow: { nodes: [node] }, widgetNames: { 1: names } }
  return withFreshNamedValues(named).nodes[0].widgets_values_named
}

test('the list wins over a stale value by name, in a copy', () => {
  const byName = { seed: -1 }
  expect(refreshed([123], byName)).toEqual({ seed: 123 })
  expect(byName).toEqual({ seed: -1 })
})

test('a value stays whose place in the list is not known', () => {
  expect(refreshed([1, 2, 3], { a: 7, b: 8 })).toEqual({ a: 7, b: 8 })
  expect(refreshed([1, 2], { x: 2 }, ['x', 'x'])).toEqual({ x: 2 })
})
