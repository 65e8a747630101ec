/** What a partition knows about its files on the server. */
import { isGone } from '../format/entries'
import type { Entry } from '../format/entries'
import { isVersionFingerprint } from '../format/merge'
import type { Partition, ServerFile } from './partition'

/** A file is rewritten once this share of it is thinned, rather than after every edit. */
const THINNED_SHARE = 0.25

export function entriesIn(partition: Partition, file: ServerFile): Entry[] {
  return [...file.holds.keys()].flatMap((id) => partition.entries.get(id) ?? [])
}

/** Whether a file holds a deleted version, or enough that was thinned, to be written again. */
export function wastesSpace(partition: Partition, file: ServerFile): boolean {
  const versions = [...file.holds]
    .filter(([, held]) => isVersionFingerprint(held))
    .map(([id]) => partition.entries.get(id))
  const gone = versions.filter(isGone)
  return (
    gone.some(({ kind }) => kind === 'deleted') ||
    gone.length > versions.length * THINNED_SHARE ||
    [...file.holds.keys()].filter((id) => partition.isOrphan(id)).length >
      file.holds.size * THINNED_SHARE
  )
}

/** The files that a newer one has taken the place of, and that still exist. */
export function replacedNames(partition: Partition): Set<string> {
  const names = [...partition.files.values()].flatMap((it) => it.replaces ?? [])
  return new Set(names.filter((name) => partition.files.has(name)))
}

export function unsentEntries(partition: Partition): Entry[] {
  return [...partition.entries.values()].filter(
    (entry) => !partition.isOnServer(entry)
  )
}

export function hasUnsent(partition: Partition): boolean {
  return (
    unsentEntries(partition).length > 0 ||
    replacedNames(partition).size > 0 ||
    [...partition.files.values()].some((file) => wastesSpace(partition, file))
  )
}
