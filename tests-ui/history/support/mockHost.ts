/** Puts the fake host and the fake worker in place. Import it before the code under test. */
import { vi } from 'vitest'

const hostModules = [
  'canvas/liveEdits',
  'canvas/liveGraph',
  'canvas/liveWidgets',
  'canvas/nodeTitles',
  'extension/startUp',
  'runs/runResults',
  'runs/runs',
  'server/install',
  'ui/panels',
  'vueApp',
  'workflows/defaultWorkflows',
  'workflows/edits',
  'workflows/lateChanges',
  'workflows/replaceGraph',
  'workflows/undoSteps',
  'workflows/workflowFiles',
  'workflows/workflows'
]

for (const name of hostModules)
  vi.doMock(`@/host/${name}`, () => import('./fakeHost'))

vi.mock('@/history/client/workerClient', () => import('./fakeWorker'))
