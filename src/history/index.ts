import type { Command, Contribution } from '@/host/extension/contribution'
import { definePart, forward } from '@/host/extension/parts'
import { showBottomTab, showSidebarTab } from '@/host/ui/panels'
import { t } from '@/ui/i18n'

import { comparePorts, type ComparePorts } from './ports'
import { createCapture, historyApi as storeApi } from './recording'
import { useRunStore, type CountFindings } from './runs/runStore'
import { offerAnswered } from './views/files/settings'
import type { Page } from './views/tab/historyTabStore'

export { lastVersionOf } from './recording'

const part = definePart(() => import('./views'))

export const diffApi = forward(part, (it) => it.diffApi)
/** Never rejects: without the part, there is no comparison to offer. */
export const hasLastGoodRun = (promptId: string): Promise<boolean> =>
  part().then(
    (it) => it.hasLastGoodRun(promptId),
    () => false
  )
export const compareWithLastGoodRun = forward(
  part,
  (it) => it.compareWithLastGoodRun
)

export const historyApi = {
  ...storeApi,
  import: forward(part, (it) => it.filesApi.import),
  export: forward(part, (it) => it.filesApi.export)
}

async function showPage(page: Page): Promise<void> {
  const { useHistoryTabStore } = await part()
  useHistoryTabStore().page = page
  showSidebarTab('backtrail-history')
}

const commands: Command[] = [
  {
    id: 'Backtrail.History.BrowseWorkflows',
    icon: 'pi pi-folder-open',
    run: () => showPage({ kind: 'workflows' })
  },
  {
    id: 'Backtrail.History.SaveTabSet',
    icon: 'pi pi-th-large',
    run: forward(part, (it) => it.saveOpenTabs)
  },
  {
    id: 'Backtrail.History.ShowTabSets',
    icon: 'pi pi-th-large',
    run: () => showPage({ kind: 'tabSets' })
  },
  {
    id: 'Backtrail.History.ShowTimeline',
    icon: 'pi pi-history',
    run: () => showBottomTab('backtrail-timeline')
  },
  {
    id: 'Backtrail.History.Import',
    run: forward(part, (it) => it.importFiles)
  },
  {
    id: 'Backtrail.History.ImportSnapshotManager',
    run: forward(part, (it) => it.moveIn)
  },
  {
    id: 'Backtrail.History.Export',
    run: forward(part, (it) => it.exportActiveHistory)
  },
  {
    id: 'Backtrail.History.ExportAll',
    run: forward(part, (it) => it.exportHistories)
  },
  {
    id: 'Backtrail.History.CompareWithFile',
    run: forward(part, (it) => it.compareWithFile)
  },
  {
    id: 'Backtrail.History.TakeValues',
    run: forward(part, (it) => it.takeValuesFromFile)
  }
]

export function createHistory(
  ports: ComparePorts & { countFindings: CountFindings }
): Contribution[] {
  return [
    createCapture(),
    {
      settings: [offerAnswered],
      commands,
      sidebarTabs: [
        {
          id: 'backtrail-history',
          icon: 'pi pi-history',
          title: () => t('historyTab.title')
        }
      ],
      bottomTabs: [
        { id: 'backtrail-timeline', title: () => t('compare.timeline.title') }
      ],
      nodeMenu: (node) => [
        {
          label: t('runs.nodeHistory'),
          run: async () => (await part()).useNodeHistoryStore().open(node)
        }
      ],
      install: (app) => app.provide(comparePorts, ports),
      loadViews: part,
      start: () => useRunStore().start(ports.countFindings)
    }
  ]
}
