import type { Version } from '@/history/types'
import { alignWith } from '@/workflow/align/alignWith'
import type { Change } from '@/workflow/change'
import { diffWorkflows, invertChanges } from '@/workflow/diff/diffWorkflows'
import { upstreamOf } from '@/workflow/graph/upstream'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

export type Side =
  | { kind: 'canvas' }
  | { kind: 'version'; version: Version; label?: string }
  | { kind: 'workflow'; named: WorkflowWithWidgetNames; label: string }

export interface ComparisonRequest {
  before: Side
  after: Side
  /** The execution id of a node that failed; what feeds it is listed first. */
  faultNodeId?: string
}

export interface Comparison {
  before: WorkflowWithWidgetNames
  after: WorkflowWithWidgetNames
  changes: Change[]
  /** Changes lead away from `before`, so only from the canvas are they applied. */
  action: 'revert' | 'apply'
  /** What the action does to the canvas, under the ids of `changes`. */
  steps: Change[]
  upstream: string[]
}

/** Node ids are those of the canvas, or else of `after`, which is nearer to it. */
export function compare(
  request: ComparisonRequest,
  old: WorkflowWithWidgetNames,
  now: WorkflowWithWidgetNames
): Comparison {
  const { faultNodeId } = request
  const isFromCanvas = request.before.kind === 'canvas'
  const before = isFromCanvas ? old : alignWith(old, now)
  const after = isFromCanvas ? alignWith(now, old) : now
  const changes = diffWorkflows(before, after)
  return {
    before,
    after,
    changes,
    action: isFromCanvas ? 'apply' : 'revert',
    steps: isFromCanvas ? changes : invertChanges(changes),
    // A link that was cut fed the node only before, so both sides are followed.
    upstream: faultNodeId
      ? [
          ...new Set(
            [after, before].flatMap(({ workflow }) => [
              ...upstreamOf(workflow, faultNodeId)
            ])
          )
        ]
      : []
  }
}
