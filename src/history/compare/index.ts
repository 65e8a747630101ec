import type { App } from 'vue'

import type { Contribution, Panel } from '@/host/contribution'
import { showBottomTab } from '@/host/panels'
import { t } from '@/ui/i18n'

import ComparisonOverlay from './ComparisonOverlay.vue'
import { comparePorts } from './ports'
import type { ComparePorts } from './ports'
import TimelinePanel from './TimelinePanel.vue'

export { diffApi } from './diffApi'

const timeline: Panel = {
  id: 'backtrail-timeline',
  title: () => t('compare.timeline.title'),
  component: TimelinePanel
}

export function createCompare(app: App, ports: ComparePorts): Contribution {
  app.provide(comparePorts, ports)
  return {
    overlays: [ComparisonOverlay],
    bottomTabs: [timeline],
    commands: [
      {
        id: 'Backtrail.History.ShowTimeline',
        icon: 'pi pi-history',
        run: () => showBottomTab(timeline.id)
      }
    ]
  }
}
