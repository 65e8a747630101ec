/**
 * Tracks the histories that end in edits which were neither saved nor discarded.
 * The mark is in the catalog, so that a starting page finds them without reading
 * every history.
 */
import { summarize } from '@/workflow/describe/summary'
import type { Summary } from '@/workflow/describe/summary'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

import type { HistoryEntry, VersionEntry } from '../format/entries'
import { partitionIdOf } from '../format/ids'
import type { CaptureRequest, Job, Subject, UnsavedEdits } from '../format/jobs'
import { sameContent } from '../format/stateHash'
import type { Partition } from '../local/partition'
import { partitionAndHistoryOf, versionView } from '../repository/listings'
import type { Repository } from '../repository/repository'
import { incidentalOf } from './incidentalChanges'
import { isInputTheFile, namedAs } from './loadCheck'
import type { LoadCheck } from './loadCheck'

/** Whether a change is worth a notice. A moved node or a new seed is not. */
function isWork({ scope }: Summary): boolean {
  return scope === 'edit' || scope === 'replaced' || scope === 'first'
}

/** Whether `edited` has work that `other` lacks. Each load may give a graph a new id. */
function hasWork(
  edited: WorkflowWithWidgetNames,
  other?: WorkflowWithWidgetNames
): boolean {
  const { id } = edited.workflow
  const before = other && { ...other, workflow: { ...other.workflow, id } }
  return isWork(summarize(before, edited))
}

function lastEdit(partition: Partition): VersionEntry | undefined {
  return partition
    .versions()
    .find((it) => it.cause !== 'load' && !incidentalOf(it).sentFrom)
}

async function editsOf(
  repository: Repository,
  { history, graphId, unsaved }: HistoryEntry
): Promise<UnsavedEdits | undefined> {
  if (!unsaved?.client || history.deleted) return undefined
  const [partition, shownAs] = await partitionAndHistoryOf(
    repository,
    history.id
  )
  const last = lastEdit(partition)
  const baseline = partition.get('version', unsaved.baseline)
  const edited = await repository.localWorkflow(last)
  // The edits may have been undone since, or their versions deleted.
  if (!last || !edited || last.cause === 'save') return undefined
  if (!hasWork(edited, await repository.localWorkflow(baseline)))
    return undefined
  return {
    history,
    graphId,
    client: unsaved.client,
    version: versionView(partition, last, shownAs),
    baseline: baseline && versionView(partition, baseline, shownAs)
  }
}

export async function allUnsavedEdits(
  repository: Repository
): Promise<UnsavedEdits[]> {
  const all: UnsavedEdits[] = []
  for (const entry of await repository.catalog.histories()) {
    const edits = await editsOf(repository, entry)
    if (edits) all.push(edits)
  }
  return all
}

/**
 * Returns the unsaved edits of a reopened tab's history, and whether the tab lacks
 * them. A workflow that matches no stored version is taken to be newer than the
 * edits.
 */
export async function editsOfReturnedTab(
  repository: Repository,
  historyId: string,
  check: LoadCheck,
  stateHash: string
): Promise<(UnsavedEdits & { areMissing: boolean }) | undefined> {
  const entry = await repository.catalog.get(historyId)
  const edits = entry && (await editsOf(repository, entry))
  if (!edits) return undefined
  const versions = (await repository.partition(historyId)).versions()
  const [last, ...older] = versions.slice(
    versions.findIndex(({ id }) => id === edits.version.id)
  )
  const isOlder =
    isInputTheFile(check) ||
    older.some((it) => sameContent(it.state, stateHash))
  const wasGivenThem =
    check.input && (await namedAs(repository, check.input, last))
  const edited =
    isOlder && !wasGivenThem && (await repository.localWorkflow(last))
  return {
    ...edits,
    areMissing: Boolean(edited && hasWork(edited, check.named))
  }
}

/**
 * Marks unsaved edits after a capture. `added` is the version that it made after
 * `previous`.
 */
export async function noteEdit(
  { catalog }: Repository,
  historyId: string,
  { cause, subject, time }: Job & CaptureRequest,
  added?: VersionEntry,
  previous?: VersionEntry
): Promise<void> {
  if (cause === 'load' || cause === 'settle') return
  if (added || cause !== 'edit') await catalog.touch(historyId, time)
  const { client } = subject
  if (!client || !added || cause === 'save' || !isWork(added.summary)) return
  // With no version before it, only an edit is sure to differ from the file.
  if (!previous && cause !== 'edit') return
  await catalog.setUnsaved(historyId, { client, baseline: previous?.id }, time)
}

/** Assigns a history's unsaved edits to the page in which their tab has reopened. */
export async function adoptEdits(
  { catalog, now }: Repository,
  historyId: string,
  client: string
): Promise<void> {
  if (!(await catalog.get(historyId))?.unsaved?.client) return
  await catalog.setUnsaved(historyId, { client }, now())
}

/** Clears the mark of unsaved edits, unless there are newer edits than this version. */
export async function dismissEdits(
  repository: Repository,
  versionId: string
): Promise<void> {
  const historyId = partitionIdOf(versionId)
  if (lastEdit(await repository.partition(historyId))?.id !== versionId) return
  await repository.catalog.setUnsaved(historyId, undefined, repository.now())
}

/** Clears this page's mark of unsaved edits when the user closes their tab. */
export async function discardEdits(
  { catalog }: Repository,
  { historyId, path, saved, client }: Subject,
  time: number
): Promise<void> {
  for (const { history, unsaved } of await catalog.histories()) {
    // A tab that was never shown has not been looked up.
    const isOwn = historyId
      ? history.id === historyId
      : history.path === path && history.saved === saved
    if (isOwn && unsaved?.client === client) {
      await catalog.setUnsaved(history.id, undefined, time)
    }
  }
}
