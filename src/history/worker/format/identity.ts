/** Which history a workflow belongs to. Nothing is written into its file. */
import type { HistoryRecord } from '@/history/types'

import type { HistoryEntry } from './entries'
import type { Subject } from './jobs'

export interface Candidate {
  entry: HistoryEntry
  /**
   * Matches only if the content hash equals that of this history's latest or last
   * saved version.
   */
  needsSameContent: boolean
}

export function oldestFirst(a: HistoryEntry, b: HistoryEntry): number {
  return a.created - b.created || (a.id < b.id ? -1 : 1)
}

/**
 * Returns a file's histories, oldest first. There are several if machines each
 * started one before they synced.
 */
export function historiesOfFile(
  entries: HistoryEntry[],
  path: string
): HistoryEntry[] {
  return entries
    .filter(({ history }) => isFile(history) && history.path === path)
    .sort(oldestFirst)
}

export function isFile(history: HistoryEntry['history']): boolean {
  return history.saved && !history.deleted
}

/**
 * Whether a history holds only what ComfyUI opened by itself, unused. Such a one
 * is not listed.
 */
export function isUntouched(
  history: HistoryRecord & { versions: number }
): boolean {
  return history.untouched === true && history.versions === 1 && !history.saved
}

/** A subgraph blueprint's file lies outside the folder of workflows. */
export function isBlueprint({ path }: { path: string }): boolean {
  return path.startsWith('../')
}

function neverSaved(sameGraph: HistoryEntry[], subject: Subject): Candidate[] {
  // Most templates share their id, and every new tab has the same name.
  return sameGraph
    .filter(({ history }) => !history.saved && history.path === subject.path)
    .map((entry) => ({ entry, needsSameContent: !subject.restored }))
}

function movedOrReturned(
  sameGraph: HistoryEntry[],
  { path, savedPaths }: Subject
): Candidate[] {
  return sameGraph.flatMap((entry): Candidate[] => {
    const { history } = entry
    if (!history.saved) return []
    if (history.path === path) return [{ entry, needsSameContent: false }]
    const isMissing =
      savedPaths && !savedPaths.includes(history.path) && !isBlueprint(history)
    return isMissing && !history.deleted
      ? [{ entry, needsSameContent: true }]
      : []
  })
}

/** The histories that a workflow may continue, the likeliest first. */
export function candidatesFor(
  entries: HistoryEntry[],
  subject: Subject,
  graphId: string | undefined
): Candidate[] {
  if (subject.origin) return []
  // A file keeps its history even if another graph was written over it, which
  // is when the history is needed most.
  const [own] = subject.saved ? historiesOfFile(entries, subject.path) : []
  if (own) return [{ entry: own, needsSameContent: false }]
  // Release 0.1.0 took a blueprint for a never-saved tab.
  const earlier = entries
    .filter(({ history }) => !history.saved && history.path === subject.path)
    .sort(oldestFirst)
    .at(-1)
  if (earlier && subject.saved && isBlueprint(subject)) {
    return [{ entry: earlier, needsSameContent: false }]
  }
  const sameGraph = entries
    .filter((entry) => graphId !== undefined && entry.graphId === graphId)
    .sort((a, b) => oldestFirst(b, a))
  return subject.saved
    ? movedOrReturned(sameGraph, subject)
    : neverSaved(sameGraph, subject)
}
