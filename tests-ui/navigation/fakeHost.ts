/**
 * Runs navigation on a canvas, tabs and a browser that are plain objects.
 * Import it first.
 */
import { createPinia, disposePinia, setActivePinia } from 'pinia'
import { onTestFinished, vi } from 'vitest'

import { trackClosedTabs } from '@/navigation/closedTabs'
import { staySetting } from '@/navigation/settings'
import { useSubgraphNavigationStore } from '@/navigation/subgraphNavigationStore'

import { ids, maze } from '../../browser_tests/navigation/maze'
import { installFakeApp } from '../support/fakeApp'
import * as tabs from '../support/fakeWorkflows'
import { installFakeBrowser } from './fakeBrowser'

const page = vi.hoisted(() => ({}))

vi.mock('@/host/workflows/workflows', () => import('../support/fakeWorkflows'))
vi.mock('@/host/extension/startUp', () => ({
  whenHostHasStarted: async () => {}
}))
vi.mock('@/host/vueApp', () => ({ whenTabsRestored: async () => {} }))
vi.mock('@/host/canvas/canvas', () => ({
  readOutline: () => tabs.activeWorkflow().state,
  openGraphId: () => tabs.activeWorkflow().graph ?? null,
  hasLastingRootId: () => true,
  async openTrail(trail) {
    tabs.activeWorkflow().graph = trail.at(-1)?.subgraph.id
  },
  selectNode: (id) => (page.selected = id),
  setBreadcrumb() {},
  focusCanvas() {}
}))
vi.mock('@/host/canvas/canvasView', () => ({
  readView: () => page.view,
  showView: (view) => (page.view = view),
  viewWithNodes: () => page.view,
  viewOf: ([x, y]) => ({ x, y, scale: 1 }),
  nodeBounds: (id) => [Number(id), 0, 1, 1],
  isInView: () => true
}))
vi.mock('@/host/canvas/canvasMoves', () => ({
  watchCanvasMoves(listener) {
    page.onMove = listener
    return () => {}
  }
}))
vi.mock('@/host/canvas/nodeMarks', () => ({
  flashNode: (_graph, id) => page.flashed.push(id)
}))
vi.mock('@/host/canvas/liveGraph', () => ({
  readLiveGraph: () => ({
    workflow: tabs.activeWorkflow().state,
    widgetNames: {}
  })
}))
vi.mock('@/host/ui/page', () => ({
  isDesktopApp: () => false,
  isTyping: () => page.isTyping,
  isModalOpen: () => page.isModalOpen,
  shareTitle: () => (title) => (page.title = title)
}))

/** Runs every timer and promise that is due. */
export async function idle() {
  await vi.advanceTimersByTimeAsync(1_000)
}

/**
 * Sets up the saved tabs `one` and `two` and a never-saved `draft`, all with
 * the maze.
 */
export function createHost(address = '') {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  Object.assign(page, {
    view: { x: 0, y: 0, scale: 1 },
    flashed: [],
    selected: undefined,
    isTyping: false,
    isModalOpen: false
  })
  const app = installFakeApp(staySetting)
  const browser = installFakeBrowser(address)
  const lastVersionOf = vi.fn()
  let pinia

  function close() {
    if (pinia) disposePinia(pinia)
    tabs.dropListeners()
    browser.unload()
  }
  onTestFinished(close)

  async function move(change, opened = [], loaded = false) {
    const leftView = page.view
    await change()
    page.onMove({ leftView, opened, loaded })
    await idle()
  }

  return {
    ...app,
    page,
    browser,
    lastVersionOf,
    one: tabs.addTab('one', structuredClone(maze)),
    two: tabs.addTab('two', structuredClone(maze)),
    draft: tabs.addTab('draft', structuredClone(maze), { isSaved: false }),

    /** Loads the page, or loads it again. */
    async load(next = createPinia()) {
      dispatchEvent(new Event('pagehide'))
      close()
      setActivePinia((pinia = next))
      const store = useSubgraphNavigationStore()
      const route = { base: '', query: () => ({}), onChange() {} }
      void store.start(route, trackClosedTabs(lastVersionOf))
      await idle()
      return store
    },

    /** Opens a subgraph node with the host's own controls. */
    enter: (instance: number, graph: keyof typeof ids) =>
      move(() => (tabs.activeWorkflow().graph = ids[graph]), [`${instance}`]),
    switchTo: (tab) => move(() => tabs.switchToWorkflow(tab), [], true),

    /** Presses Back or Forward for each number, without waiting in between. */
    async press(...steps: number[]) {
      for (const step of steps) history.go(step)
      await idle()
    },

    /** Returns the active tab and its open graph, as in `one:A`. */
    shown() {
      const { name, graph = ids.root } = tabs.activeWorkflow()
      return `${name}:${Object.keys(ids).find((key) => ids[key] === graph)}`
    }
  }
}
