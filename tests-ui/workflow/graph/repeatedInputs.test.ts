import { expect, test } from 'vitest'

import { removeRepeatedInputs } from '@/workflow/graph/repeatedInputs'

import { nested, nodeIn } from '../support/build'

test.each([
  ['a free copy goes', { name: 'in', link: null }, 1],
  ['a copy with a link stays', { name: 'in', link: 9 }, 2],
  ['another input stays', { name: 'other', link: null }, 2]
])('%s', (_name, input, left) => {
  const workflow = nested()
  const instance = nodeIn(workflow.definitions.subgraphs[0], 5)
  const [linked] = instance.inputs
  const plain = nodeIn(workflow, 4)
  for (const { inputs } of [instance, plain]) inputs.push(input)
  removeRepeatedInputs(workflow)
  expect(instance.inputs).toEqual([linked, input].slice(0, left))
  expect(plain.inputs).toHaveLength(2)
})
