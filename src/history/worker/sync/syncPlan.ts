/** Decides what to fetch from the server and what to write there. */
import { orderOf } from '../format/clocks'
import { addedBytes, bytesOf } from '../format/entries'
import type { Entry } from '../format/entries'
import { fingerprint } from '../format/merge'
import type { ListedFile, ServerFile, Partition } from '../local/partition'
import { entriesIn, replacedNames, wastesSpace } from '../local/serverFiles'

/** The size at which a new file is started. Files of at least half of it are not merged. */
export const FULL_FILE_BYTES = 512 * 1024
const MAX_SMALL_FILES = 8

/** Returns the files that are new, have changed size, or hold what the browser has lost. */
export function filesToFetch(
  partition: Partition,
  listed: ListedFile[]
): ListedFile[] {
  const isLost = (id: string): boolean =>
    !partition.entries.has(id) && !partition.isOrphan(id)
  return listed.filter(({ name, size }) => {
    const known = partition.files.get(name)
    return known?.size !== size || [...known.holds.keys()].some(isLost)
  })
}

/** The files to delete, once their entries have been written again. */
export function filesToReplace(
  partition: Partition,
  fullBytes: number
): ServerFile[] {
  // A damaged file holds nothing that we know, and is not ours to remove.
  const files = [...partition.files.values()].filter(
    ({ holds }) => holds.size > 0
  )
  const replaced = replacedNames(partition)
  const small = files.filter(
    (file) =>
      !replaced.has(file.name) &&
      bytesOf(entriesIn(partition, file)) < fullBytes / 2
  )
  // Where deleting is refused, merging only adds files, so it becomes rarer.
  const crowded = small.length >= MAX_SMALL_FILES + replaced.size ? small : []
  return files.filter(
    (file) =>
      replaced.has(file.name) ||
      crowded.includes(file) ||
      wastesSpace(partition, file)
  )
}

/**
 * Returns the entries to write again before `file` can be deleted. An existing
 * copy counts only if its file replaces `file` and is not `leaving`, because a
 * second machine may be deleting any other file at the same time.
 */
export function entriesToMove(
  partition: Partition,
  file: ServerFile,
  leaving: string[]
): Entry[] {
  const successors = [...partition.files.values()].filter(
    ({ name, replaces }) =>
      replaces?.includes(file.name) && !leaving.includes(name)
  )
  return entriesIn(partition, file).filter(
    (entry) =>
      !successors.some(
        ({ holds }) => holds.get(entry.id) === fingerprint(entry)
      )
  )
}

/** Divides entries among new files. */
export function filesToWrite(entries: Entry[], fullBytes: number): Entry[][] {
  // Neighbouring versions share a base, which each file must hold in full.
  const timeOf = (entry: Entry): number =>
    'time' in entry ? orderOf(entry) : 'stamp' in entry ? entry.stamp : 0

  const files: Entry[][] = []
  const counted = new Set<string>()
  let bytes = Infinity
  for (const entry of entries.toSorted((a, b) => timeOf(a) - timeOf(b))) {
    if (bytes >= fullBytes) {
      files.push([])
      counted.clear()
      bytes = 0
    }
    files.at(-1)?.push(entry)
    bytes += addedBytes(entry, counted)
  }
  return files
}
