// @vitest-environment happy-dom
import { createHost, idle } from './fakeHost'

import { describe, expect, it, vi } from 'vitest'

import { toNode } from '@/navigation/destinations'
import { staySetting } from '@/navigation/settings'

import { ids } from '../../browser_tests/navigation/maze'
import * as tabs from '../support/fakeWorkflows'

const address = () => location.search + location.hash

async function loaded(at = '') {
  const host = createHost(at)
  return { ...host, store: await host.load() }
}

describe('Back and Forward', () => {
  it('return to each place, with its address, title and view', async () => {
    const { enter, press, shown, page } = await loaded()
    const view = (page.view = { x: 40, y: 30, scale: 2 })
    await enter(11, 'B')
    await enter(13, 'S')
    page.view = { x: 1, y: 1, scale: 1 }
    expect(address()).toBe(`?workflow=one.json&via=11:13#${ids.S}`)

    await press(-2)
    expect([shown(), page.title, page.view]).toEqual(['one:root', 'one', view])
    expect(page.flashed).toEqual(['11'])
    await press(2)
    expect([shown(), page.title]).toEqual(['one:S', 'one › B › S'])
  })

  it('end at the last press when a tab is slow to load', async () => {
    const { one, two, enter, switchTo, press, shown, browser } = await loaded()
    await enter(10, 'A')
    await switchTo(two)
    await enter(11, 'B')
    let finishLoading
    one.whenLoaded = new Promise((resolve) => (finishLoading = resolve))

    await press(-1, -1, -1)
    await press(1, 1)
    finishLoading()
    await idle()

    expect(shown()).toBe('two:root')
    expect(address()).toBe(`?workflow=two.json#${ids.root}`)
    expect(browser.position()).toEqual({ index: 2, length: 4 })
  })

  it('do nothing behind a dialog', async () => {
    const { enter, press, shown, page, browser } = await loaded()
    await enter(10, 'A')
    page.isModalOpen = true
    await press(-1)
    expect([shown(), browser.position().index]).toEqual(['one:A', 1])
  })

  it('never leave the page when they are our commands', async () => {
    const { store, enter, shown, browser } = await loaded()
    await enter(10, 'A')
    store.step(-1)
    store.step(-1)
    await idle()
    expect([shown(), browser.hasLeft()]).toEqual(['one:root', false])
    store.step(1)
    await idle()
    expect(shown()).toBe('one:A')
  })

  it.each([true, false])(
    'stay on the first entry if asked: %s',
    async (stay) => {
      const { press, browser } = await loaded()
      await staySetting.set(stay)
      await idle()
      await press(-1)
      await press(-1)
      expect(browser.hasLeft()).toBe(!stay)
    }
  )

  it('go above a deleted subgraph, and into it again once it is back', async () => {
    const { one, two, enter, switchTo, press, shown, toasts } = await loaded()
    await enter(10, 'A')
    await enter(12, 'S')
    await switchTo(two)
    const removed = one.state.definitions.subgraphs.shift()
    await press(-1)
    expect(shown()).toBe('one:A')
    expect(toasts).toEqual([expect.stringContaining('“S” is no longer')])

    one.state.definitions.subgraphs.push(removed)
    await press(1)
    await press(-1)
    expect(shown()).toBe('one:S')
  })
})

describe('entries', () => {
  it('follow a rename, and none is added by it or by a first save', async () => {
    const { one, draft, switchTo, press, shown, browser } = await loaded()
    await switchTo(draft)
    expect(address()).toBe(`#${ids.root}`)
    tabs.saveTab(draft)
    tabs.renameTab(one, 'new')
    await idle()
    expect(address()).toBe(`?workflow=draft.json#${ids.root}`)

    await press(-1)
    expect([shown(), location.search]).toEqual([
      'new:root',
      '?workflow=new.json'
    ])
    expect(browser.position().length).toBe(2)
  })

  it('keep their trail and view through a reload, under the released key', async () => {
    const { one, load, enter, press, page, browser } = await loaded()
    await enter(11, 'B')
    await enter(13, 'S')
    const view = (page.view = { x: 7, y: 8, scale: 1 })
    dispatchEvent(new Event('pagehide'))
    Object.assign(one, { graph: undefined })
    page.view = { x: 0, y: 0, scale: 1 }

    await load()
    expect([page.title, page.view]).toEqual(['one › B › S', view])
    await press(-1)
    expect(page.title).toBe('one › B')
    expect(browser.position()).toEqual({ index: 1, length: 3 })
    const stored = sessionStorage.getItem('Backtrail.Navigation:default:')
    expect(JSON.parse(stored!).entries[1]).toMatchObject({
      key: history.state.backtrailEntry,
      place: {
        workflow: 'one.json',
        trail: [{ instance: '11', graph: ids.B, name: 'B' }]
      }
    })
  })

  it('are followed like links if the stored list is lost', async () => {
    const { load, enter, switchTo, two, press, shown } = await loaded()
    await enter(10, 'A')
    await switchTo(two)
    vi.spyOn(sessionStorage, 'getItem').mockReturnValueOnce(null)
    expect((await load()).list.entries).toHaveLength(1)
    await press(-1)
    expect(shown()).toBe('one:A')
  })
})

