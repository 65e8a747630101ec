/** Finds a workflow's history, and keeps the catalog in step with its file. */
import type { HistoryRecord } from '@/history/types'

import { candidatesFor } from '../format/identity'
import { CATALOG } from '../format/ids'
import type { Subject } from '../format/jobs'
import { sameContent } from '../format/stateHash'
import type { Repository } from '../repository/repository'

export interface HistoryQuery {
  subject: Subject
  time: number
  graphId?: string
  /** Of the graph that the tab shows. */
  state?: string
  /** The tab shows ComfyUI's default workflow. */
  isDefault?: boolean
}

async function endsIn(
  repository: Repository,
  history: HistoryRecord,
  state: string | undefined
): Promise<boolean> {
  const versions = (await repository.partition(history.id)).versions()
  const inFile = versions.find(({ cause }) => ['save', 'load'].includes(cause))
  return [versions[0], history.saved ? inFile : undefined].some(
    (version) => version && state && sameContent(version.state, state)
  )
}

export async function findHistory(
  repository: Repository,
  { subject, time, graphId, state }: HistoryQuery
): Promise<string | undefined> {
  const { catalog, server } = repository
  await server.pullOnce(CATALOG)
  if (subject.historyId) return subject.historyId
  if (await catalog.get(subject.key)) return subject.key

  const candidates = candidatesFor(await catalog.histories(), subject, graphId)
  const fitting: HistoryRecord[] = []
  for (const { entry, needsSameContent } of candidates) {
    const fits =
      !needsSameContent || (await endsIn(repository, entry.history, state))
    if (fits) fitting.push(entry.history)
  }
  // Of several lost files that look alike, only its own name picks one.
  const { name, path, saved } = subject
  const found =
    fitting.length === 1 ? fitting[0] : fitting.find((it) => it.name === name)
  for (const twin of found ? await catalog.family(found.id) : []) {
    await catalog.update(twin, { name, path, saved, deleted: false }, time)
  }
  return found?.id
}

/** Also brings back the record of a history whose database was cleared. */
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
  return id ? repository.catalog.family(id) : []
}
