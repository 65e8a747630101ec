/** What the user can do with lost work. Each action reports its own failure. */
import { useLostWorkStore } from '@/history/capture/lostWorkStore'
import type { LostWork } from '@/history/capture/lostWorkStore'
import { useStorageStore } from '@/history/client/storageStore'
import { attempt } from '@/host/ui/dialogs'
import { switchToWorkflow } from '@/host/workflows/workflows'
import { t } from '@/ui/i18n'

import { compareVersions, compareWithCanvas } from '../compare/comparisonStore'
import { restore } from '../restoreVersion'
import { reopen } from '../tabSets/openTabs'

/** Takes an item off the notice for good. Its version stays marked in the history. */
export async function dismiss(item: LostWork): Promise<void> {
  useLostWorkStore().withdraw((listed) => listed === item)
  if (item.kind === 'load') return
  await useStorageStore().call((engine) =>
    engine.dismissUnsavedEdits(item.version.id)
  )
}

export function compareLostWork(item: LostWork): Promise<void> {
  return attempt(async () => {
    if (item.tab) await switchToWorkflow(item.tab)
    await (item.kind === 'noTab' && item.baseline
      ? compareVersions(item.baseline, item.version)
      : compareWithCanvas(item.version))
  })
}

export function restoreLostWork(item: LostWork): Promise<void> {
  const { tab, version } = item
  return attempt(async () => {
    // Dismiss it first, or the file that opens for the restore would be
    // reported as lacking the edits.
    await dismiss(item)
    if (tab) {
      await switchToWorkflow(tab)
      await restore(version, false)
    } else {
      await reopen({ historyId: version.historyId, versionId: version.id })
    }
  }, t('historyTab.restoreFailed'))
}
