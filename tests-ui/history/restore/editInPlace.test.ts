import { expect, test } from 'vitest'

import { withConsequences } from '@/history/restore/editInPlace'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'

import {
  edited,
  nodeIn,
  setValue,
  textToImage
} from '../../workflow/support/build'

test("a mirrored value and a node's bookkeeping follow an edit, and nothing else", () => {
  const [before, meant] = edited(textToImage(), (copy) =>
    setValue(nodeIn(copy, 3), 'cfg', 4)
  )
  const [, canvas] = edited(meant.workflow, (copy) => {
    setValue(nodeIn(copy, 2), 'strength_model', 4)
    nodeIn(copy, 3).properties.lastCfg = 4
    setValue(nodeIn(copy, 3), 'seed', 4)
    setValue(nodeIn(copy, 5), 'text', 'a dog')
    nodeIn(copy, 4).mode = 2
  })
  const accepted = withConsequences(diffWorkflows(before, meant), meant, canvas)
  expect(
    diffWorkflows(accepted, canvas).map(({ field, kind }) => field ?? kind)
  ).toEqual(['seed', 'mode', 'text'])
})