describe('an entry of a closed, never-saved tab', () => {
  async function closedBetween() {
    const host = await loaded()
    await host.switchTo(host.draft)
    await host.enter(10, 'A')
    await host.switchTo(host.two)
    tabs.closeTab(host.draft)
    const open = async () =>
      tabs.addTab('reopened', host.draft.state, { isSaved: false })
    host.lastVersionOf.mockResolvedValue({ time: 0, open })
    return host
  }

  it('opens its last version, once for all of its entries', async () => {
    const { dialog, press, shown } = await closedBetween()
    dialog.confirm.mockResolvedValue(true)
    await press(-1)
    expect(shown()).toBe('reopened:A')
    await press(-1)
    expect(shown()).toBe('reopened:root')
    expect(dialog.confirm).toHaveBeenCalledOnce()
  })

  it('is skipped if the offer is declined', async () => {
    const { dialog, press, shown, page, toasts } = await closedBetween()
    dialog.confirm.mockImplementation(async () => {
      // The host's dialog is still fading out when the browser moves on.
      page.isModalOpen = true
      return false
    })
    await press(-1)
    expect([shown(), toasts]).toEqual(['one:root', []])
    expect(dialog.confirm).toHaveBeenCalledOnce()
  })

  it('never leads to a later tab of the same name', async () => {
    const { draft, lastVersionOf, press, shown, toasts } = await closedBetween()
    lastVersionOf.mockResolvedValue(undefined)
    tabs.addTab('draft', draft.state, { isSaved: false })
    await press(-1)
    expect(shown()).toBe('one:root')
    expect(toasts).toEqual([expect.stringContaining('“draft” is not open')])
  })
})

describe('an address', () => {
  it.each([
    ['?workflow=two.json&node=11:13:5', 'two › B › S › Deep', undefined],
    [`#${ids.B}`, 'one › B', undefined],
    ['?workflow=two.json&node=11:13:99', 'two › B › S', 'no node “11:13:99”'],
    ['?workflow=two.json#nowhere', 'two', 'no graph with the id “nowhere”'],
    ['?workflow=..%2Fsecret.json', 'one', 'is called “../secret.json”']
  ])('%s leads to %s', async (asked, title, message) => {
    const { page, toasts, browser } = await loaded(asked)
    expect(page.title).toBe(title)
    expect(toasts).toEqual(message ? [expect.stringContaining(message)] : [])
    expect(browser.position().length).toBe(1)
  })

  it('is quoted only in part if it is very long', async () => {
    const { toasts } = await loaded(`?workflow=${'x'.repeat(999)}`)
    expect(toasts).toEqual([expect.stringContaining(`“${'x'.repeat(200)}…”`)])
  })

  it('with an edited hash drops the old node, and Back returns to it', async () => {
    const { browser, press, page } = await loaded(
      '?workflow=one.json&node=10:12'
    )
    browser.editHash(ids.B)
    await idle()
    expect(address()).toBe(`?workflow=one.json#${ids.B}`)
    await press(-1)
    expect([page.title, page.selected]).toEqual(['one › A › S', '12'])
  })
})

describe('a jump', () => {
  it('adds one entry, even into another tab', async () => {
    const { store, two, press, shown, page } = await loaded()
    const jump = store.jump(() =>
      toNode({ executionId: '11:13:5', workflow: two })
    )
    await idle()
    expect([await jump, shown(), page.selected]).toEqual([true, 'two:S', '5'])
    await press(-1)
    expect(shown()).toBe('one:root')
  })

  it('that fails is reported, and the next move is still recorded', async () => {
    const { store, enter, toasts, browser } = await loaded()
    vi.spyOn(console, 'error').mockImplementation(() => {})
    expect(await store.jump(() => Promise.reject(new Error('No tab')))).toBe(
      false
    )
    expect(toasts).toEqual(['Backtrail could not go there: No tab'])
    await enter(10, 'A')
    expect(browser.position()).toEqual({ index: 1, length: 2 })
  })
})
