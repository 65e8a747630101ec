// @vitest-environment happy-dom
import { DOMWrapper, flushPromises } from '@vue/test-utils'
import { expect, it, vi } from 'vitest'

import BtMenu from '@/ui/BtMenu.vue'

import { mountInPage } from '../support/mount'

async function open(entries) {
  const menu = mountInPage(BtMenu, { props: { label: 'Actions' } })
  await flushPromises()
  menu.vm.open({ currentTarget: document.body, target: document.body }, entries)
  await flushPromises()
  return new DOMWrapper(document.body).get('.bt-menu')
}

it('runs the entry that the keys choose, past a disabled one', async () => {
  const [first, off, last] = [vi.fn(), vi.fn(), vi.fn()]
  const menu = await open([
    { label: 'Rename', command: first },
    { label: 'Export', command: off, disabled: true },
    { separator: true },
    { label: 'Delete', command: last }
  ])
  for (const code of ['Home', 'ArrowDown', 'Enter']) {
    await menu.get('[role="menu"]').trigger('keydown', { code })
  }
  expect([first, off, last].map((it) => it.mock.calls.length)).toEqual([
    0, 0, 1
  ])
})

it("lies between our dialogs and ComfyUI's, and adds no style sheet", async () => {
  const menu = await open([{ label: 'Rename', command: vi.fn() }])
  const zIndex = Number(menu.element.style.zIndex)
  expect(zIndex).toBeGreaterThan(1500)
  expect(zIndex).toBeLessThan(1700)
  expect(document.querySelector('style')).toBeNull()
})
