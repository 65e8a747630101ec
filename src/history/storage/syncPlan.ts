/** Decides what to fetch from the server and what to write there. */
import { addedBytes, bytesOf, isGone } from './entries'
import type { Entry } from './entries'
import { isVersionFingerprint } from './merge'
import type { ListedFile, ServerFile, Shelf } from './shelf'

/** A file is closed at this weight, and left alone from half of it. */
const FULL_FILE_BYTES = 512 * 1024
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

export function hasUnsent(shelf: Shelf): boolean {
  return (
    [...shelf.entries.values()].some((entry) => !shelf.isOnServer(entry)) ||
    [...shelf.files.values()].some((file) => wastesSpace(shelf, file))
  )
}

export function filesToReplace(shelf: Shelf): ServerFile[] {
  // A damaged file holds nothing that we know, and is not ours to remove.
  const files = [...shelf.files.values()].filter(({ holds }) => holds.size > 0)
  const small = files.filter(
    (file) => bytesOf(entriesIn(shelf, file)) < FULL_FILE_BYTES / 2
  )
  const crowded = small.length >= MAX_SMALL_FILES ? small : []
  return files.filter(
    (file) => crowded.includes(file) || wastesSpace(shelf, file)
  )
}

/**
 * The entries of each new file. All that a replaced file holds is written
 * again, even what another file has too: a second machine may be removing that
 * one for the same reason.
 */
export function filesToWrite(shelf: Shelf, replaced: ServerFile[]): Entry[][] {
  const entries = new Set([
    ...replaced.flatMap((file) => entriesIn(shelf, file)),
    ...[...shelf.entries.values()].filter((entry) => !shelf.isOnServer(entry))
  ])
  // Neighbours in time share a base, which each file must hold in full.
  const timeOf = (entry: Entry): number =>
    'time' in entry ? entry.time : 'stamp' in entry ? entry.stamp : 0

  const files: Entry[][] = []
  const counted = new Set<string>()
  let bytes = Infinity
  for (const entry of [...entries].sort((a, b) => timeOf(a) - timeOf(b))) {
    if (bytes >= FULL_FILE_BYTES) {
      files.push([])
      counted.clear()
      bytes = 0
    }
    files.at(-1)?.push(entry)
    bytes += addedBytes(entry, counted)
  }
  return files
}
