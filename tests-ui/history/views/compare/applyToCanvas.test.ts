// @vitest-environment happy-dom
import '../../support/mockHost'

import { expect, test } from 'vitest'

import { applyToCanvas } from '@/history/views/compare/applyToCanvas'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'

import { graph, named, node } from '../../../workflow/support/build'
import { loras } from '../../../workflow/support/rows'
import { host } from '../../support/fakeHost'
import { openPage } from '../../support/page'

const setters = (...names: string[]) =>
  named(
    graph(names.map((Constant, at) => node(at + 11, 'SetNode', { Constant })))
  )

test.each([
  [
    'a row that has a namesake',
    [loras('beta 0.9'), loras('beta 0.6'), loras('beta 0.7, beta 0.8')],
    /more than one could be meant: Loader: beta: strength/
  ],
  [
    'a row that is gone',
    [loras('beta 0.9'), loras('beta 0.6'), loras('gamma 0.9')],
    /no longer has what these changes need: Loader: beta: strength/
  ],
  [
    "another Set's name",
    [setters('b'), setters('a'), setters('b', 'a')],
    /Another Set node has that name now/
  ]
])('a change to %s is refused, with the reason', async (_, states, reason) => {
  const [before, after, canvas] = states
  const { open, toasts } = await openPage()
  await open('A')
  host.canvas = structuredClone(canvas.workflow)
  expect(await applyToCanvas(diffWorkflows(before, after))).toBe(false)
  expect(JSON.stringify(toasts)).toMatch(reason)
  expect(host.canvas).toEqual(canvas.workflow)
})
