/**
 * Finds the histories that hold nothing of the user's, so that they are not
 * listed. A default workflow is marked as it loads. This finds the others: those
 * that release 0.1.0 stored, and those that ComfyUI brought back from a draft.
 */
import { isDefaultAsLoaded } from '@/workflow/graph/defaults'
import type { DefaultWorkflows } from '@/workflow/graph/defaults'

import type { HistoryEntry, VersionEntry } from '../format/entries'
import { isBlueprint } from '../format/identity'
import { sameContent } from '../format/stateHash'
import type { Repository } from '../repository/repository'
import { isKept } from '../repository/retention'

/** Returns a history's only version, if a load made it and nothing was done with it. */
async function unusedVersion(
  repository: Repository,
  historyId: string
): Promise<VersionEntry | undefined> {
  const partition = await repository.partition(historyId)
  const [only, second] = partition.versions()
  if (only?.cause !== 'load' || second || partition.all('run').length > 0)
    return undefined
  return isKept(only, await repository.catalog.heldVersions())
    ? undefined
    : only
}

async function hasContent(
  repository: Repository,
  histories: HistoryEntry[],
  stateHash: string
): Promise<boolean> {
  for (const { history } of histories) {
    const versions = (await repository.partition(history.id)).versions()
    if (versions.some(({ state }) => sameContent(state, stateHash))) return true
  }
  return false
}

export async function markUntouched(
  repository: Repository,
  defaults: DefaultWorkflows
): Promise<void> {
  const entries = await repository.catalog.histories()
  const blueprints = entries.filter(({ history }) => isBlueprint(history))
  for (const { history } of entries) {
    const { id, name, saved, origin, untouched } = history
    if (saved || origin || untouched !== undefined || isBlueprint(history))
      continue
    // Frontend 1.41 brings a blueprint's draft back as a new workflow of its name.
    const sources = blueprints.filter((it) => it.history.name === name)
    if (sources.length === 0 && !name.startsWith(defaults.name)) continue

    const version = await unusedVersion(repository, id)
    const named = await repository.localWorkflow(version)
    if (!version || !named) continue
    if (
      isDefaultAsLoaded(named, defaults) ||
      (await hasContent(repository, sources, version.state))
    ) {
      // With no time, the mark loses to any change that another machine has made.
      await repository.catalog.update(id, { untouched: true }, 0)
    }
  }
}
