import type { Change } from '@/workflow/change'
import type { Summary } from '@/workflow/describe/summary'
import type { WorkflowJson } from '@/workflow/types'

import { useCaptureStore } from './capture/captureStore'
import { useStorageStore } from './client/storageStore'
import { useSnapshotStore } from './snapshotStore'
import type { HistoryInfo, Version } from './types'
import { formatSummary } from './wording/formatSummary'
import { isUntouched } from './worker/format/identity'

type PublicVersion = Omit<Version, 'summary' | 'hasThumbnail' | 'order'> & {
  summary: string
  scope: Summary['scope']
}

function publicVersion(version: Version): PublicVersion {
  const { summary, hasThumbnail, order, ...rest } = version
  return { ...rest, summary: formatSummary(summary), scope: summary.scope }
}

export function checkText(name: string, value: unknown): void {
  if (typeof value === 'string') return
  throw new TypeError(`${name} must be a string, but is ${typeof value}.`)
}

/** The functions of `window.backtrail.history`. index.ts adds runs, import and export. */
export const historyApi = {
  flush: (): Promise<void> => useSnapshotStore().flush(),

  async workflows(): Promise<Pick<HistoryInfo, 'id' | 'name' | 'versions'>[]> {
    const store = useSnapshotStore()
    await store.refresh()
    return store.histories
      .filter((history) => !isUntouched(history))
      .map(({ id, name, versions }) => ({
        id,
        name,
        versions
      }))
  },

  async list(historyId?: string | null): Promise<PublicVersion[]> {
    checkText('historyId', historyId ?? '')
    const versions = await useSnapshotStore().list(historyId ?? undefined)
    return versions.map(publicVersion)
  },

  async originals(historyId?: string | null): Promise<PublicVersion[]> {
    checkText('historyId', historyId ?? '')
    await useCaptureStore().idle()
    const id = historyId ?? useSnapshotStore().activeHistoryId
    if (!id) return []
    const versions = await useStorageStore().call((engine) =>
      engine.originals(id)
    )
    return versions.map(publicVersion)
  },

  async read(versionId: string): Promise<WorkflowJson> {
    checkText('versionId', versionId)
    return useSnapshotStore().read(versionId)
  },

  async snapshot(name?: string): Promise<PublicVersion> {
    checkText('name', name ?? '')
    return publicVersion(await useSnapshotStore().snapshot(name))
  },

  async restore(
    versionId: string,
    options?: { newTab?: boolean }
  ): Promise<Change[] | undefined> {
    checkText('versionId', versionId)
    return useSnapshotStore().restore(versionId, options ?? {})
  }
}
