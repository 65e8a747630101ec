import { randomBytes } from 'node:crypto'
import { join } from 'node:path'

import { expect, test } from 'vitest'

import { bundleFaults, ENTRY_LIMIT } from '../../scripts/build/checkBundle'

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

test.each([
  ['is too large', randomBytes(ENTRY_LIMIT), 'bytes gzipped'],
  ['imports a part', 'import { a } from "./parts/a.mjs";', 'stand alone'],
  ['imports one for its effect', 'import "./parts/a.mjs";', 'stand alone']
])('refuses an entry script that %s', (_case, script, fault) => {
  const both = files({ [bundle]: script })
  expect(bundleFaults(both, both)).toEqual([expect.stringContaining(fault)])
})
