import { attempt, toast } from '@/host/ui/dialogs'
import { formatMoment } from '@/ui/format'
import { t } from '@/ui/i18n'

import { useSnapshotStore } from '../snapshotStore'
import type { Version } from '../types'

/**
 * Restores a version, but ignores the second click of a double click. A restore
 * adds to the list, so that click could land on another version's button.
 */
export function restoreOnClick(
  click: MouseEvent,
  version: Version,
  newTab: boolean
): void {
  if (click.detail < 2) void restore(version, newTab)
}

/** Restores a version, and tells the user how it went. */
export function restore(version: Version, newTab: boolean): Promise<void> {
  const snapshots = useSnapshotStore()
  return attempt(async () => {
    const differences = await snapshots.restore(version.id, { newTab })
    // If the canvas differs from the version, a notice says so, and "Restored"
    // would contradict it.
    if (newTab || differences?.length !== 0) return
    const moment = formatMoment(version.time)
    toast(
      'success',
      t('historyTab.restored', { version: version.name || moment }),
      t('historyTab.restoredDetail')
    )
  }, t('historyTab.restoreFailed'))
}
