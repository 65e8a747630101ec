/** Hands the Diagnose tab what went through the wires of stored runs. History never reads those texts. */
import { useRunStore } from '@/history/runs/runStore'
import { hasValues } from '@/history/runs/runValues'
import { useSnapshotStore } from '@/history/snapshotStore'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

interface RunWithValues {
  promptId: string
  time: number
  isLast: boolean
  readValues(): Promise<string | undefined>
  readWorkflow(): Promise<WorkflowWithWidgetNames>
}

/** Returns the active workflow's runs that have values, newest first. */
export function runsWithValues(): RunWithValues[] {
  const snapshots = useSnapshotStore()
  const last = snapshots.runs.find(({ outcome }) => outcome !== 'pending')
  return snapshots.runs.filter(hasValues).map((run) => ({
    promptId: run.promptId,
    time: run.time,
    isLast: run === last,
    readValues: () => snapshots.runAttachment(run, 'values'),
    readWorkflow: () => snapshots.readNamed(run.versionId)
  }))
}

/** Returns the values of a run, and those of the last good run before it. */
export async function valuesToCompare(
  promptId: string
): Promise<{ good?: string; bad?: string } | undefined> {
  const found = await useRunStore().findGoodRunBefore(promptId)
  const { runAttachment } = useSnapshotStore()
  return (
    found && {
      good: await runAttachment(found.good, 'values'),
      bad: await runAttachment(found.bad, 'values')
    }
  )
}
