import { useSnapshotStore } from '@/history/snapshotStore'
import { readLiveGraph } from '@/host/canvas/liveGraph'
import { readWidgets } from '@/host/canvas/liveWidgets'
import { toast } from '@/host/ui/dialogs'
import { t } from '@/ui/i18n'
import { errorMessage, logError } from '@/ui/log'
import { restoreOriginalIds } from '@/workflow/align/renumber'
import { applyChanges } from '@/workflow/apply/applyChanges'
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
class Misfit extends Error {}

/** A value of one kind of widget, meant for a widget that is now of another. */
function isRefused({ kind, graph, node = '', field, after }: Change): boolean {
  if (kind !== 'value' || after === undefined) return false
  const widget = readWidgets(graph, node).find(({ name }) => name === field)
  return widget?.accepts(after) === false
}

/** Returns the canvas with all of the changes, or throws a `Misfit`. */
function withChanges(
  canvas: WorkflowWithWidgetNames,
  changes: Change[]
): WorkflowWithWidgetNames {
  const { result, skipped } = applyChanges(canvas, changes)
  const misfits = changes.filter((it) => skipped.includes(it) || isRefused(it))
  if (misfits.length > 0) {
    throw new Misfit(
      t('compare.result.misfitDetail', { names: namesOf(misfits) })
    )
  }
  if (
    hasRecursiveSubgraph(result.workflow) &&
    !hasRecursiveSubgraph(canvas.workflow)
  ) {
    throw new Misfit(t('compare.result.recursive'))
  }
  return restoreOriginalIds(result)
}

/**
 * Makes all of the changes as one undo step, or none of them, and tells the
 * user which. True if the canvas has them afterwards. Without `announce`, a
 * toast tells of success, and the notice alone of a canvas that differs.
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
    if (error instanceof Misfit) {
      toast('warn', t('compare.result.misfit'), error.message)
    } else {
      logError('Changes could not be applied.', error)
      toast('error', t('compare.result.failed'), errorMessage(error))
    }
    return false
  }
}
