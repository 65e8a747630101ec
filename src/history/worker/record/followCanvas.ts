/** Follows what happens to a tab's canvas without the user, so that it makes no version. */
import { nodeKey } from '@/workflow/graph/walk'
import type { ShownResult } from '@/workflow/types'

import type { VersionEntry } from '../format/entries'
import { partitionIdOf } from '../format/ids'
import { sameContent } from '../format/stateHash'
import type { Repository } from '../repository/repository'
import { findEquivalent, previousOf } from './equivalence'
import type { TabMemory } from './equivalence'
import {
  noteAdditions,
  noteConversions,
  noteReload,
  noteResult
} from './incidentalChanges'
import type { LoadCheck } from './loadCheck'

interface Canvas {
  historyId: string
  tab: TabMemory
  check: LoadCheck
  stateHash: string
}

async function lastShown(
  repository: Repository,
  historyId: string,
  tab: TabMemory
): Promise<VersionEntry | undefined> {
  const versions = (await repository.partition(historyId)).versions()
  return previousOf({ versions, tab })
}

export async function followResult(
  repository: Repository,
  tab: TabMemory,
  result: ShownResult
): Promise<void> {
  tab.showing ??= new Set()
  tab.showing.add(nodeKey(result.graphId, result.nodeId))
  if (!tab.versionId || !result.change) return
  const partition = await repository.partition(partitionIdOf(tab.versionId))
  const version = partition.get('version', tab.versionId)
  if (version)
    await noteResult(repository, version, result.graphId, result.change)
}

/** Clears the check's losses if all that the load dropped is results. */
export async function followLoad(
  repository: Repository,
  { historyId, tab, check, stateHash }: Canvas
): Promise<void> {
  const previous = await lastShown(repository, historyId, tab)
  if (!previous) return
  if (sameContent(previous.state, stateHash) && check.losses.length === 0)
    return
  if (await noteReload(repository, previous, check)) check.losses = []
}

/** Takes the conversions on a fresh tab's canvas for the load's. */
export async function followFresh(
  repository: Repository,
  { historyId, tab, check: { named }, stateHash }: Canvas
): Promise<void> {
  const previous = await lastShown(repository, historyId, tab)
  if (previous && !sameContent(previous.state, stateHash))
    await noteConversions(repository, previous, named)
}

/** Takes the canvas as it is at the user's first input after a load or a result. */
export async function followSettling(
  repository: Repository,
  { historyId, tab, check: { named }, stateHash }: Canvas
): Promise<void> {
  const previous = await lastShown(repository, historyId, tab)
  // Before a result, the user may have acted in ways that ComfyUI has not reported.
  if (previous && !tab.showing && !sameContent(previous.state, stateHash)) {
    await noteAdditions(repository, previous, named)
  }
  // This notes the sizes that nodes have given themselves.
  const versions = (await repository.partition(historyId)).versions()
  await findEquivalent(repository, {
    cause: 'settle',
    named,
    stateHash,
    versions,
    tab
  })
}
