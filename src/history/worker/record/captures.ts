/** Stores a captured workflow as a version, unless an equal version exists. */
import type { Cause } from '@/history/types'
import { hasLostSubgraphs } from '@/workflow/describe/summary'

import { earlierTime, laterServerTime, placeAfter } from '../format/clocks'
import type { Moment } from '../format/clocks'
import { asciiJson } from '../format/codec'
import type { Entry, VersionEntry } from '../format/entries'
import { runId } from '../format/ids'
import type { CaptureRequest } from '../format/jobs'
import { thinned, withCause, withLabels } from '../format/merge'
import { sameContent } from '../format/stateHash'
import type { Batch } from '../local/partition'
import { attach } from '../repository/attachments'
import type { Repository } from '../repository/repository'
import { isKept } from '../repository/retention'
import { describeCapture } from './describeCapture'
import type { Described } from './describeCapture'
import { findEquivalent, previousOf } from './equivalence'
import type { State } from './equivalence'
import { incidentalOf, withIncidental } from './incidentalChanges'
import { noteStateHash } from './storedState'

interface Capture
  extends State, Described, Moment, Pick<CaptureRequest, 'text' | 'run'> {
  cause: Cause
  /** The id of the new version, if one is made. */
  id: string
  historyId: string
  /** The JSON of the run's virtual links. */
  wiring?: string
  /** Whether another graph has taken the tab's or the file's place. */
  hasOtherId: boolean
  /** The versions that it must be ordered after. */
  follows: VersionEntry[]
}

type Outcome = Batch & { version: VersionEntry }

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
  capture: Capture
): Promise<Outcome> {
  const { id, cause, named, stateHash, versions } = capture
  const superseded = await supersededLayoutVersion(repository, capture)
  const entries: Entry[] = superseded ? [thinned(superseded)] : []
  const previous = superseded ? versions[1] : previousOf(capture)
  const before = await repository.localWorkflow(previous)
  if (superseded && before && previous?.state === stateHash) {
    return { version: previous, entries }
  }
  if (before && !capture.hasOtherId) before.workflow.id = named.workflow.id
  const { summary, incidental } = await describeCapture(
    repository,
    capture,
    previous,
    before
  )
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
  const entry = withIncidental({ kind: 'version', ...version }, incidental, 0)
  return { version: entry, entries, payloads }
}

/** Returns a version after another capture of it. It loses `sentFrom` once a canvas has shown it. */
function recaptured(version: VersionEntry, capture: Capture): VersionEntry {
  const { sentFrom, ...rest } = incidentalOf(version)
  const entry = withCause(version, capture.cause)
  return capture.sentFrom ? entry : withIncidental(entry, rest, capture.time)
}

/** Stores a capture with its name and run. Returns the version only if it is a new one. */
export async function storeCapture(
  repository: Repository,
  capture: Capture
): Promise<VersionEntry | undefined> {
  const { historyId, name, run, wiring, time, tab } = capture
  const same = await findEquivalent(repository, capture)
  const outcome: Outcome = same
    ? { version: recaptured(same, capture) }
    : await addVersion(repository, capture)
  const { version } = outcome
  const payloads = [...(outcome.payloads ?? [])]
  const entries = [
    withLabels(version, { name }, time),
    ...(outcome.entries ?? [])
  ]
  if (run) {
    const id = runId(version.id, run.promptId)
    const runs = (await repository.partitionsOf(historyId)).flatMap(
      (partition) => partition.all('run')
    )
    const place = placeAfter(runs, capture)
    const batch = await attach(
      {
        kind: 'run',
        id,
        stamp: 0,
        ...place,
        outcome: 'pending',
        seeds: [],
        ...run
      },
      wiring ? { wiring } : {}
    )
    entries.push(...batch.entries)
    payloads.push(...batch.payloads)
  }
  await repository.localStore.write(historyId, { entries, payloads })
  if (!capture.sentFrom) tab.versionId = version.id
  // A move that was undone gives an older version too.
  if (version.id !== capture.id) return undefined
  noteStateHash(version)
  await repository.applyRetention(historyId, earlierTime(capture))
  return version
}
