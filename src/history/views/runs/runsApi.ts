/** `window.backtrail.history.runs`. docs/scripting.md describes a run's members. */
import { checkText } from '@/history/api'
import { useRunStore } from '@/history/runs/runStore'
import { useSnapshotStore } from '@/history/snapshotStore'
import type { Run } from '@/history/types'

import { environmentOf } from './environment/runEnvironment'
import type { Environment } from './environment/runEnvironment'
import { outcomeOf } from './outcome'
import type { Outcome } from './outcome'

type PublicRun = Omit<
  Run,
  'outcome' | 'attachments' | 'hasThumbnail' | 'order'
> & {
  outcome: Outcome
  environment: Environment | null
}

export async function listRuns(
  historyId?: string | null
): Promise<PublicRun[]> {
  checkText('historyId', historyId ?? '')
  await useRunStore().idle()
  const environments = new Map<string, Environment | null>()
  const runs: PublicRun[] = []
  for (const run of await useSnapshotStore().listRuns(historyId ?? undefined)) {
    const { attachments = {}, hasThumbnail, order, ...rest } = run
    // Most runs share theirs, so each is read once.
    const key = `${attachments.environment} ${attachments.uses}`
    if (!environments.has(key))
      environments.set(key, (await environmentOf(run)) ?? null)
    runs.push({
      ...rest,
      outcome: outcomeOf(run),
      environment: environments.get(key) ?? null
    })
  }
  return runs
}
