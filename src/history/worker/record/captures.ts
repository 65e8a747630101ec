/** Stores a captured workflow as a version, unless an equal version exists. */
import type { Cause } from '@/history/types'
import { hasLostSubgraphs, summarize } from '@/workflow/describe/summary'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

import { earlierTime, laterServerTime, placeAfter } from '../format/clocks'
import type { Moment } from '../format/clocks'
import { asciiJson } from '../format/codec'
import type { Entry, VersionEntry } from '../format/entries'
import { runId } from '../format/ids'
import type { CaptureRequest } from '../format/jobs'
import { thinned, withCause, withLabels } from '../format/merge'
import { differInSizesOnly, sameContent } from '../format/stateHash'
import type { Batch } from '../local/partition'
import type { Repository } from '../repository/repository'
import { isKept } from '../repository/retention'

/** What the worker remembers of a tab between its jobs. */
export interface TabMemory {
  historyId?: string
  /** The version that the tab's last capture gave. */
  versionId?: string
  /** A state hash that differs from this version's only by node sizes that ComfyUI set. */
  autoResized?: { versionId: string; stateHash: string }
  /** The id of the graph that the tab showed at its last capture. */
  graphId?: string
}

interface Capture extends CaptureRequest, Moment {
  /** The id of the new version, if one is made. */
  id: string
  historyId: string
  named: WorkflowWithWidgetNames
  stateHash: string
  /** Whether another graph has taken the tab's or the file's place. */
  hasOtherId: boolean
  /** The history's earlier versions, newest first. */
  versions: VersionEntry[]
  /** The versions that it must be ordered after. */
  follows: VersionEntry[]
  tab: TabMemory
}

type Outcome = Batch & { version: VersionEntry }

/** Returns the version that the tab showed last. The newest may be another page's. */
export function previousOf({
  versions,
  tab
}: Pick<Capture, 'versions' | 'tab'>): VersionEntry | undefined {
  return versions.find(({ id }) => id === tab.versionId) ?? versions[0]
}

/** Returns the stored version that this capture would only repeat. */
function findRepeated({
  versions,
  stateHash,
  cause,
  name,
  tab
}: Capture): VersionEntry | undefined {
  const isNaming = cause === 'manual'
  return versions.find((version, index) => {
    const isOwn = version.id === tab.versionId
    const isAutoResized =
      tab.autoResized?.versionId === version.id &&
      tab.autoResized.stateHash === stateHash
    if (version.state !== stateHash && !isAutoResized) return false
    // A second name for one state must not replace the first.
    const known = version.labels?.name?.[1]
    if (name && known && known !== name) return false
    return isOwn || index === 0 || isNaming
  })
}

/**
 * Returns a readable version equal to the capture. A damaged one cannot stand in
 * for it.
 */
async function findEquivalent(
  repository: Repository,
  capture: Capture
): Promise<VersionEntry | undefined> {
  const { stateHash, cause, tab } = capture
  const same = findRepeated(capture)
  if (same) return (await repository.localWorkflow(same)) && same
  const previous = previousOf(capture)
  if (cause !== 'load' && cause !== 'settle') return undefined
  if (!previous || !sameContent(previous.state, stateHash)) return undefined
  const before = await repository.localWorkflow(previous)
  if (!before || !differInSizesOnly(before, capture.named)) return undefined
  tab.autoResized = { versionId: previous.id, stateHash }
  return previous
}

/**
 * Returns the newest version if it only changed layout and this layout change
 * replaces it.
 */
async function supersededLayoutVersion(
  { localStore, catalog }: Repository,
  { cause, versions, stateHash, tab }: Capture
): Promise<VersionEntry | undefined> {
  const [newest, older] = versions
  if (cause !== 'edit' || localStore.fault || !newest || !older)
    return undefined
  const isSuperseded =
    newest.id === tab.versionId &&
    sameContent(newest.state, stateHash) &&
    sameContent(older.state, stateHash) &&
    newest.cause === 'edit' &&
    newest.summary.scope === 'layout' &&
    !isKept(newest, await catalog.heldVersions())
  return isSuperseded ? newest : undefined
}

async function addVersion(
  repository: Repository,
  capture: Capture,
  cause: Cause
): Promise<Outcome> {
  const { id, named, stateHash, versions } = capture
  const superseded = await supersededLayoutVersion(repository, capture)
  const entries: Entry[] = superseded ? [thinned(superseded)] : []
  const previous = superseded ? versions[1] : previousOf(capture)
  const before = await repository.localWorkflow(previous)
  if (superseded && before && previous?.state === stateHash) {
    return { version: previous, entries }
  }
  if (before && !capture.hasOtherId) before.workflow.id = named.workflow.id
  const summary = summarize(before, named)
  if (previous && summary.scope === 'replaced') {
    entries.push(
      withLabels(previous, { beforeReplacement: true }, capture.time)
    )
  } else if (previous && hasLostSubgraphs(summary)) {
    entries.push(withLabels(previous, { beforeLoss: true }, capture.time))
  }
  const when = {
    ...placeAfter(capture.follows, capture),
    ...laterServerTime(capture)
  }
  const partition = await repository.localStore.read(capture.historyId)
  const { fields, payloads } = await repository.contents.pack(
    partition,
    id,
    asciiJson(capture.text)
  )
  const version = { id, ...when, cause, summary, state: stateHash, ...fields }
  return { version: { kind: 'version', ...version }, entries, payloads }
}

/** Stores a capture with its name and run. Returns the version only if it is a new one. */
export async function storeCapture(
  repository: Repository,
  capture: Capture
): Promise<VersionEntry | undefined> {
  const { historyId, cause, name, run, time, tab } = capture
  const same = await findEquivalent(repository, capture)
  if (cause === 'settle') return undefined
  const outcome: Outcome = same
    ? { version: withCause(same, cause) }
    : await addVersion(repository, capture, cause)
  const { version, payloads } = outcome
  const entries = [
    withLabels(version, { name }, time),
    ...(outcome.entries ?? [])
  ]
  if (run) {
    const id = runId(version.id, run.promptId)
    const runs = (await repository.partitionsOf(historyId)).flatMap(
      (partition) => partition.all('run')
    )
    entries.push({
      kind: 'run',
      id,
      stamp: 0,
      ...placeAfter(runs, capture),
      outcome: 'pending',
      ...run
    })
  }
  await repository.localStore.write(historyId, { entries, payloads })
  tab.versionId = version.id
  if (same) return undefined
  await repository.applyRetention(historyId, earlierTime(capture))
  return version
}
