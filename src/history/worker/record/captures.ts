/** Makes a version of a captured state, unless one that is stored will do. */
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
import { parseVersionText } from '../repository/repository'
import type { Repository } from '../repository/repository'
import { isFoldable, storedEquivalent } from './placement'
import type { TabMemory } from './placement'

interface Capture extends CaptureRequest, Moment {
  /** For the version, if it makes one. */
  id: string
  historyId: string
  named: WorkflowWithWidgetNames
  state: string
  /** Whether another graph has taken the tab's or the file's place. */
  hasOtherId: boolean
  /** Those that came before it, newest first. */
  versions: VersionEntry[]
  /** The versions that it must be ordered after. */
  follows: VersionEntry[]
  tab: TabMemory
}

type Outcome = Batch & { version: VersionEntry }

async function read(
  { contents }: Repository,
  version: VersionEntry | undefined
): Promise<WorkflowWithWidgetNames | undefined> {
  const text = version && (await contents.read(version))
  return text === undefined ? undefined : parseVersionText(text)
}

/** The newest version may be another page's, which this tab never showed. */
export function previousOf({
  versions,
  tab
}: Pick<Capture, 'versions' | 'tab'>): VersionEntry | undefined {
  return versions.find(({ id }) => id === tab.versionId) ?? versions[0]
}

/** A damaged version does not count: the state would then be stored nowhere. */
async function findEquivalent(
  repository: Repository,
  capture: Capture
): Promise<VersionEntry | undefined> {
  const { versions, state, cause, tab } = capture
  const same = storedEquivalent(versions, state, capture, tab)
  if (same) return (await read(repository, same)) && same
  const previous = previousOf(capture)
  if (cause !== 'load' && cause !== 'settle') return undefined
  if (!previous || !sameContent(previous.state, state)) return undefined
  const before = await read(repository, previous)
  if (!before || !differInSizesOnly(before, capture.named)) return undefined
  tab.settled = { versionId: previous.id, state }
  return previous
}

async function versionToFold(
  { localStore, catalog }: Repository,
  { cause, versions, state, tab }: Capture
): Promise<VersionEntry | undefined> {
  const [newest, older] = versions
  if (cause !== 'edit' || localStore.fault || !newest || !older)
    return undefined
  const folds =
    newest.id === tab.versionId &&
    sameContent(newest.state, state) &&
    sameContent(older.state, state) &&
    isFoldable(newest, await catalog.heldVersions())
  return folds ? newest : undefined
}

async function addVersion(
  repository: Repository,
  capture: Capture,
  cause: Cause
): Promise<Outcome> {
  const { id, named, state, versions } = capture
  const folded = await versionToFold(repository, capture)
  const entries: Entry[] = folded ? [thinned(folded)] : []
  const previous = folded ? versions[1] : previousOf(capture)
  const before = await read(repository, previous)
  if (folded && before && previous?.state === state) {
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
  const version = { id, ...when, cause, summary, state, ...fields }
  return { version: { kind: 'version', ...version }, entries, payloads }
}

/** Gives the version that it made, if it made one. */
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
