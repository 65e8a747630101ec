import type { Contribution } from '@/host/extension/contribution'
import { toast } from '@/host/ui/dialogs'
import type { WorkflowHandle } from '@/host/workflows/workflows'
import { t } from '@/ui/i18n'

import { useCaptureStore } from './capture/captureStore'
import { recordOf } from './capture/tabRecords'
import { useStorageStore } from './client/storageStore'
import { preloadRestoring } from './restore'
import { historySettings } from './settings'
import { useSnapshotStore } from './snapshotStore'
import { takeSnapshot } from './takeSnapshot'

export { historyApi } from './api'

function togglePause(): void {
  const store = useSnapshotStore()
  store.isPaused = !store.isPaused
  toast('info', t(store.isPaused ? 'storage.paused' : 'storage.resumed'))
}

export function createCapture(): Contribution {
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
      // It keeps the active history's list ready for when the tab opens.
      useSnapshotStore()
      preloadRestoring()
    }
  }
}

/** What is left of a tab that has been closed. */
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
