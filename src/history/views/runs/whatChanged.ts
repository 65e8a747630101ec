import { useRunStore } from '@/history/runs/runStore'
import { useSnapshotStore } from '@/history/snapshotStore'
import type { Run } from '@/history/types'
import { switchToWorkflow } from '@/host/workflows/workflows'
import { t } from '@/ui/i18n'

import type { Side } from '../compare/comparison'
import { useComparisonStore } from '../compare/comparisonStore'

/** Whether the run failed or has new findings, and a better run came before it. */
export function hasLastGoodRun(promptId: string): Promise<boolean> {
  return useRunStore()
    .findGoodRunBefore(promptId)
    .then(Boolean, () => false)
}

/** Opens "What changed", with the changes upstream of the fault first. */
export async function compareWithLastGoodRun(
  promptId: string,
  faultNodeId?: string
): Promise<void> {
  const found = await useRunStore().findGoodRunBefore(promptId)
  if (!found) throw new Error(t('runs.noGoodRun'))
  const { good, bad } = found
  const snapshots = useSnapshotStore()
  const versions = await snapshots.list(bad.historyId)
  const sideOf = (run: Run, label: string): Side => {
    const version = versions.find(({ id }) => id === run.versionId)
    if (!version) throw new Error(t('runs.noGoodRun'))
    return { kind: 'version', version, label }
  }
  // Reverting acts on the canvas, which must show the workflow that ran.
  const tab = snapshots.tabOf(bad.historyId)
  if (tab) await switchToWorkflow(tab)
  await useComparisonStore().open({
    before: sideOf(good, t('runs.goodRun')),
    after: sideOf(
      bad,
      t(bad.outcome === 'error' ? 'runs.failedRun' : 'runs.runWithFindings')
    ),
    faultNodeId: faultNodeId ?? bad.failedNodeId
  })
}
