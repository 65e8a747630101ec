import { expect, test, vi } from 'vitest'

import { describeDifference } from '@/history/views/compare/describeDifference'

vi.mock('@/host/canvas/nodeTitles', () => ({ displayTitle: (title) => title }))

const value = { kind: 'value', node: '1', title: 'Sized', path: [] }

test.each([
  [{ field: 'width', before: 640, after: 64 }, 'width is 64, not 640'],
  [{ field: 'steps', before: 30 }, 'steps was 30, and has no widget now'],
  [
    { field: 'api_key', before: 'sk-a1B2c3D4e5F6g7H8i9J0k1L2', after: '' },
    'api_key is (empty), not •••'
  ],
  [{ kind: 'node-removed', before: {} }, 'Node removed']
])('%o', (sides, text) => {
  expect(describeDifference({ ...value, ...sides })).toBe(`Sized: ${text}`)
})
