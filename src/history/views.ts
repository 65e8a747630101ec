/** The part of History that loads after ComfyUI's first frame: all that the user sees. */
import type { Views } from '@/host/contribution'

import FloatingNotice from './capture/FloatingNotice.vue'
import ComparisonOverlay from './compare/ComparisonOverlay.vue'
import TimelinePanel from './compare/TimelinePanel.vue'
import FileDialogs from './files/FileDialogs.vue'
import NodeHistoryDialog from './runs/NodeHistoryDialog.vue'
import HistoryTab from './tab/HistoryTab.vue'

export { diffApi } from './compare/diffApi'
export {
  compareWithFile,
  exportHistories,
  importFiles,
  moveIn,
  takeValuesFromFile
} from './files/actions'
export { exportActiveHistory, filesApi } from './files/filesApi'
export { useNodeHistoryStore } from './runs/nodeHistoryStore'
export { compareWithLastGoodRun, hasLastGoodRun } from './runs/whatChanged'
export { useHistoryTabStore } from './tab/historyTabStore'
export { saveOpenTabs } from './tabSets/tabSetActions'

export const views: Views = {
  panels: {
    'backtrail-history': HistoryTab,
    'backtrail-timeline': TimelinePanel
  },
  overlays: [FloatingNotice, ComparisonOverlay, NodeHistoryDialog, FileDialogs]
}
