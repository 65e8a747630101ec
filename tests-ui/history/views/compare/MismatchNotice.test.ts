// @vitest-environment happy-dom
import '../../support/mockHost'

import { expect, test } from 'vitest'

import { useMismatchStore } from '@/history/restore/mismatchStore'
import { useComparisonStore } from '@/history/views/compare/comparisonStore'
import MismatchNotice from '@/history/views/compare/MismatchNotice.vue'
import { restore } from '@/history/views/restoreVersion'

import { host } from '../../support/fakeHost'
import { click, openPage, settled, textsOf } from '../../support/page'

async function restoreWithMismatch(newTab = false) {
  const page = await openPage()
  await page.open('A', 7, 1)
  const notice = await page.mount(MismatchNotice)
  host.forced = { seed: 9 }
  await restore(page.snapshots.versions[1], newTab)
  await settled()
  return { ...page, notice }
}

test.each([false, true])(
  'it stands in for "Restored" until it is hidden (new tab: %s)',
  async (newTab) => {
    const { notice, toasts } = await restoreWithMismatch(newTab)
    expect(notice.text()).toContain('the restored version in 1 place')
    expect(textsOf(notice, 'li')).toEqual(['KSampler: seed is 9, not 1'])
    expect(toasts).toEqual([])
    await click('Hide')
    expect(notice.text()).toBe('')
  }
)

test('Compare shows those differences alone', async () => {
  await restoreWithMismatch()
  await click('Compare')
  expect(useComparisonStore().state.comparison.changes).toMatchObject([
    { field: 'seed', before: 1, after: 9 }
  ])
})

test('it lists four differences and counts the rest', async () => {
  const { notice } = await restoreWithMismatch()
  const mismatches = useMismatchStore()
  const mismatch = mismatches.of(host.active)
  const differences = [...'abcdef'].map((id) => ({
    ...mismatch.differences[0],
    id
  }))
  mismatches.record(host.active, { ...mismatch, differences })
  await settled()
  expect(textsOf(notice, 'li').slice(4)).toEqual([
    expect.stringContaining('2 more')
  ])
})
