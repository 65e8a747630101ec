/** History's commands, settings, panels and public API. The views load later, as a part. */
import type { Command, Contribution } from '@/host/extension/contribution'
import { definePart, forward } from '@/host/extension/parts'
import { toast } from '@/host/ui/dialogs'
import { showBottomTab, showSidebarTab } from '@/host/ui/panels'
import type { WorkflowHandle } from '@/host/workflows/workflows'
import type { RunChanges } from '@/ui/changes'
import { t } from '@/ui/i18n'

import { historyApi as storeApi } from './api'
import { useCaptureStore } from './capture/captureStore'
import { recordOf } from './capture/tabRecords'
import { useStorageStore } from './client/storageStore'
import { comparePorts, type ComparePorts } from './ports'
import { preloadRestoring } from './restore'
import { useRunStore, type RunPorts } from './runs/runStore'
import { historySettings } from './settings'
import { useSnapshotStore } from './snapshotStore'
import { takeSnapshot } from './takeSnapshot'
import { offerAnswered } from './views/files/settings'
import type { Page } from './views/tab/historyTabStore'

const part = definePart(() => import('./views'))

export const diffApi = forward(part, (it) => it.diffApi)
/** Gives nothing if the views failed to load or a version cannot be read. */
export const changesSinceGoodRun = (
  promptId: string,
  faultNodeId?: string
): Promise<RunChanges | undefined> =>
  part()
    .then((it) => it.changesSinceGoodRun(promptId, faultNodeId))
    .catch(() => undefined)
export const compareWithLastGoodRun = forward(
  part,
  (it) => it.compareWithLastGoodRun
)

export const runsWithValues = forward(part, (it) => it.runsWithValues)
export const valuesToCompare = forward(part, (it) => it.valuesToCompare)

export const historyApi = {
  ...storeApi,
  runs: forward(part, (it) => it.listRuns),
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

function togglePause(): void {
  const store = useSnapshotStore()
  store.isPaused = !store.isPaused
  toast('info', t(store.isPaused ? 'storage.paused' : 'storage.resumed'))
}

function createCapture(): Contribution {
  return {
    settings: Object.values(historySettings),
    commands: [
      {
        id: 'Backtrail.History.TakeSnapshot',
        icon: 'pi pi-camera',
        run: takeSnapshot
      },
      {
        id: 'Backtrail.History.TogglePause',
        icon: 'pi pi-pause',
        run: togglePause
      }
    ],
    start() {
      useCaptureStore().start()
      useStorageStore().start()
      // Creating the store loads the active history's list before the panel opens.
      useSnapshotStore()
      preloadRestoring()
    }
  }
}

/** Returns the last version of a closed tab, with a function that reopens it. */
export async function lastVersionOf(
  tab: WorkflowHandle
): Promise<{ time: number; open(): Promise<WorkflowHandle> } | undefined> {
  const store = useSnapshotStore()
  await useCaptureStore().storePending()
  const { historyId, versionId } = recordOf(tab)
  const versions = historyId ? await store.list(historyId) : []
  const last = versions.find(({ id }) => id === versionId) ?? versions[0]
  return last && { time: last.time, open: () => store.openVersion(last.id) }
}

export function createHistory(ports: ComparePorts & RunPorts): Contribution[] {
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
      start: () => useRunStore().start(ports)
    }
  ]
}
