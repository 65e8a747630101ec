import { withWidgetNames } from '@/host/definedWidgets'
import type { Change } from '@/workflow/change'
import { comparableWith } from '@/workflow/comparable'
import { diffWorkflows } from '@/workflow/diff'
import type { NamedWorkflow, WorkflowJson } from '@/workflow/types'
import { isRecord } from '@/workflow/values'
import { allGraphs, nodesOf } from '@/workflow/walk'

function checked(workflow: WorkflowJson, argument: string): NamedWorkflow {
  const isWorkflow =
    isRecord(workflow) &&
    Array.isArray(workflow.nodes) &&
    allGraphs(workflow).every(({ graph }) => nodesOf(graph).every(isRecord))
  if (isWorkflow) return withWidgetNames(workflow)
  throw new TypeError(
    `backtrail.diff: "${argument}" is not a workflow. Pass the parsed JSON with its list of nodes, not text or an API-format prompt.`
  )
}

/** `window.backtrail.diff`. Node ids are those of `after`. */
export async function diffApi(
  before: WorkflowJson,
  after: WorkflowJson
): Promise<Change[]> {
  const [old, now] = [checked(before, 'before'), checked(after, 'after')]
  return diffWorkflows(comparableWith(old, now), now)
}
