import { readFileSync } from 'node:fs'

import fc from 'fast-check'
import { expect, it } from 'vitest'

import { proposeValues } from '@/history/views/files/proposeValues'
import { stateHashOf } from '@/history/worker/format/stateHash'
import { summarize } from '@/workflow/describe/summary'
import { skipBadRecord } from '@/workflow/files/fileError'
import { toWorkflow } from '@/workflow/files/findWorkflow'
import { findSecrets } from '@/workflow/secrets/redaction'

import { nestedFile } from '../../../../browser_tests/workflows/nested.ts'
import { withOneValueReplaced } from './mutation'

const nested = {
  workflow: JSON.parse(readFileSync(nestedFile, 'utf8')),
  widgetNames: {}
}

it('can store, export and take values from any workflow that it accepts', async () => {
  await fc.assert(
    fc.asyncProperty(withOneValueReplaced(nested.workflow), async (json) => {
      const workflow = await skipBadRecord(() => toWorkflow(json))
      if (!workflow) return
      const named = { workflow, widgetNames: {} }
      stateHashOf(named)
      summarize(nested, named)
      summarize(named, nested)
      findSecrets(named, new Set())
      const { changes } = proposeValues(named, nested)
      expect(changes.filter(({ kind }) => kind !== 'value')).toEqual([])
    }),
    { seed: 8, numRuns: 300 }
  )
})
