import { expect, test } from 'vitest'

import { alignWith } from '@/workflow/align/alignWith'
import { restoreOriginalIds } from '@/workflow/align/renumber'
import { applyChanges } from '@/workflow/apply/applyChanges'
import { diffWorkflows, invertChanges } from '@/workflow/diff/diffWorkflows'

import { edited, node, textToImage } from '../support/build'
import { connect, danglingIn, disconnect } from '../support/rawGraph'

/** Node 9 takes the place of node 1, and only that is reverted. */
function revertReplacement(alsoEdit = () => {}) {
  const [before, after] = edited(textToImage(), (workflow) => {
    disconnect(workflow, (link) => link.origin_id === 1)
    workflow.nodes[0] = node(9, 'UNETLoader')
    connect(workflow, 999, [9, 0], [2, 0])
  })
  const changes = diffWorkflows(alignWith(before, after), after)
  alsoEdit(after.workflow)
  const reverted = restoreOriginalIds(
    applyChanges(after, invertChanges(changes)).result
  )
  expect(JSON.stringify(reverted)).not.toContain('backtrail')
  expect(danglingIn(reverted.workflow)).toEqual([])
  return { before, reverted }
}

test('a replaced node comes back under its own id', () => {
  const { before, reverted } = revertReplacement()
  expect(diffWorkflows(before, reverted)).toEqual([])
})

test('but not if another node has that id now', () => {
  const { reverted } = revertReplacement(({ nodes }) =>
    nodes.push(node(1, 'Note'))
  )
  const types = reverted.workflow.nodes.map(({ id, type }) => `${id} ${type}`)
  expect(types).toContain('9 CheckpointLoaderSimple')
  expect(types).toContain('1 Note')
})
