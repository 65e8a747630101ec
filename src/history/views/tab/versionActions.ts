/** What the user can do with a version. Each action reports its own failure. */
import { useSnapshotStore } from '@/history/snapshotStore'
import type { Annotation, Version } from '@/history/types'
import { isForeignId } from '@/history/worker/format/installNames'
import { attempt, confirm, prompt } from '@/host/ui/dialogs'
import { formatMoment } from '@/ui/format'
import { t } from '@/ui/i18n'
import type { MenuAction, MenuEntry } from '@/ui/menu'

import { compareVersions, compareWithCanvas } from '../compare/comparisonStore'
import { compareWithFile, downloadVersion } from '../files/actions'
import { restore } from '../restoreVersion'
import { useHistoryTabStore } from './historyTabStore'
import { versionTitle } from './versionLook'

export function annotate(id: string, change: Annotation): Promise<void> {
  return attempt(() => useSnapshotStore().annotate(id, change))
}

export async function rename(version: Version): Promise<void> {
  if (isForeignId(version.id)) return
  const name = await prompt({
    title: t('historyTab.nameTitle'),
    message: t('historyTab.nameMessage'),
    defaultValue: version.name
  })
  if (name !== undefined) await annotate(version.id, { name })
}

export async function remove(version: Version): Promise<void> {
  if (isForeignId(version.id)) return
  const snapshots = useSnapshotStore()
  const sets = snapshots.tabSets
    .filter(({ entries }) => entries.some((it) => it.versionId === version.id))
    .map(({ name }) => t('historyTab.inTabSet', { name }))
  const isSure = await confirm({
    title: t('historyTab.deleteTitle'),
    message: t('historyTab.deleteMessage'),
    items: [`${formatMoment(version.time)}: ${versionTitle(version)}`, ...sets],
    destructive: true
  })
  if (!isSure) return
  const tab = useHistoryTabStore()
  if (tab.chosen?.id === version.id) tab.chosen = undefined
  await attempt(() => snapshots.remove([version.id]))
}

/**
 * Compares a version with the one that the user chose before. Returns false if
 * none is chosen.
 */
export function compareWithChosen(version: Version): boolean {
  const tab = useHistoryTabStore()
  const { chosen } = tab
  tab.chosen = undefined
  if (chosen && chosen.id !== version.id) void compareVersions(chosen, version)
  return chosen !== undefined
}

export function menuAction(
  key: string,
  icon: string,
  command: () => unknown,
  disabled = false
): MenuAction {
  return {
    label: t(`historyTab.actions.${key}`),
    icon: `pi pi-${icon}`,
    command: () => attempt(command),
    disabled
  }
}

export function versionMenu(version: Version): MenuEntry[] {
  const tab = useHistoryTabStore()
  const { id, name, note, pinned } = version
  const isReadOnly = isForeignId(id)
  const restoreHere = menuAction('restore', 'replay', () =>
    restore(version, false)
  )
  return [
    ...(tab.isActive ? [restoreHere] : []),
    menuAction('openInNewTab', 'external-link', () => restore(version, true)),
    { separator: true },
    menuAction('compareWithCanvas', 'arrow-right-arrow-left', () =>
      compareWithCanvas(version)
    ),
    menuAction('compareWithVersion', 'clone', () => {
      tab.chosen = version
      tab.page = undefined
    }),
    menuAction('compareWithFile', 'file', () => compareWithFile(version)),
    { separator: true },
    menuAction(
      name ? 'rename' : 'name',
      'pencil',
      () => rename(version),
      isReadOnly
    ),
    menuAction(
      note ? 'editNote' : 'addNote',
      'comment',
      () => {
        tab.page = { kind: 'details', versionId: id, editNote: true }
      },
      isReadOnly
    ),
    menuAction(
      pinned ? 'unpin' : 'pin',
      'thumbtack',
      () => annotate(id, { pinned: !pinned }),
      isReadOnly
    ),
    menuAction('download', 'download', () => downloadVersion(version)),
    { separator: true },
    menuAction('delete', 'trash', () => remove(version), isReadOnly)
  ]
}
