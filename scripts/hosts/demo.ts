import { join } from 'node:path'

import { testPack } from './baseDirectory.ts'

export const demoName = 'Backtrail demo.json'

/** The demo workflow. It needs the test pack's faulty node, so it is not in example_workflows. */
export const demoFile = join(testPack, '..', '..', 'workflows', demoName)

export const demoQuery = `?workflow=${encodeURIComponent(demoName)}`
