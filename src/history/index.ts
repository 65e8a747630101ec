import type { App } from 'vue'

import type { Contribution } from '@/host/contribution'

import { createCapture, historyApi as storeApi } from './capture'
import { createCompare } from './compare'
import { createFiles, filesApi } from './files'
import { createRuns } from './runs'
import { createHistoryTab } from './tab'

export { lastVersionOf } from './capture'
export { diffApi } from './compare'
export { compareWithLastGoodRun, hasLastGoodRun } from './runs'

export const historyApi = { ...storeApi, ...filesApi }

type HistoryPorts = Parameters<typeof createCompare>[1] &
  Parameters<typeof createRuns>[0]

export function createHistory(app: App, ports: HistoryPorts): Contribution[] {
  return [
    createCapture(),
    createHistoryTab(),
    createCompare(app, ports),
    createRuns(ports),
    createFiles()
  ]
}
