import { beforeEach, expect, test, vi } from 'vitest'

import { PendingEdit } from '@/history/capture/pendingEdit'

const state = (value: number, type = 'KSampler') => ({
  workflow: { id: 'graph', nodes: [{ id: 1, type, widgets_values: [value] }] },
  widgetNames: {}
})

let written, pending
beforeEach(() => {
  vi.useFakeTimers()
  written = []
  pending = new PendingEdit(
    () => 3000,
    (edit) => written.push(edit)
  )
  return () => vi.useRealTimers()
})

test('edits within the delay become one, and leave no timer behind', () => {
  pending.reported('A', state(1))
  vi.advanceTimersByTime(2999)
  pending.reported('A', state(2))
  vi.advanceTimersByTime(2999)
  expect(written).toEqual([])
  vi.advanceTimersByTime(1)
  expect(written).toEqual([{ tab: 'A', reported: state(2), isTyped: false }])
  expect(vi.getTimerCount()).toBe(0)
})

test('steady typing is written every 30 seconds', () => {
  const counts = []
  for (let second = 1; second <= 60; second++) {
    pending.typed('A')
    vi.advanceTimersByTime(1000)
    counts[second] = written.length
  }
  expect([counts[29], counts[30], counts[59], counts[60]]).toEqual([0, 1, 1, 2])
})

test("another tab's edit, or a replacement, does not bury the pending one", () => {
  pending.reported('A', state(1))
  pending.reported('B', state(2))
  pending.typed('B')
  pending.reported('B', state(3, 'Another graph'))
  expect(written).toEqual([
    { tab: 'A', reported: state(1), isTyped: false },
    { tab: 'B', reported: state(2), isTyped: false }
  ])
})
