import type { Contribution } from '@/host/contribution'
import { toast } from '@/host/dialogs'
import type { WorkflowHandle } from '@/host/workflows'
import { t } from '@/ui/i18n'
import type { WorkflowJson } from '@/workflow/types'

import { useStorageStore } from '../client/storageStore'
import { historySettings } from '../settings'
import { useSnapshotStore } from '../snapshotStore'
import type { Version } from '../types'
import { useCaptureStore } from './captureStore'
import FloatingNotice from './FloatingNotice.vue'
import { recordOf } from './tabRecords'
import { takeSnapshot } from './takeSnapshot'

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
    overlays: [FloatingNotice],
    start() {
      useCaptureStore().start()
      useStorageStore().start()
      // It keeps the active history's list ready for when the tab opens.
      useSnapshotStore()
    }
  }
}

/** `window.backtrail.history`, less import and export. */
export const historyApi = {
  flush: (): Promise<void> => useSnapshotStore().flush(),

  async workflows(): Promise<{ id: string; name: string; versions: number }[]> {
    const store = useSnapshotStore()
    await store.refresh()
    return store.histories.map(({ id, name, versions }) => ({
      id,
      name,
      versions
    }))
  },

  list: (historyId?: string): Promise<Version[]> =>
    useSnapshotStore().list(historyId && String(historyId)),

  read: (versionId: string): Promise<WorkflowJson> =>
    useSnapshotStore().read(String(versionId)),

  snapshot: (name?: string): Promise<Version> =>
    useSnapshotStore().snapshot(String(name ?? '')),

  restore: (versionId: string, options?: { newTab?: boolean }): Promise<void> =>
    useSnapshotStore().restore(String(versionId), options)
}

/** What is left of a tab that has been closed. */
export async function lastVersionOf(
  tab: WorkflowHandle
): Promise<{ time: number; open(): Promise<WorkflowHandle> } | undefined> {
  const store = useSnapshotStore()
  await useCaptureStore().settle()
  const { historyId, versionId } = recordOf(tab)
  const versions = historyId ? await store.list(historyId) : []
  const last = versions.find(({ id }) => id === versionId) ?? versions[0]
  return last && { time: last.time, open: () => store.openVersion(last.id) }
}
