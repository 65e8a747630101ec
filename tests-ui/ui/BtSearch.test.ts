// @vitest-environment happy-dom
import { expect, it } from 'vitest'

import BtSearch from '@/ui/BtSearch.vue'

import { mountInPage } from '../support/mount'

it('reports what is typed, and offers to clear it', async () => {
  const search = mountInPage(BtSearch, {
    props: { label: 'Search versions', modelValue: '' }
  })
  expect(search.find('button').exists()).toBe(false)

  await search.get('[aria-label="Search versions"]').setValue('cfg')
  await search.setProps({ modelValue: 'cfg' })
  await search.get('[aria-label="Clear the search"]').trigger('click')

  expect(search.emitted('update:modelValue')).toEqual([['cfg'], ['']])
})
