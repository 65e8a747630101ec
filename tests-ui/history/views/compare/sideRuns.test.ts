import { expect, test } from 'vitest'

import { runOfSide } from '@/history/views/compare/sideRuns'

/** Newest first. Each version's id is the scope of its change. */
const versions = ['seed', 'layout', 'edit', 'first'].map((scope) => ({
  id: scope,
  summary: { scope }
}))
const run = (versionId, hasThumbnail = true) => ({ versionId, hasThumbnail })

test.each([
  ['has the run before its seed and layout changed', [run('edit')], 'edit'],
  ['has no run from before an edit', [run('first')], undefined],
  [
    'has none if its last run gave nothing',
    [run('layout', false), run('edit')],
    undefined
  ]
])('the canvas %s', (_name, runs, expected) => {
  const listing = { versions, runs, currentVersionId: 'seed' }
  expect(runOfSide({ kind: 'canvas' }, listing)?.versionId).toBe(expected)
})

test('a version has only its own run, and an edited canvas none', () => {
  const listing = { versions, runs: [run('edit')] }
  const ofVersion = (version) =>
    runOfSide({ kind: 'version', version }, listing)
  expect(versions.map(ofVersion)).toEqual([
    undefined,
    undefined,
    run('edit'),
    undefined
  ])
  expect(runOfSide({ kind: 'canvas' }, listing)).toBeUndefined()
})
