import { countFindings, createConformance } from '@/conformance'
import {
  compareWithLastGoodRun,
  createHistory,
  diffApi,
  hasLastGoodRun,
  historyApi,
  lastVersionOf
} from '@/history'
import { registerExtension } from '@/host/extension/extension'
import { createNavigation, goToNode } from '@/navigation'

Object.assign(window, { backtrail: { history: historyApi, diff: diffApi } })

registerExtension({
  Navigation: () => createNavigation({ lastVersionOf }),
  History: () => createHistory({ goToNode, countFindings }),
  Types: () =>
    createConformance({ goToNode, hasLastGoodRun, compareWithLastGoodRun })
})
