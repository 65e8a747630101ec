import { useRunStore } from '@/history/runs/runStore'
import { useSnapshotStore } from '@/history/snapshotStore'
import type { Run } from '@/history/types'
import { switchToWorkflow } from '@/host/workflows/workflows'
import type { RunChanges } from '@/ui/changes'
import { t } from '@/ui/i18n'

import { compare } from '../compare/comparison'
import type {
  ComparedRuns,
  ComparisonRequest,
  Side
} from '../compare/comparison'
import { useComparisonStore } from '../compare/comparisonStore'
import { readSides } from '../compare/readSides'
import { environmentOf } from './environment/runEnvironment'
import { likeliestChanges } from './runChanges'
import { virtualLinksOf } from './virtualLinks'

/** Whether the run failed or has new findings, and a better run came before it. */
export function hasLastGoodRun(promptId: string): Promise<boolean> {
  return useRunStore()
    .findGoodRunBefore(promptId)
    .then(Boolean, () => false)
}

async function requestFor(
  { good, bad }: { good: Run; bad: Run },
  faultNodeId?: string
): Promise<ComparisonRequest & { runs: ComparedRuns }> {
  const versions = await useSnapshotStore().list(bad.historyId)
  const sideOf = (run: Run, label: string): Side => {
    const version = versions.find(({ id }) => id === run.versionId)
    if (!version) throw new Error(t('runs.noGoodRun'))
    return { kind: 'version', version, label }
  }
  const [before, after] = await Promise.all([good, bad].map(virtualLinksOf))
  return {
    before: sideOf(good, t('runs.goodRun')),
    after: sideOf(
      bad,
      t(bad.outcome === 'error' ? 'runs.failedRun' : 'runs.runWithFindings')
    ),
    faultNodeId: faultNodeId || bad.failedNodeId,
    virtualLinks: { before, after },
    runs: {
      bad,
      virtualLinks: after,
      environments: await Promise.all([good, bad].map(environmentOf))
    }
  }
}

/** Returns the likeliest few changes, or undefined if there is no good run to compare with. */
export async function changesSinceGoodRun(
  promptId: string,
  faultNodeId?: string
): Promise<RunChanges | undefined> {
  const found = await useRunStore().findGoodRunBefore(promptId)
  if (!found) return undefined
  const request = await requestFor(found, faultNodeId)
  const comparison = compare(request, ...(await readSides(request)))
  return {
    goodTime: found.good.time,
    ...likeliestChanges(request.runs, comparison)
  }
}

/** Opens "What changed", with the changes upstream of the fault first. */
export async function compareWithLastGoodRun(
  promptId: string,
  faultNodeId?: string
): Promise<void> {
  const found = await useRunStore().findGoodRunBefore(promptId)
  if (!found) throw new Error(t('runs.noGoodRun'))
  const request = await requestFor(found, faultNodeId)
  // Reverting acts on the canvas, which must show the workflow that ran.
  const tab = useSnapshotStore().tabOf(found.bad.historyId)
  if (tab) await switchToWorkflow(tab)
  await useComparisonStore().open(request)
}
