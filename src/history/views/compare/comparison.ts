import type { Run, Version } from '@/history/types'
import { alignWith } from '@/workflow/align/alignWith'
import type { Change } from '@/workflow/change'
import { diffWorkflows, invertChanges } from '@/workflow/diff/diffWorkflows'
import { upstreamOf } from '@/workflow/runs/upstream'
import type { VirtualLinks } from '@/workflow/runs/virtualLinks'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

import type { Environment } from '../runs/environment/runEnvironment'

export type Side =
  | { kind: 'canvas' }
  | { kind: 'version'; version: Version; label?: string }
  | { kind: 'workflow'; named: WorkflowWithWidgetNames; label: string }

/** What two runs add to a comparison of their versions. */
export interface ComparedRuns {
  bad: Pick<Run, 'failure' | 'failedNodeId'>
  /** The virtual links of the bad run. */
  virtualLinks?: VirtualLinks
  /** The good run's environment, then the bad run's. */
  environments: (Environment | undefined)[]
}

export interface ComparisonRequest {
  before: Side
  after: Side
  /** The execution id of a node that failed; what feeds it is listed first. */
  faultNodeId?: string
  /** The virtual links of the runs that the two sides stand for. */
  virtualLinks?: Partial<Record<'before' | 'after', VirtualLinks>>
  runs?: ComparedRuns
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
  const { faultNodeId, virtualLinks = {} } = request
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
          ...new Set([
            ...upstreamOf(after.workflow, faultNodeId, virtualLinks.after),
            ...upstreamOf(before.workflow, faultNodeId, virtualLinks.before)
          ])
        ]
      : []
  }
}
