/** Decides what to fetch from the server and what to write there. */
import { orderOf } from '../format/clocks'
import { addedBytes, bytesOf, isGone } from '../format/entries'
import type { Entry } from '../format/entries'
import { fingerprint, isVersionFingerprint } from '../format/merge'
import type { ListedFile, ServerFile, Shelf } from '../local/partition'

/** A file is closed at this weight, and left alone from half of it. */
export const FULL_FILE_BYTES = 512 * 1024
const MAX_SMALL_FILES = 8

/** Thinning removes a version with each edit; a file waits for this share. */
const THINNED_SHARE = 0.25

/** Those that are new, have changed size, or hold what the browser has lost. */
export function filesToFetch(shelf: Shelf, listed: ListedFile[]): ListedFile[] {
  const isLost = (id: string): boolean =>
    !shelf.entries.has(id) && !shelf.isOrphan(id)
  return listed.filter(({ name, size }) => {
    const known = shelf.files.get(name)
    return known?.size !== size || [...known.holds.keys()].some(isLost)
  })
}

function entriesIn(shelf: Shelf, file: ServerFile): Entry[] {
  return [...file.holds.keys()].flatMap((id) => shelf.entries.get(id) ?? [])
}

function wastesSpace(shelf: Shelf, file: ServerFile): boolean {
  const versions = [...file.holds]
    .filter(([, held]) => isVersionFingerprint(held))
    .map(([id]) => shelf.entries.get(id))
  const gone = versions.filter(isGone)
  return (
    gone.some(({ kind }) => kind === 'deleted') ||
    gone.length > versions.length * THINNED_SHARE ||
    [...file.holds.keys()].filter((id) => shelf.isOrphan(id)).length >
      file.holds.size * THINNED_SHARE
  )
}

/** The files that a newer one has taken the place of, and that still exist. */
export function replacedNames(shelf: Shelf): Set<string> {
  const names = [...shelf.files.values()].flatMap((it) => it.replaces ?? [])
  return new Set(names.filter((name) => shelf.files.has(name)))
}

export function unsentEntries(shelf: Shelf): Entry[] {
  return [...shelf.entries.values()].filter((entry) => !shelf.isOnServer(entry))
}

export function hasUnsent(shelf: Shelf): boolean {
  return (
    unsentEntries(shelf).length > 0 ||
    replacedNames(shelf).size > 0 ||
    [...shelf.files.values()].some((file) => wastesSpace(shelf, file))
  )
}

/** The files to delete, once their entries have been written again. */
export function filesToReplace(shelf: Shelf, fullBytes: number): ServerFile[] {
  // A damaged file holds nothing that we know, and is not ours to remove.
  const files = [...shelf.files.values()].filter(({ holds }) => holds.size > 0)
  const replaced = replacedNames(shelf)
  const small = files.filter(
    (file) =>
      !replaced.has(file.name) &&
      bytesOf(entriesIn(shelf, file)) < fullBytes / 2
  )
  // Where deleting is refused, merging only adds files, so it becomes rarer.
  const crowded = small.length >= MAX_SMALL_FILES + replaced.size ? small : []
  return files.filter(
    (file) =>
      replaced.has(file.name) ||
      crowded.includes(file) ||
      wastesSpace(shelf, file)
  )
}

/**
 * The entries that must be written again before `file` can be deleted. A copy
 * counts only in a file that replaces it and is not `leaving` itself: a second
 * machine may be deleting any other for the same reason.
 */
export function entriesToMove(
  shelf: Shelf,
  file: ServerFile,
  leaving: string[]
): Entry[] {
  const successors = [...shelf.files.values()].filter(
    ({ name, replaces }) =>
      replaces?.includes(file.name) && !leaving.includes(name)
  )
  return entriesIn(shelf, file).filter(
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
