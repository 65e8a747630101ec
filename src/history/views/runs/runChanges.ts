/** Pure functions that rank and word what changed between a good run and a bad one. */
import { formatSummary, summaryIcon } from '@/history/wording/formatSummary'
import type { ChangeLine, EnvironmentChange, RunChanges } from '@/ui/changes'
import { t } from '@/ui/i18n'
import type { Change } from '@/workflow/change'
import { summarizeEach } from '@/workflow/describe/summary'
import { mayAffectRun } from '@/workflow/change'
import { resolveExecutionId } from '@/workflow/graph/instances'
import { upstreamOf } from '@/workflow/runs/upstream'
import { usedValues } from '@/workflow/runs/usedValues'
import { allNodes, nodeKey } from '@/workflow/graph/walk'
import { stringifyJson } from '@/workflow/json'

import type { ComparedRuns, Comparison } from '../compare/comparison'
import { subjectKey } from '../compare/sections'
import { describeEnvironmentChange } from './environment/describeEnvironmentChange'
import { diffEnvironments } from './environment/diffEnvironments'
import {
  isLongTail,
  isTouched,
  likeliestFirst,
  likelihoodAt,
  likelihoodOf
} from './likelihood'
import type { Evidence, Likelihood } from './likelihood'

const MAX_LINES = 4

export interface EnvironmentComparison {
  /** Which run has no environment, if one has none. */
  unknown?: 'unknownThen' | 'unknownNow'
  /** The likeliest first. */
  changes: (Likelihood & { change: EnvironmentChange })[]
}

/**
 * Returns the keys of the node at fault and of what feeds it, nearest first. If
 * that node is only the cause, the failed one and its other inputs follow.
 */
function suspectsOf(
  { bad, virtualLinks }: ComparedRuns,
  { after, upstream }: Comparison
): string[] {
  const feeding = upstreamOf(
    after.workflow,
    bad.failedNodeId ?? '',
    virtualLinks
  )
  return [...new Set([...upstream, ...feeding])]
}

export function compareEnvironments(
  runs: ComparedRuns,
  comparison: Comparison
): EnvironmentComparison {
  const [good, bad] = runs.environments
  if (!good || !bad)
    return { unknown: good ? 'unknownNow' : 'unknownThen', changes: [] }
  const { failure, failedNodeId = '' } = runs.bad
  const { workflow } = comparison.after
  const suspects = suspectsOf(runs, comparison)
  const atFault = allNodes(workflow).find(
    ({ graphId, node }) => nodeKey(graphId, node.id) === suspects[0]
  )
  // The page sends a node of a missing pack without its type.
  const failedType =
    failure?.nodeType ?? resolveExecutionId(workflow, failedNodeId)?.node.type
  const evidence: Evidence = {
    ...failure,
    nodeTypes: [atFault?.node.type, failedType],
    environments: [bad, good],
    distanceOf(nodeId) {
      const found = resolveExecutionId(workflow, nodeId)
      return found
        ? suspects.indexOf(nodeKey(found.graphId, found.node.id))
        : -1
    }
  }
  // A value may add the folder to the name, as in `mask.png [input]`.
  const isStillNamed = (name: string): boolean => {
    const start = JSON.stringify(name).slice(0, -1)
    return usedValues(comparison.after).some(({ value }) =>
      ['"', ' ['].some((end) => stringifyJson(value).includes(start + end))
    )
  }
  return {
    changes: diffEnvironments(good, bad, isStillNamed)
      .map((change) => ({ change, ...likelihoodOf(change, evidence) }))
      .sort(likeliestFirst)
  }
}

/** Says that the workflow is unchanged, if it is. */
export function workflowNote(changes: Change[]): string | undefined {
  if (changes.some(({ layout, seed }) => !layout && !seed)) return undefined
  if (changes.some(({ seed }) => seed)) return t('environment.workflow.seeds')
  return t(`environment.workflow.${changes.length ? 'layout' : 'unchanged'}`)
}

/** Says that the environment is unchanged or unknown, if it is. */
export function environmentNote({
  unknown,
  changes
}: EnvironmentComparison): string | undefined {
  return changes.length > 0 ? undefined : t(`environment.${unknown ?? 'same'}`)
}

/** Picks the few changes to show at once. The long tail shows only if it is all there is. */
export function likeliestChanges(
  runs: ComparedRuns,
  comparison: Comparison
): Omit<RunChanges, 'goodTime'> {
  // ComfyUI itself resizes nodes to show a run's results.
  const changes = comparison.changes.filter(({ layout }) => !layout)
  const environment = compareEnvironments(runs, comparison)
  const suspects = suspectsOf(runs, comparison)
  const edits = changes.filter(({ seed }) => !seed)
  const all: (Likelihood & { describe(): ChangeLine })[] = [
    ...summarizeEach(edits).map(([change, summary]) => ({
      rank: 'otherEdit' as const,
      ...(mayAffectRun(change) &&
        likelihoodAt(suspects.indexOf(subjectKey(change)))),
      describe: () => ({
        icon: summaryIcon(summary),
        text: formatSummary(summary)
      })
    })),
    ...environment.changes.map((it) => ({
      ...it,
      describe: () => describeEnvironmentChange(it.change)
    }))
  ].sort(likeliestFirst)
  const tied = all.filter((it) => !isLongTail(it))
  const shown = (tied.length > 0 ? tied : all).slice(0, MAX_LINES)
  return {
    workflow:
      edits.length > 0 ? 'changed' : changes.length > 0 ? 'seeds' : 'unchanged',
    workflowNote: workflowNote(changes),
    environmentNote: environmentNote(environment),
    likeliest: shown.map((it) => ({
      ...it.describe(),
      touched: 'change' in it && isTouched(it)
    })),
    more: all.length - shown.length,
    unknown: environment.unknown !== undefined,
    environment: environment.changes.map(({ change }) => change)
  }
}
