/** Stands in for ComfyUI and the snapshot store. Import it before the code under test. */
import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, vi } from 'vitest'

import { memoryStore } from './memoryStore'

const page = vi.hoisted(() => ({
  store: undefined,
  tab: undefined,
  canvas: undefined,
  /** Each as `severity: summary detail`. */
  toasts: [],
  fetchServer: undefined
}))

export { page }

vi.mock('@/history/snapshotStore', () => ({
  useSnapshotStore: () => page.store
}))
vi.mock('@/host/internals', async (original) => ({
  ...(await original()),
  comfyApi: () => ({ fetchApi: page.fetchServer }),
  extensionManager: () => ({
    toast: {
      add: ({ severity, summary, detail = '' }) =>
        page.toasts.push(`${severity}: ${summary} ${detail}`.trim())
    }
  })
}))
vi.mock('@/host/canvas/definedWidgets', () => ({
  withWidgetNames: (workflow) => ({ workflow, widgetNames: {} })
}))
vi.mock('@/host/canvas/liveGraph', () => ({ readLiveGraph: () => page.canvas }))
vi.mock('@/host/canvas/nodeTitles', () => ({ displayTitle: (title) => title }))
vi.mock('@/host/workflows/workflows', () => ({
  activeWorkflow: () => page.tab
}))
vi.mock('@/host/workflows/workflowFiles', () => ({
  workflowPathsOnServer: async () => []
}))

beforeEach(() => {
  setActivePinia(createPinia())
  page.toasts = []
  page.tab = { path: 'Open.json' }
  page.fetchServer = async () => Response.json({ records: [] })
  page.store = {
    ...memoryStore(),
    get histories() {
      return [...this.records.values()].map((record) => ({
        name: record.path.replace('.json', ''),
        ...record
      }))
    },
    flush: async () => {},
    refresh: async () => {},
    versionOfTab: async () => ({ historyId: 'open' })
  }
})
