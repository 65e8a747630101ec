/** What is worked out from stored versions, and remembered because it is slow. */
import { keepRecent } from '@/util/recent'
import type { Change } from '@/workflow/change'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

import type { VersionEntry } from '../format/entries'
import { stateHashOf } from '../format/stateHash'
import type { Repository } from '../repository/repository'

const HASHES_IN_MEMORY = 64

/** By the hash of the version's text. */
const known = new Map<string, string>()

/** Notes that a version's stored hash is today's, which saves working it out again. */
export function noteStateHash({ hash, state }: VersionEntry): void {
  keepRecent(known, [hash, state], HASHES_IN_MEMORY)
}

/**
 * Returns a version's state hash by today's rules. The stored one is that of the
 * release which made it, and may count what is now known to be no edit.
 */
export async function currentStateHashOf(
  repository: Repository,
  version: VersionEntry
): Promise<string> {
  const cached = known.get(version.hash)
  if (cached) return cached
  const named = await repository.localWorkflow(version)
  if (!named) return version.state
  const state = stateHashOf(named)
  noteStateHash({ ...version, state })
  return state
}

const lastChanges = new WeakMap<WorkflowWithWidgetNames, [string, Change[]]>()

/** Returns the changes from a version to a job's state. Several steps of one job need them. */
export function changesFrom(
  { hash }: VersionEntry,
  stored: WorkflowWithWidgetNames,
  named: WorkflowWithWidgetNames
): Change[] {
  const [lastHash, last] = lastChanges.get(named) ?? []
  const changes =
    last && lastHash === hash ? last : diffWorkflows(stored, named)
  lastChanges.set(named, [hash, changes])
  return changes
}
