/** Finds a workflow's history, and keeps the catalog in step with its file. */
import type { Archive } from './archive'
import { candidatesFor } from './identity'
import { CATALOG } from './ids'
import type { Subject } from './jobs'
import { sameContent } from './state'

export interface Sighting {
  subject: Subject
  time: number
  graphId?: string
  /** Of the graph that the tab shows. */
  state?: string
}

async function endsIn(
  archive: Archive,
  historyId: string,
  state: string | undefined
): Promise<boolean> {
  const versions = (await archive.shelf(historyId)).versions()
  const inFile = versions.find(({ cause }) => ['save', 'load'].includes(cause))
  const { history } = (await archive.catalog.get(historyId)) ?? {}
  return [versions[0], history?.saved ? inFile : undefined].some(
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
  for (const { entry, needsSameContent } of candidates) {
    const { id } = entry.history
    if (needsSameContent && !(await endsIn(archive, id, state))) continue
    const { name, path } = subject
    for (const twin of await catalog.family(id)) {
      await catalog.update(twin, { name, path, deleted: false }, time)
    }
    return id
  }
  return undefined
}

/** Also brings back the record of a history whose database was cleared. */
export async function ensureHistory(
  { catalog }: Archive,
  id: string,
  { subject, time, graphId }: Sighting
): Promise<void> {
  if (await catalog.get(id)) return catalog.update(id, { graphId }, time)
  const { name, path, saved, origin } = subject
  const history = { id, name, path, saved, deleted: false }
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
