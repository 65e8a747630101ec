/** What the user can do with a version. Each action reports its own failure. */
import { attempt, confirm, prompt, toast } from '@/host/dialogs'
import { formatMoment } from '@/ui/format'
import { t } from '@/ui/i18n'
import type { MenuAction, MenuEntry } from '@/ui/menu'

import { useComparisonStore } from '../compare/comparisonStore'
import { compareWithFile, downloadVersion } from '../files/actions'
import { useSnapshotStore } from '../snapshotStore'
import type { Annotation, Version } from '../types'
import { useHistoryTabStore } from './historyTabStore'
import { versionTitle } from './versionLook'

/**
 * The list moves as a restore adds to it, so the second click of a double click
 * could land on another version's button.
 */
export function restoreOnClick(
  click: MouseEvent,
  version: Version,
  newTab: boolean
): void {
  if (click.detail < 2) void restore(version, newTab)
}

function restore(version: Version, newTab: boolean): Promise<void> {
  const snapshots = useSnapshotStore()
  return attempt(async () => {
    if (snapshots.isRestoring) return
    await snapshots.restore(version.id, { newTab })
    if (newTab) return
    const moment = formatMoment(version.time)
    toast(
      'success',
      t('historyTab.restored', { version: version.name || moment }),
      t('historyTab.restoredDetail')
    )
  }, t('historyTab.restoreFailed'))
}

export function annotate(id: string, change: Annotation): Promise<void> {
  return attempt(() => useSnapshotStore().annotate(id, change))
}

export async function rename(version: Version): Promise<void> {
  const name = await prompt({
    title: t('historyTab.nameTitle'),
    message: t('historyTab.nameMessage'),
    defaultValue: version.name
  })
  if (name !== undefined) await annotate(version.id, { name })
}

export async function remove(version: Version): Promise<void> {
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

export function compareWithCanvas(version: Version): Promise<void> {
  return attempt(() =>
    useComparisonStore().open({
      before: { kind: 'version', version },
      after: { kind: 'canvas' }
    })
  )
}

export function compareVersions(a: Version, b: Version): Promise<void> {
  const [before, after] = a.time <= b.time ? [a, b] : [b, a]
  return attempt(() =>
    useComparisonStore().open({
      before: { kind: 'version', version: before },
      after: { kind: 'version', version: after }
    })
  )
}

/** The second step of comparing two versions. False if no first is chosen. */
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
    menuAction(name ? 'rename' : 'name', 'pencil', () => rename(version)),
    menuAction(note ? 'editNote' : 'addNote', 'comment', () => {
      tab.page = { kind: 'details', versionId: id, editNote: true }
    }),
    menuAction(pinned ? 'unpin' : 'pin', 'thumbtack', () =>
      annotate(id, { pinned: !pinned })
    ),
    menuAction('download', 'download', () => downloadVersion(version)),
    { separator: true },
    menuAction('delete', 'trash', () => remove(version))
  ]
}
