import { join } from 'node:path'

import { expect, test } from 'vitest'

import { bundleFaults } from '../../scripts/build/checkBundle'

const bundle = join('web', 'backtrail.js')
const files = (entries) =>
  new Map(
    Object.entries(entries).map(([path, text]) => [path, Buffer.from(text)])
  )

test('accepts the files of a fresh build', () => {
  expect(
    bundleFaults(files({ [bundle]: 'a' }), files({ [bundle]: 'a' }))
  ).toEqual([])
})

test.each([
  ['differs', { [bundle]: 'old' }],
  ['is missing', {}],
  [
    'has a file that the build no longer makes',
    { [bundle]: 'a', 'web/x.md': '' }
  ]
])('calls the output stale when it %s', (_case, committed) => {
  expect(bundleFaults(files(committed), files({ [bundle]: 'a' }))).toEqual([
    expect.stringContaining('is stale')
  ])
})

test('refuses a second script, even one that the build made', () => {
  const both = files({ [bundle]: 'a', 'web/worker.js': 'b' })
  expect(bundleFaults(both, both)).toEqual([
    expect.stringContaining('web/worker.js is a second script')
  ])
})
