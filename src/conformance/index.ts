import type { App } from 'vue'

import type { Contribution } from '@/host/contribution'
import { t } from '@/ui/i18n'

import { useConformanceStore } from './conformanceStore'
import { portsKey, type ConformancePorts } from './ports'
import { modeSetting, mutedSetting } from './settings'
import TypesTab from './TypesTab.vue'

export function createConformance(
  app: App,
  ports: ConformancePorts
): Contribution {
  app.provide(portsKey, ports)
  const store = useConformanceStore()
  return {
    settings: [modeSetting, mutedSetting],
    sidebarTabs: [
      {
        id: 'backtrail-types',
        icon: 'pi pi-verified',
        title: () => t('types.title'),
        count: () => store.count,
        component: TypesTab
      }
    ],
    start: store.start
  }
}

/** Complete once ComfyUI has announced the end of the run. */
export async function countFindings(promptId: string): Promise<number> {
  return useConformanceStore().countFindings(promptId)
}
