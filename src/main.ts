import { countFindings, createConformance } from '@/conformance'
import {
  compareWithLastGoodRun,
  createHistory,
  diffApi,
  hasLastGoodRun,
  historyApi,
  lastVersionOf
} from '@/history'
import { registerExtension } from '@/host/extension'
import { createNavigation, goToNode } from '@/navigation'

Object.assign(window, { backtrail: { history: historyApi, diff: diffApi } })

registerExtension({
  Navigation: () => createNavigation({ lastVersionOf }),
  History: (app) => createHistory(app, { goToNode, countFindings }),
  Types: (app) =>
    createConformance(app, { goToNode, hasLastGoodRun, compareWithLastGoodRun })
})
