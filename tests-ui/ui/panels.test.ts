// @vitest-environment happy-dom
import { flushPromises } from '@vue/test-utils'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { h, ref } from 'vue'

import BtBoundary from '@/ui/BtBoundary.vue'
import BtPanel from '@/ui/BtPanel.vue'
import BtSubPanel from '@/ui/BtSubPanel.vue'

import { mountInPage } from '../support/mount'

describe('BtPanel', () => {
  const mountPanel = () =>
    mountInPage(BtPanel, {
      props: { title: 'History' },
      slots: { default: '<button>Restore</button>' }
    })

  it('keeps bare keys from ComfyUI, and lets shortcuts through', async () => {
    const heard = []
    const listener = ({ key }) => heard.push(key)
    addEventListener('keydown', listener)
    onTestFinished(() => removeEventListener('keydown', listener))

    const button = mountPanel().get('button')
    await button.trigger('keydown', { key: 'Delete' })
    await button.trigger('keydown', { key: 's', ctrlKey: true })
    expect(heard).toEqual(['s'])
  })

  it.each([
    [
      'takes the focus from a button that is removed',
      (it) => it.remove(),
      'SECTION'
    ],
    [
      'takes it from one that is disabled',
      (it) => (it.disabled = true),
      'SECTION'
    ],
    ['lets it go when the user clicks elsewhere', () => {}, 'BODY']
  ])('%s', async (_case, change, focused) => {
    const button = mountPanel().get('button')
    await button.trigger('focusout')
    change(button.element)
    await new Promise(requestAnimationFrame)
    expect(document.activeElement?.tagName).toBe(focused)
  })
})

describe('BtSubPanel', () => {
  const mountPage = () =>
    mountInPage(BtSubPanel, { props: { title: 'Details', backLabel: 'Back' } })

  it('goes back on its button and on Escape, unless that ends a composition', async () => {
    const page = mountPage()
    await page.trigger('keydown', { key: 'Escape', isComposing: true })
    expect(page.emitted('back')).toBeUndefined()
    await page.trigger('keydown', { key: 'Escape' })
    await page.get('[aria-label="Back"]').trigger('click')
    expect(page.emitted('back')).toHaveLength(2)
  })

  it('takes the focus, and gives it back when it goes', () => {
    const opener = document.body.appendChild(document.createElement('button'))
    onTestFinished(() => opener.remove())
    opener.focus()

    const page = mountPage()
    expect(document.activeElement?.getAttribute('aria-label')).toBe('Details')
    page.unmount()
    expect(document.activeElement).toBe(opener)
  })
})

describe('BtBoundary', () => {
  it('shows an error in place of its content, and tries again', async () => {
    const isBroken = ref(false)
    const render = () => {
      if (isBroken.value) throw new Error('No such version')
      return h('p', 'The versions')
    }
    const errorHandler = vi.fn()
    const boundary = mountInPage(BtBoundary, {
      slots: { default: () => h({ render }) },
      global: { config: { errorHandler } }
    })
    isBroken.value = true
    await flushPromises()
    expect(boundary.get('[role="alert"]').text()).toContain('No such version')
    expect(errorHandler).toHaveBeenCalledOnce()

    isBroken.value = false
    await boundary.get('button').trigger('click')
    expect(boundary.text()).toBe('The versions')
  })
})
