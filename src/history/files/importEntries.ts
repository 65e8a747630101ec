import type { useSnapshotStore } from '../snapshotStore'
import type { ImportedVersion, ImportTarget, TabSet } from '../types'
import type { Job } from './job'

export type ImportStore = Pick<
  ReturnType<typeof useSnapshotStore>,
  'importVersions' | 'tabSets' | 'saveTabSet'
>

export interface ImportEntry {
  /** The same object for all versions of one history. */
  target: ImportTarget
  version: ImportedVersion
}

export interface ImportCounts {
  added: number
  /** Versions that were there already. */
  known: number
  /** Records that could not be read. */
  bad: number
  /** The histories that got something new. */
  grown: Set<string>
}

type Place = Omit<TabSet['entries'][number], 'active'>

export interface Imported {
  counts: ImportCounts
  /** Where the version of each key is now. */
  places: Map<string, Place>
}

/**
 * Streams entries into the store, one call for each stretch with the same
 * target. `undefined` stands for a bad record.
 */
export async function importEntries(
  store: ImportStore,
  entries: AsyncIterable<ImportEntry | undefined>,
  job: Job
): Promise<Imported> {
  const counts = { added: 0, known: 0, bad: 0, grown: new Set<string>() }
  const places = new Map<string, Place>()
  const historyIds = new Map<ImportTarget, string>()

  async function* goodEntries(): AsyncGenerator<ImportEntry, undefined> {
    for await (const entry of entries) {
      await job.advance()
      if (entry) yield entry
      else counts.bad++
    }
  }
  const good = goodEntries()
  let { value: next } = await good.next()

  async function* stretch(of: ImportTarget): AsyncGenerator<ImportedVersion> {
    while (next?.target === of) {
      yield next.version
      next = (await good.next()).value
    }
  }

  while (next) {
    const { target } = next
    const { historyId, added, skipped, versionIds } =
      await store.importVersions(
        { ...target, id: historyIds.get(target) ?? target.id },
        stretch(target)
      )
    historyIds.set(target, historyId)
    if (added > 0) counts.grown.add(historyId)
    counts.added += added
    counts.known += skipped
    for (const [key, versionId] of versionIds) {
      places.set(key, { historyId, versionId })
    }
  }
  return { counts, places }
}

/** Entries whose version did not arrive are left out. An existing set stays as it is. */
export async function importTabSet(
  store: ImportStore,
  { places }: Imported,
  set: Omit<TabSet, 'entries'>,
  members: { key: string; active?: boolean }[]
): Promise<void> {
  const entries = members.flatMap(({ key, active }) => {
    const place = places.get(key)
    return place ? [{ ...place, active }] : []
  })
  if (entries.length > 0 && !store.tabSets.some(({ id }) => id === set.id)) {
    await store.saveTabSet({ ...set, entries })
  }
}
