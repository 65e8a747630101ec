import type { Contribution } from '@/host/contribution'
import { t } from '@/ui/i18n'

import NodeHistoryDialog from './NodeHistoryDialog.vue'
import { useNodeHistoryStore } from './nodeHistoryStore'
import { useRunStore } from './runStore'
import type { CountFindings } from './runStore'

export { compareWithLastGoodRun, hasLastGoodRun } from './whatChanged'

export function createRuns(ports: {
  countFindings: CountFindings
}): Contribution {
  return {
    overlays: [NodeHistoryDialog],
    nodeMenu: (node) => [
      {
        label: t('runs.nodeHistory'),
        run: () => useNodeHistoryStore().open(node)
      }
    ],
    start: () => useRunStore().start(ports.countFindings)
  }
}
