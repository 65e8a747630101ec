import type { Contribution } from '@/host/contribution'
import { showSidebarTab } from '@/host/panels'
import { t } from '@/ui/i18n'

import { saveOpenTabs } from '../tabSets/tabSetActions'
import HistoryTab from './HistoryTab.vue'
import { useHistoryTabStore } from './historyTabStore'
import type { Page } from './historyTabStore'

const TAB_ID = 'backtrail-history'

function show(page: Page): void {
  useHistoryTabStore().page = page
  showSidebarTab(TAB_ID)
}

export function createHistoryTab(): Contribution {
  return {
    sidebarTabs: [
      {
        id: TAB_ID,
        icon: 'pi pi-history',
        title: () => t('historyTab.title'),
        component: HistoryTab
      }
    ],
    commands: [
      {
        id: 'Backtrail.History.BrowseWorkflows',
        icon: 'pi pi-folder-open',
        run: () => show({ kind: 'workflows' })
      },
      {
        id: 'Backtrail.History.SaveTabSet',
        icon: 'pi pi-th-large',
        run: saveOpenTabs
      },
      {
        id: 'Backtrail.History.ShowTabSets',
        icon: 'pi pi-th-large',
        run: () => show({ kind: 'tabSets' })
      }
    ]
  }
}
