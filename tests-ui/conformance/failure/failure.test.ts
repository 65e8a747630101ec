// @vitest-environment happy-dom
import { createHost } from '../fakeHost'

import { DOMWrapper, flushPromises } from '@vue/test-utils'
import { describe, expect, it, onTestFinished, vi } from 'vitest'

import { useConformanceStore } from '@/conformance/conformanceStore'
import FailureNotice from '@/conformance/failure/FailureNotice.vue'
import { portsKey } from '@/conformance/ports'
import TypesTab from '@/conformance/TypesTab.vue'
import { openPanels } from '@/host/ui/panels'

import { mountInPage } from '../../support/mount'
import { finding, report } from '../findings'
import { chainOf, images } from '../values/described'

const body = () => new DOMWrapper(document.body)
const text = () => body().text()
const headings = () =>
  body()
    .findAll('h3')
    .map((it) => it.text())
const button = (label: string) =>
  body()
    .findAll('button')
    .find((it) => it.text().startsWith(label))!

/** A run that fails at node 2, which got 8 images from node 1. */
const failed = (findings, failure = {}, prompt_id = 'run') =>
  report(findings, {
    prompt_id,
    status: 'error',
    failure: {
      node_id: '2',
      node_type: 'Type2',
      causes: [...findings.keys()],
      inputs: [{ name: 'in', node_id: '1', ...images(8) }],
      ...failure
    }
  })

async function open(component, goodCount?: number) {
  const host = createHost()
  const ports = {
    goToNode: vi.fn(),
    changesSinceGoodRun: async () => undefined,
    valuesToCompare: async () =>
      goodCount && {
        good: JSON.stringify(chainOf(images(goodCount))),
        bad: JSON.stringify(chainOf(images(8)))
      }
  }
  mountInPage(component, { global: { provide: { [portsKey]: ports } } })
  await useConformanceStore().start()
  const end = (promptId = 'run') => host.send('ended', { promptId })
  return {
    ...host,
    ports,
    end,
    pressRun: () => host.api.dispatchEvent(new Event('promptQueueing')),
    async fail(shown) {
      await host.run(shown)
      await end(shown.prompt_id)
    }
  }
}

describe('the tab', () => {
  it('gives the cause, then what the node was given, with a jump to its maker', async () => {
    const { fail, ports, tab } = await open(TypesTab)
    await fail(failed([finding('1')]))
    expect(headings()).toEqual(['Likely cause', 'What Type2 was given'])
    expect(button('in').text()).toMatch(
      /^in\s+from <b>Maker #1\s*8 images, 24×16, values 0..1$/
    )
    await button('in').trigger('click')
    expect(ports.goToNode).toHaveBeenCalledWith({
      executionId: '1',
      workflow: tab
    })
  })

  it.each([
    [2, true],
    [8, false]
  ])('marks 8 images after a good run with %i: %s', async (count, isMarked) => {
    await (await open(TypesTab, count)).fail(failed([]))
    expect(text().includes(`Last good run: ${count} images`)).toBe(isMarked)
    expect(text()).not.toMatch(/cause/i)
  })

  it.each([
    [2, /What grew since the last good run\s*4 times as much\s+from <b>Maker/],
    [8, /No image, latent or audio before it is larger/],
    [undefined, /ran out of memory at Type2\.(?!.*(grew|No fault))/s]
  ])(
    'says what grew when memory runs out, from %s images',
    async (count, said) => {
      await (
        await open(TypesTab, count)
      ).fail(failed([], { out_of_memory: true }))
      expect(text()).toMatch(said)
    }
  )
})

describe('the notice', () => {
  const line = 'Likely cause: <b>Maker. The image has no batch axis.'

  it('names the cause, and opens the tab at that run', async () => {
    const { fail } = await open(FailureNotice)
    const sidebarTab = { activeSidebarTabId: null }
    Object.assign(window.comfyAPI.app.app.extensionManager, { sidebarTab })
    await fail(failed([finding('1')]))
    expect(text()).toContain(line)

    await button('Show why').trigger('click')
    expect(sidebarTab.activeSidebarTabId).toBe('backtrail-types')
    expect(useConformanceStore().chosenId).toBe('run')
  })

  it('names what grew', async () => {
    await (
      await open(FailureNotice, 2)
    ).fail(failed([], { out_of_memory: true }))
    expect(text()).toContain('Out of memory. <b>Maker gives 4 times as much')
  })

  it('says nothing without a cause, of a muted one, or of a run that went through', async () => {
    const { fail } = await open(FailureNotice, 8)
    await fail(failed([], {}, 'a'))
    await fail(failed([], { out_of_memory: true }, 'b'))
    await fail(report([finding('1')], { prompt_id: 'c' }))
    await useConformanceStore().setMuted(finding('1'), true)
    await fail(failed([finding('1')], {}, 'd'))
    expect(text()).toBe('')
  })

  it('speaks once for a batch, even if the next has begun', async () => {
    const { run, end, pressRun } = await open(FailureNotice)
    const queue = (id) => run(failed([finding('1')], {}, id))
    pressRun()
    for (const id of ['a', 'b', 'c']) await queue(id)
    await end('a')
    await button('Dismiss').trigger('click')
    await end('b')
    pressRun()
    await queue('d')
    await end('c')
    expect(text()).toBe('')

    await end('d')
    expect(text()).toContain(line)
    pressRun()
    await flushPromises()
    expect(text()).toBe('')
  })

  it('gives way to the open tab', async () => {
    const { fail, pressRun } = await open(FailureNotice)
    await fail(failed([finding('1')], {}, 'a'))
    onTestFinished(() => openPanels.clear())
    openPanels.set({ id: 'backtrail-types' }, document.createElement('div'))
    await flushPromises()
    expect(text()).toBe('')
    pressRun()
    await fail(failed([finding('1')], {}, 'b'))
    expect(text()).toBe('')
  })
})
