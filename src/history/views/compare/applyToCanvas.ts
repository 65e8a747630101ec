import { useSnapshotStore } from '@/history/snapshotStore'
import { readLiveGraph } from '@/host/canvas/liveGraph'
import { readWidgets } from '@/host/canvas/liveWidgets'
import { toast } from '@/host/ui/dialogs'
import { t } from '@/ui/i18n'
import { errorMessage, logError } from '@/ui/log'
import { restoreOriginalIds } from '@/workflow/align/renumber'
import { applyChanges } from '@/workflow/apply/applyChanges'
import { nameClashes, withMirrors } from '@/workflow/apply/mirrors'
import type { Change } from '@/workflow/change'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import { hasRecursiveSubgraph } from '@/workflow/graph/instances'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

import { changeName } from './describeChange'

const MAX_NAMED = 5

function namesOf(changes: Change[]): string {
  const names = changes.slice(0, MAX_NAMED).map(changeName)
  const more = changes.length - names.length
  if (more > 0) names.push(t('compare.summary.more', more))
  return names.join(t('compare.summary.separator'))
}

/** The changes do not fit the canvas. The message says why. */
class NotApplicableError extends Error {}

/** Throws with a reason from `compare.result`, if it applies to any change. */
function refuse(reason: string, changes: Change[]): void {
  if (changes.length === 0) return
  const names = namesOf(changes)
  throw new NotApplicableError(t(`compare.result.${reason}`, { names }))
}

/**
 * Whether the change sets a value that the widget cannot hold, because its type
 * has changed.
 */
function isRefused(change: Change): boolean {
  const { kind, graph, node = '', field, after, list } = change
  if (kind !== 'value' || list || after === undefined) return false
  const widget = readWidgets(graph, node).find(({ name }) => name === field)
  return widget?.accepts(after) === false
}

/** Returns the canvas with all of the changes, or throws a `NotApplicableError`. */
function withChanges(
  canvas: WorkflowWithWidgetNames,
  changes: Change[]
): WorkflowWithWidgetNames {
  const { result, skipped, unsure } = applyChanges(
    canvas,
    withMirrors(canvas, changes)
  )
  refuse('unsureRow', unsure)
  refuse('nameTaken', nameClashes(result, changes))
  refuse(
    'missing',
    changes.filter((it) => skipped.includes(it) || isRefused(it))
  )
  if (
    hasRecursiveSubgraph(result.workflow) &&
    !hasRecursiveSubgraph(canvas.workflow)
  ) {
    throw new NotApplicableError(t('compare.result.recursive'))
  }
  return restoreOriginalIds(result)
}

/**
 * Applies all of the changes as one undo step, or none of them, and tells the
 * user which. Returns whether the canvas has them afterwards. `announce`
 * receives the result in place of a toast. Without it, only the mismatch notice
 * reports a canvas that came out differently.
 */
export async function applyToCanvas(
  changes: Change[],
  announce?: (summary: string) => void
): Promise<boolean> {
  const succeed = (summary: string, detail?: string): true => {
    if (announce) announce(summary)
    else toast('success', summary, detail)
    return true
  }
  try {
    const canvas = readLiveGraph()
    if (diffWorkflows(canvas, withChanges(canvas, changes)).length === 0) {
      return succeed(t('compare.result.already'))
    }
    const differences = await useSnapshotStore().changeCanvas((current) =>
      withChanges(current, changes)
    )
    if (differences.length === 0) {
      const summary = t('compare.result.done', changes.length)
      return succeed(summary, t('compare.result.undo'))
    }
    const summary = t('restore.mismatch.change', differences.length)
    announce?.(`${summary}: ${namesOf(differences)}`)
    const asked = new Set(changes.map(({ id }) => id))
    return !differences.some(({ id }) => asked.has(id))
  } catch (error) {
    if (error instanceof NotApplicableError) {
      toast('warn', t('compare.result.notApplicable'), error.message)
    } else {
      logError('Changes could not be applied.', error)
      toast('error', t('compare.result.failed'), errorMessage(error))
    }
    return false
  }
}
