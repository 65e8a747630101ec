// @vitest-environment happy-dom
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest'
import { h, inject } from 'vue'

import { registerExtension } from '@/host/extension/extension'
import { definePart, forward } from '@/host/extension/parts'

import { installFakeApp } from '../../support/fakeApp'

const host = vi.hoisted(() => ({ firstFrame: Promise.resolve() }))
vi.mock('@/host/extension/startUp', () => ({
  whenHostHasStarted: () => host.firstFrame
}))
vi.mock('@/host/extension/texts', async (original) => ({
  ...(await original()),
  followHostLanguage: async () => true
}))
vi.mock('@/host/extension/parts', async (original) => ({
  ...(await original()),
  loadStyles: async () => {}
}))

const missing = () => definePart(() => Promise.reject(new Error('404')))
const viewsOf = (render) => async () => ({ views: { overlays: [{ render }] } })

async function start(features) {
  const { toasts } = installFakeApp()
  let extension
  window.comfyAPI.app.app.registerExtension = (it) => (extension = it)
  registerExtension(features)
  await extension.setup()
  return { toasts, extension }
}

const shown = () =>
  expect.poll(() => document.body.textContent, { timeout: 60_000 })

beforeEach(() => {
  document.body.replaceChildren()
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
})

it("starts a feature in ComfyUI's setup, and loads its views after the first frame", async () => {
  let draw
  host.firstFrame = new Promise((resolve) => (draw = resolve))
  const feature = {
    start: vi.fn(),
    install: (app) => app.provide('port', 'Provided'),
    loadViews: vi.fn(viewsOf(() => h('p', inject('port'))))
  }
  const { toasts } = await start({ History: () => feature })
  expect(feature.start).toHaveBeenCalledOnce()
  expect(feature.loadViews).not.toHaveBeenCalled()

  draw()
  await shown().toBe('Provided')
  expect(toasts).toEqual([])
})

it('reports missing parts in one toast, and shows the others', async () => {
  const { toasts } = await start({
    Navigation: () => ({ loadViews: missing() }),
    History: () => ({ loadViews: viewsOf(() => 'History') }),
    Types: () => ({ loadViews: missing() })
  })
  await shown().toBe('History')
  expect(toasts).toEqual([expect.stringContaining('Reload the page')])
})

it('tells why a command cannot run without its part', async () => {
  const run = forward(missing(), (it) => it.run)
  const { toasts, extension } = await start({
    History: () => ({ commands: [{ id: 'Backtrail.Test', run }] })
  })
  await extension.commands[0].function()
  expect(toasts).toEqual([expect.stringContaining('files could not be loaded')])
})
