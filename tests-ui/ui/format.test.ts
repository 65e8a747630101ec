import { afterEach, expect, test } from 'vitest'

import { formatBytes, formatDay } from '@/ui/format'
import { locale } from '@/ui/i18n'

const now = new Date(2026, 2, 10, 0, 5).getTime()

afterEach(() => {
  locale.value = 'en'
})

test('days are counted by the calendar, not in steps of 24 hours', () => {
  expect(formatDay(new Date(2026, 2, 10, 0, 0).getTime(), now)).toBe('Today')
  expect(formatDay(new Date(2026, 2, 9, 23, 59).getTime(), now)).toBe(
    'Yesterday'
  )
  expect(formatDay(new Date(2026, 2, 8, 23, 59).getTime(), now)).toMatch(/^Sun/)
})

test('only a day of another year shows its year', () => {
  expect(formatDay(new Date(2026, 0, 1).getTime(), now)).not.toContain('2026')
  expect(formatDay(new Date(2025, 11, 31).getTime(), now)).toContain('2025')
})

test('days follow the language', () => {
  locale.value = 'zh'
  expect(formatDay(now, now)).toBe('今天')
})

test.each([
  [0, '0 B'],
  [999, '999 B'],
  [1_250, '1.3 kB'],
  [999_990, '1 MB'],
  [2.5e12, '2,500 GB']
])('%d bytes are %s', (bytes, text) => {
  expect(formatBytes(bytes)).toBe(text)
})
