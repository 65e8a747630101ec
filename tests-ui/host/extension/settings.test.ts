import { expect, test } from 'vitest'

import { readSetting } from '@/host/extension/settings'

const delay = {
  id: 'Backtrail.Delay',
  defaultValue: 3,
  range: { min: 1, max: 30 }
}
const mode = { id: 'Backtrail.Mode', defaultValue: 'a', options: ['a', 'b'] }

test.each([
  [delay, 7, 7],
  [delay, 0, 1],
  [delay, 99, 30],
  [delay, null, 3],
  [delay, '7', 3],
  [mode, 'b', 'b'],
  [mode, 'c', 'a']
])('reads a stored value of %o: %o as %o', (spec, stored, expected) => {
  expect(readSetting(spec, stored)).toBe(expected)
})
