// @vitest-environment happy-dom
import '../support/mockHost'

import { expect, test } from 'vitest'

import { useMismatchStore } from '@/history/restore/mismatchStore'

import { host, user } from '../support/fakeHost'
import { openPage } from '../support/page'

/** Restores seed 1 while a pack insists on seed 9. */
async function restoreWithMismatch() {
  const page = await openPage()
  const tab = await page.open('A', 7, 1)
  const { id } = page.snapshots.versions[1]
  host.forced = { seed: 9 }
  await page.snapshots.restore(id)
  const mismatches = useMismatchStore()
  expect(mismatches.of(tab)).toMatchObject({
    action: 'restore',
    differences: [{ field: 'seed', before: 1, after: 9 }]
  })
  host.forced = {}
  return { ...page, tab, id, mismatches }
}

test('a mismatch stays with its tab through edits, reverts that work and other tabs', async () => {
  const { snapshots, open, tab, mismatches } = await restoreWithMismatch()
  user.setCfg(2)
  const differences = await snapshots.changeCanvas((canvas) => {
    const meant = structuredClone(canvas)
    meant.workflow.nodes[0].widgets_values[1] = 3
    return meant
  })
  expect(differences).toEqual([])
  const other = await open('B')
  user.undo()
  expect(mismatches.of(other)).toBeUndefined()
  expect(mismatches.of(tab).action).toBe('restore')
})

test.each([
  ['an undo', () => user.undo()],
  ['closing the tab', ({ tab }) => user.close(tab)],
  ['a restore that works', ({ snapshots, id }) => snapshots.restore(id)]
])('%s ends it', async (_, act) => {
  const page = await restoreWithMismatch()
  await act(page)
  expect(page.mismatches.of(page.tab)).toBeUndefined()
})
