// @vitest-environment happy-dom
import { DOMWrapper, flushPromises } from '@vue/test-utils'
import { afterEach, expect, it, onTestFinished, vi } from 'vitest'

import BtDialog from '@/ui/BtDialog.vue'

import { mountInPage } from '../support/mount'

const page = () => new DOMWrapper(document.body)

async function open(content = '<input id="name" />', props = {}) {
  const dialog = mountInPage(BtDialog, {
    props: { title: 'Rename', ...props },
    slots: { default: content }
  })
  await flushPromises()
  return dialog
}

afterEach(() => document.head.replaceChildren())

it('is a modal dialog that is named by its title', async () => {
  await open()
  const attributes = page().get('[role="dialog"]').attributes()
  expect(attributes).toMatchObject({
    'aria-modal': 'true',
    'aria-label': 'Rename'
  })
  expect(attributes).not.toHaveProperty('aria-labelledby')
})

it('takes the focus, and gives it back when it goes', async () => {
  const opener = document.body.appendChild(document.createElement('button'))
  onTestFinished(() => opener.remove())
  opener.focus()

  const dialog = await open()
  expect(document.activeElement?.closest('[role="dialog"]')).not.toBeNull()
  dialog.unmount()
  expect(document.activeElement).toBe(opener)
})

it('starts in the field that asks for the focus', async () => {
  await open('<input /><input id="name" autofocus />')
  expect(document.activeElement?.id).toBe('name')
})

it('takes the focus back when the focused element is removed', async () => {
  await open('<input id="name" autofocus />')
  const field = page().get('#name')
  await field.trigger('focusout')
  field.element.remove()
  await expect
    .poll(() => document.activeElement?.className)
    .toBe('bt-dialog-frame')
})

it.each([
  ['Escape', () => page().get('#name').trigger('keydown', { key: 'Escape' })],
  ['its button', () => page().get('[aria-label="Close"]').trigger('click')],
  [
    'a click beside it',
    async () => {
      await page().get('.bt-dialog-mask').trigger('mousedown')
      await page().get('.bt-dialog-mask').trigger('mouseup')
    }
  ]
])('asks to close on %s', async (_way, act) => {
  const dialog = await open()
  await act()
  expect(dialog.emitted('close')).toHaveLength(1)
})

it('stays open when Escape ends a composition, or a drag ends beside it', async () => {
  const dialog = await open()
  const field = page().get('#name')
  await field.trigger('keydown', { key: 'Escape', isComposing: true })
  await field.trigger('mousedown')
  await page().get('.bt-dialog-mask').trigger('mouseup')
  expect(dialog.emitted('close')).toBeUndefined()
})

it("keeps every key from ComfyUI's shortcuts", async () => {
  const shortcut = vi.fn()
  addEventListener('keydown', shortcut)
  onTestFinished(() => removeEventListener('keydown', shortcut))
  await open()
  await page().get('#name').trigger('keydown', { key: 'z', ctrlKey: true })
  expect(shortcut).not.toHaveBeenCalled()
})

it("adds no style sheet, and leaves those of ComfyUI's PrimeVue alone", async () => {
  const theirs = '<style data-primevue-style-id="base">.theirs {}</style>'
  document.head.innerHTML = theirs
  await open()
  expect(document.head.innerHTML).toBe(theirs)
})

it('lets its content listen for keys on the dialog itself', async () => {
  await open()
  const listener = vi.fn()
  page().get('[role="dialog"]').element.addEventListener('keydown', listener)
  await page().get('#name').trigger('keydown', { key: 'j' })
  expect(listener).toHaveBeenCalledOnce()
})
