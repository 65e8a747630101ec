/** Finds a workflow's history, and keeps the catalog in step with its file. */
import type { HistoryRecord } from '@/history/types'

import { candidatesFor } from '../format/identity'
import { CATALOG } from '../format/ids'
import type { Subject } from '../format/jobs'
import { sameContent } from '../format/stateHash'
import type { Archive } from '../repository/repository'

export interface Sighting {
  subject: Subject
  time: number
  graphId?: string
  /** Of the graph that the tab shows. */
  state?: string
  /** The tab shows ComfyUI's default workflow. */
  isDefault?: boolean
}

async function endsIn(
  archive: Archive,
  history: HistoryRecord,
  state: string | undefined
): Promise<boolean> {
  const versions = (await archive.shelf(history.id)).versions()
  const inFile = versions.find(({ cause }) => ['save', 'load'].includes(cause))
  return [versions[0], history.saved ? inFile : undefined].some(
    (version) => version && state && sameContent(version.state, state)
  )
}

export async function findHistory(
  archive: Archive,
  { subject, time, graphId, state }: Sighting
): Promise<string | undefined> {
  const { catalog, server } = archive
  await server.catchUp(CATALOG)
  if (subject.historyId) return subject.historyId
  if (await catalog.get(subject.key)) return subject.key

  const candidates = candidatesFor(await catalog.histories(), subject, graphId)
  const fitting: HistoryRecord[] = []
  for (const { entry, needsSameContent } of candidates) {
    const fits =
      !needsSameContent || (await endsIn(archive, entry.history, state))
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
  { catalog }: Archive,
  id: string,
  { subject, time, graphId, isDefault }: Sighting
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
  archive: Archive,
  sighting: Sighting
): Promise<string[]> {
  const id = await findHistory(archive, sighting)
  return id ? archive.catalog.family(id) : []
}
