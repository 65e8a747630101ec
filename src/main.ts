import {
  codeOfFailure,
  countFindings,
  createConformance,
  valuesOfRun
} from '@/conformance'
import {
  changesSinceGoodRun,
  compareWithLastGoodRun,
  createHistory,
  diffApi,
  historyApi,
  lastVersionOf,
  runsWithValues,
  valuesToCompare
} from '@/history'
import { registerExtension } from '@/host/extension/extension'
import { createSupportCheck } from '@/host/extension/support'
import { createNavigation, goToNode, openInstances } from '@/navigation'

Object.assign(window, { backtrail: { history: historyApi, diff: diffApi } })

registerExtension({
  Backtrail: createSupportCheck,
  Navigation: () => createNavigation({ lastVersionOf }),
  History: () =>
    createHistory({ goToNode, countFindings, valuesOfRun, codeOfFailure }),
  Types: () =>
    createConformance({
      goToNode,
      openInstances,
      runsWithValues,
      valuesToCompare,
      changesSinceGoodRun,
      compareWithLastGoodRun
    })
})
