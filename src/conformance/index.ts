import type { Contribution } from '@/host/extension/contribution'
import { definePart } from '@/host/extension/parts'
import { t } from '@/ui/i18n'

import { useConformanceStore } from './conformanceStore'
import { portsKey, type ConformancePorts } from './ports'
import { modeSetting, mutedSetting } from './settings'

export function createConformance(ports: ConformancePorts): Contribution {
  const store = useConformanceStore()
  return {
    settings: [modeSetting, mutedSetting],
    sidebarTabs: [
      {
        id: 'backtrail-types',
        icon: 'pi pi-verified',
        title: () => t('types.title'),
        count: () => store.count
      }
    ],
    install: (app) => app.provide(portsKey, ports),
    loadViews: definePart(() => import('./views')),
    start: store.start
  }
}

/** Counts the findings of a run that has ended, even while the page was away. */
export async function countFindings(promptId: string): Promise<number> {
  const store = useConformanceStore()
  await store.refreshIfUnfinished(promptId)
  return store.countFindings(promptId)
}
