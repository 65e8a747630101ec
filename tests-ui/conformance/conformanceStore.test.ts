// @vitest-environment happy-dom
import { createHost } from './fakeHost'

import { flushPromises } from '@vue/test-utils'
import { createPinia, disposePinia, setActivePinia } from 'pinia'
import { describe, expect, it, onTestFinished } from 'vitest'

import { useConformanceStore } from '@/conformance/conformanceStore'
import { useRunTabsStore } from '@/conformance/runTabsStore'
import { modeSetting } from '@/conformance/settings'

import * as tabs from '../support/fakeWorkflows'
import { finding, report } from './findings'

const [first, second] = [finding('1'), finding('2')]
const running = (...findings) => report(findings, { status: 'running' })

async function loadPage() {
  const pinia = createPinia()
  onTestFinished(() => disposePinia(pinia))
  setActivePinia(pinia)
  const store = useConformanceStore()
  await store.start()
  return store
}

async function start() {
  const host = createHost()
  return { ...host, store: await loadPage() }
}

it('sends the mode and the muted rules with a run', async () => {
  const { store, extraData } = await start()
  expect([store.mode, extraData()]).toEqual([
    'report',
    { muted: [], convert: [] }
  ])
  await modeSetting.set('all')
  await store.setMuted(first, true)
  expect(extraData()).toEqual({
    mode: 'all',
    muted: [{ node_type: 'Type1', rule: 'image.no_batch' }],
    convert: []
  })
})

it('shows a chosen run until the next one starts', async () => {
  const { store, run } = await start()
  await run(report([first], { prompt_id: 'old' }))
  await run(report([], { prompt_id: 'new', started: 2, status: 'running' }))
  store.chosenId = 'old'
  await run(report([], { prompt_id: 'new', started: 2 }))
  expect([store.report.prompt_id, store.count]).toEqual(['old', 1])
  await run(report([], { prompt_id: 'next', started: 3 }))
  expect([store.report.prompt_id, store.count]).toEqual(['next', 0])
})

describe('what the socket missed is fetched', () => {
  it('after a gap in the findings', async () => {
    const { store, server, run, send } = await start()
    await run(running())
    server.reports = [running(first, second)]
    await send('backtrail.findings', {
      prompt_id: 'run',
      start: 1,
      findings: [second]
    })
    expect(store.report.findings).toEqual([first, second])
  })

  it('when a run ends without its report, and not otherwise', async () => {
    const { store, server, api, run, send } = await start()
    await run(running())
    server.reports = [report([first])]
    await send('ended', { promptId: 'run' })
    expect(store.countFindings('run')).toBe(1)

    api.fetchApi.mockClear()
    await send('ended', { promptId: 'run' })
    expect(api.fetchApi).not.toHaveBeenCalled()
  })

  it('after a restart of the server, which ends the run that it lost', async () => {
    const { store, api, run } = await start()
    await run(running(first))
    api.dispatchEvent(new Event('reconnected'))
    await expect.poll(() => store.report.status).toBe('interrupted')
    expect(store.report.findings).toEqual([first])
  })

  it('without ending a run that started during the request', async () => {
    const { store, run } = await start()
    const refreshed = store.refresh()
    await run(running())
    await refreshed
    expect(store.report.status).toBe('running')
  })
})

describe("a run's workflow", () => {
  it('alone gets its marks', async () => {
    const { tab, run, markedIds } = await start()
    await run(report([first]))
    expect(markedIds()).toEqual(['1'])
    await tabs.switchToWorkflow(tabs.addTab('clean', tab.state))
    await flushPromises()
    expect(markedIds()).toEqual([])
    await tabs.switchToWorkflow(tab)
    await flushPromises()
    expect(markedIds()).toEqual(['1'])
  })

  it('is known after a rename and a reload, under the released key', async () => {
    const { tab, run, server, markedIds } = await start()
    await run(report([first]))
    tabs.renameTab(tab, 'new')
    await flushPromises()
    expect(markedIds()).toEqual(['1'])
    expect(JSON.parse(sessionStorage.getItem('Backtrail.Types.Runs')!)).toEqual(
      [{ promptId: 'run', name: 'new', path: 'new.json', rootId: 'root' }]
    )

    server.reports = [report([first])]
    expect((await loadPage()).count).toBe(1)
    expect(useRunTabsStore().tabOf('run')).toBe(tab)
  })

  it('is never a later unsaved tab of the same name', async () => {
    const { run } = await start()
    const unsaved = (id) => tabs.addTab('Unsaved', { id }, { isSaved: false })
    const runTabs = useRunTabsStore()
    const draft = unsaved('a')
    await run(report([first]), draft)
    expect(runTabs.tabOf('run')).toBe(draft)

    draft.state = { id: 'b' }
    expect(runTabs.tabOf('run')).toBeUndefined()
    tabs.closeTab(draft)
    unsaved('a')
    expect([runTabs.tabOf('run'), runTabs.nameOf('run')]).toEqual([
      undefined,
      'Unsaved'
    ])
  })
})
