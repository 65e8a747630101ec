import { useSnapshotStore } from '@/history/snapshotStore'
import type { HistoryInfo } from '@/history/types'
import { confirm } from '@/host/ui/dialogs'
import { showBottomTab } from '@/host/ui/panels'
import { t } from '@/ui/i18n'
import type { MenuEntry } from '@/ui/menu'

import { fileMenuItems } from '../files/actions'
import { useHistoryTabStore } from './historyTabStore'
import { menuAction } from './versionActions'

async function clear({ id, name }: HistoryInfo): Promise<void> {
  const isSure = await confirm({
    title: t('historyTab.clearTitle'),
    message: t('historyTab.clearMessage', { name }),
    destructive: true
  })
  if (isSure) await useSnapshotStore().clear(id)
}

/** The menu in the tab's header. */
export function tabMenu(): MenuEntry[] {
  const snapshots = useSnapshotStore()
  const tab = useHistoryTabStore()
  const { history } = tab
  const { isPaused } = snapshots
  return [
    menuAction('workflows', 'folder-open', () => {
      tab.page = { kind: 'workflows' }
    }),
    menuAction('tabSets', 'th-large', () => {
      tab.page = { kind: 'tabSets' }
    }),
    menuAction('timeline', 'sliders-h', () =>
      showBottomTab('backtrail-timeline')
    ),
    menuAction(
      tab.showsOriginals ? 'hideOriginals' : 'showOriginals',
      'file-check',
      () => {
        tab.showsOriginals = !tab.showsOriginals
      }
    ),
    { separator: true },
    ...fileMenuItems(tab.isReadOnly ? undefined : history?.id),
    { separator: true },
    menuAction(
      isPaused ? 'resume' : 'pause',
      isPaused ? 'play' : 'pause',
      () => {
        snapshots.isPaused = !isPaused
      }
    ),
    menuAction(
      'clear',
      'trash',
      () => history && clear(history),
      !history?.versions || tab.isReadOnly
    )
  ]
}
