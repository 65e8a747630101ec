import type { useSnapshotStore } from '@/history/snapshotStore'
import type { ImportedVersion, ImportTarget, TabSet } from '@/history/types'
import { skipBadRecord } from '@/workflow/files/fileError'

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
  /** The ids of the histories that got new versions. */
  changedHistories: Set<string>
}

type VersionIds = Omit<TabSet['entries'][number], 'active'>

interface Imported {
  counts: ImportCounts
  /** The stored version for each imported key. */
  versions: Map<string, VersionIds>
}

/**
 * Streams entries into the store, with one call for each run of entries that
 * have the same target. An `undefined` entry is counted as a bad record.
 */
export async function importEntries(
  store: ImportStore,
  entries: AsyncIterable<ImportEntry | undefined>,
  job: Job
): Promise<Imported> {
  const counts = {
    added: 0,
    known: 0,
    bad: 0,
    changedHistories: new Set<string>()
  }
  const versions = new Map<string, VersionIds>()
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

  async function* versionsOf(
    of: ImportTarget
  ): AsyncGenerator<ImportedVersion> {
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
        versionsOf(target)
      )
    historyIds.set(target, historyId)
    if (added > 0) counts.changedHistories.add(historyId)
    counts.added += added
    counts.known += skipped
    for (const [key, versionId] of versionIds) {
      versions.set(key, { historyId, versionId })
    }
  }
  return { counts, versions }
}

/** A tab set in a file, which names its versions by their keys. */
export type ImportedTabSet = Omit<TabSet, 'entries'> & {
  entries: { key: string; active?: boolean }[]
}

/**
 * Saves the tab set that `parse` makes of each record, without the versions
 * that were not imported. A tab set that exists already is left as it is.
 */
export async function importTabSets(
  store: ImportStore,
  { counts, versions }: Imported,
  records: unknown[],
  parse: (record: unknown) => ImportedTabSet,
  job: Job
): Promise<void> {
  for (const record of records) {
    await job.advance()
    const set = await skipBadRecord(() => parse(record))
    if (!set) counts.bad++
    if (!set || store.tabSets.some(({ id }) => id === set.id)) continue
    const entries = set.entries.flatMap(({ key, active }) => {
      const version = versions.get(key)
      return version ? [{ ...version, active }] : []
    })
    if (entries.length > 0) await store.saveTabSet({ ...set, entries })
  }
}
