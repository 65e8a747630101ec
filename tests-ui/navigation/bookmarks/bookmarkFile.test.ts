import { expect, it } from 'vitest'

import {
  formatBookmarks,
  parseBookmarks,
  withBookmark,
  withName,
  withOwner
} from '@/navigation/bookmarks/bookmarkFile'

const mark = (name: string, workflow = 'a.json', more = {}) => ({
  name,
  place: { workflow, trail: [] },
  ...more
})

it('reads back what it wrote', () => {
  const bookmarks = [
    mark('<b>"été"'),
    mark('__proto__', 'b.json', { draft: 'id' })
  ]
  expect(parseBookmarks(formatBookmarks(bookmarks))).toEqual(bookmarks)
})

it.each([
  '',
  '{',
  '[]',
  '{"format":1}',
  '{"format":1,"bookmarks":[{"name":"x"}]}'
])('refuses the damaged file %j', (text) => {
  expect(() => parseBookmarks(text)).toThrow(/bookmarks\.json .* is damaged/)
})

it('refuses a newer format', () => {
  expect(() => parseBookmarks('{"format":2,"bookmarks":[]}')).toThrow(
    'newer Backtrail'
  )
})

it('moves a bookmark whose name is used again, and keeps its key', () => {
  const moved = mark('one')
  moved.place.view = { x: 1, y: 2, scale: 1 }
  const all = [mark('one', 'b.json'), mark('one'), mark('two')]
  expect(withBookmark(all, moved)).toEqual([all[0], moved, all[2]])
})

it('renames, but not onto another bookmark', () => {
  const all = [mark('one'), mark('two')]
  expect(withName(all, all[0], 'new')).toEqual([mark('new'), mark('two')])
  expect(() => withName(all, all[0], 'two')).toThrow('already has')
})

it('follows one draft to its file and leaves its namesakes', () => {
  const mine = mark('one', 'Unsaved.json', { draft: 'mine' })
  const theirs = mark('one', 'Unsaved.json', { draft: 'theirs' })
  expect(
    withOwner(
      [mine, theirs],
      { path: 'Unsaved.json', draft: 'mine' },
      { path: 'a.json' }
    )
  ).toEqual([theirs, mark('one')])
})
