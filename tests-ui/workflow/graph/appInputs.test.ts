import { expect, test } from 'vitest'

import { alignWith } from '@/workflow/align/alignWith'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import { withGraphId } from '@/workflow/graph/appInputs'

import { ids, named, nested } from '../support/build'

const OLD = '11111111-2222-4333-8444-555555555555'
const NEW = '99999999-2222-4333-8444-555555555555'

const app = (id: string) => ({
  ...nested(),
  id,
  extra: {
    linearData: {
      inputs: [
        [`${id}:1:width`, 'width', { height: 80 }],
        [`${ids.inner}:6:by`, 'by'],
        [1, 'height'],
        null
      ],
      outputs: [4]
    }
  }
})

test("an app's inputs in the root graph follow its id", () => {
  const before = app(OLD)
  const { id, extra } = withGraphId(before, NEW)
  expect([id, extra]).toEqual([NEW, app(NEW).extra])
  expect(before.extra).toEqual(app(OLD).extra)
})

test('the same app under another id is no change', () => {
  const [before, after] = [named(app(OLD)), named(app(NEW))]
  expect(diffWorkflows(alignWith(before, after), after)).toEqual([])
})
