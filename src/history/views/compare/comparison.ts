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
  /**
   * `apply` if `before` is the canvas, since the changes lead from `before` to
   * `after`. Otherwise `revert`.
   */
  action: 'revert' | 'apply'
  /**
   * The changes that the action makes on the canvas. They have the same ids as
   * `changes`.
   */
  steps: Change[]
  /** The keys of the nodes that feed the failed node, nearest first. */
  upstream: string[]
}

/**
 * Compares two workflows. The result has the node ids of the canvas if `before`
 * is the canvas, and otherwise those of `after`, which is nearer to it.
 */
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
    // Both sides are followed, because a link that was cut fed the node only in
    // `before`.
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
