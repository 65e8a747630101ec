/** Finds a workflow's history, and keeps the catalog in step with its file. */
import type { HistoryRecord } from '@/history/types'

import { candidatesFor } from '../format/identity'
import { CATALOG } from '../format/ids'
import type { Subject } from '../format/jobs'
import { sameContent } from '../format/stateHash'
import type { Repository } from '../repository/repository'
import { newestMade } from './equivalence'
import { currentStateHashOf } from './storedState'

export interface HistoryQuery {
  subject: Subject
  time: number
  graphId?: string
  /** The state hash of the graph that the tab shows. */
  stateHash?: string
  /** The tab shows ComfyUI's default workflow. */
  isDefault?: boolean
}

async function hasSameContent(
  repository: Repository,
  history: HistoryRecord,
  stateHash: string | undefined
): Promise<boolean> {
  const versions = (await repository.partition(history.id)).versions()
  const inFile = versions.find(({ cause }) => ['save', 'load'].includes(cause))
  for (const version of [
    newestMade(versions),
    history.saved ? inFile : undefined
  ]) {
    const state = version && (await currentStateHashOf(repository, version))
    if (state && stateHash && sameContent(state, stateHash)) return true
  }
  return false
}

/** Returns the id of a workflow's history, and updates its record if the file has moved. */
export async function findHistory(
  repository: Repository,
  { subject, time, graphId, stateHash }: HistoryQuery
): Promise<string | undefined> {
  const { catalog, server } = repository
  await server.pullOnce(CATALOG)
  if (subject.historyId) return subject.historyId
  if (await catalog.get(subject.key)) return subject.key

  const candidates = candidatesFor(await catalog.histories(), subject, graphId)
  const fitting: HistoryRecord[] = []
  for (const { entry, needsSameContent } of candidates) {
    const fits =
      !needsSameContent ||
      (await hasSameContent(repository, entry.history, stateHash))
    if (fits) fitting.push(entry.history)
  }
  // If several histories fit, only one with the same name is taken.
  const { name, path, saved } = subject
  const found =
    fitting.length === 1 ? fitting[0] : fitting.find((it) => it.name === name)
  for (const id of found ? await catalog.idsForSameFile(found.id) : []) {
    await catalog.update(id, { name, path, saved, deleted: false }, time)
  }
  return found?.id
}

/** Creates a history's record if it is missing, as it is after the database was cleared. */
export async function ensureHistory(
  { catalog }: Repository,
  id: string,
  { subject, time, graphId, isDefault }: HistoryQuery
): Promise<void> {
  if (await catalog.get(id)) return
  const { name, path, saved, origin } = subject
  const untouched = isDefault && !saved && !origin
  const history = {
    id,
    name,
    path,
    saved,
    deleted: false,
    ...(untouched && { untouched })
  }
  await catalog.create({ ...history, ...(origin && { origin }) }, time, graphId)
}

/** The histories that a rename or a deletion of this workflow concerns. */
export async function historiesOf(
  repository: Repository,
  query: HistoryQuery
): Promise<string[]> {
  const id = await findHistory(repository, query)
  return id ? repository.catalog.idsForSameFile(id) : []
}
