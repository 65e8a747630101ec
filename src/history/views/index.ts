/** The part of History that loads after ComfyUI's first frame: all that the user sees. */
import type { Views } from '@/host/extension/contribution'

import ComparisonOverlay from './compare/ComparisonOverlay.vue'
import FileDialogs from './files/FileDialogs.vue'
import FloatingNotice from './notices/FloatingNotice.vue'
import NodeHistoryDialog from './runs/NodeHistoryDialog.vue'
import HistoryTab from './tab/HistoryTab.vue'
import TimelinePanel from './timeline/TimelinePanel.vue'
import './shared.css'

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
export { runsWithValues, valuesToCompare } from './runs/storedValues'
export { listRuns } from './runs/runsApi'
export { changesSinceGoodRun, compareWithLastGoodRun } from './runs/whatChanged'
export { useHistoryTabStore } from './tab/historyTabStore'
export { saveOpenTabs } from './tabSets/tabSetActions'

export const views: Views = {
  panels: {
    'backtrail-history': HistoryTab,
    'backtrail-timeline': TimelinePanel
  },
  overlays: [ComparisonOverlay, NodeHistoryDialog, FileDialogs],
  notices: [FloatingNotice]
}
