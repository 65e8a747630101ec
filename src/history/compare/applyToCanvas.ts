import { toast } from '@/host/dialogs'
import { readLiveGraph } from '@/host/liveGraph'
import { t } from '@/ui/i18n'
import { errorMessage, logError } from '@/ui/log'
import { applyChanges } from '@/workflow/apply'
import type { Change } from '@/workflow/change'
import { diffWorkflows } from '@/workflow/diff'
import { hasRecursiveSubgraph } from '@/workflow/instances'
import { withOwnIds } from '@/workflow/renumber'

import { useSnapshotStore } from '../snapshotStore'
import { changeName } from './describeChange'

const MAX_NAMED = 5

function namesOf(changes: Change[]): string {
  const names = changes.slice(0, MAX_NAMED).map(changeName)
  const more = changes.length - names.length
  if (more > 0) names.push(t('compare.summary.more', more))
  return names.join(t('compare.summary.separator'))
}

/**
 * Makes all of the changes as one undo step, or none of them, and tells the
 * user which. True if the canvas has them afterwards.
 */
export async function applyToCanvas(
  changes: Change[],
  announce = (summary: string, detail?: string): void =>
    toast('success', summary, detail)
): Promise<boolean> {
  try {
    const canvas = readLiveGraph()
    const { result, skipped } = applyChanges(canvas, changes)
    if (skipped.length > 0) {
      const detail = t('compare.result.misfitDetail', {
        names: namesOf(skipped)
      })
      toast('warn', t('compare.result.misfit'), detail)
      return false
    }
    if (
      hasRecursiveSubgraph(result.workflow) &&
      !hasRecursiveSubgraph(canvas.workflow)
    ) {
      toast('warn', t('compare.result.misfit'), t('compare.result.recursive'))
      return false
    }
    if (diffWorkflows(canvas, result).length === 0) {
      announce(t('compare.result.already'))
      return true
    }
    await useSnapshotStore().replaceCanvas(withOwnIds(result))
    announce(t('compare.result.done', changes.length), t('compare.result.undo'))
    return true
  } catch (error) {
    logError('Changes could not be applied.', error)
    toast('error', t('compare.result.failed'), errorMessage(error))
    return false
  }
}
