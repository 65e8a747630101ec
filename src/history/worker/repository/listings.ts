/** What the page shows, made from the stored entries. */
import type {
  HistoryInfo,
  Run,
  StorageStatus,
  TabSet,
  Version
} from '@/history/types'

import { newestFirst } from '../format/clocks'
import { originalsOf } from '../format/entries'
import type { RunEntry, VersionEntry } from '../format/entries'
import { isFile, oldestFirst } from '../format/identity'
import { shelfIdOf, thumbnailId, versionIdOf } from '../format/ids'
import { fingerprint, isListed } from '../format/merge'
import type { Shelf } from '../local/partition'
import type { Archive } from './repository'

export interface Overview {
  histories: Omit<HistoryInfo, 'open'>[]
  /** For each twin, the history that it is shown as part of. */
  shownAs: Record<string, string>
  tabSets: TabSet[]
  status: StorageStatus
}

/** The difference from what a list was last told. */
export interface ListChanges {
  isWhole: boolean
  versions: Version[]
  runs: Run[]
  /** Ids of versions. Their runs go with them. */
  removed: string[]
}

export function versionView(
  shelf: Shelf,
  { id, time, order, cause, summary, original, labels = {} }: VersionEntry,
  historyId: string
): Version {
  return {
    id,
    historyId,
    time,
    ...(order !== undefined && { order }),
    cause,
    ...(labels.name?.[1] && { name: labels.name[1] }),
    ...(labels.note?.[1] && { note: labels.note[1] }),
    pinned: labels.pinned?.[1] ?? false,
    summary,
    beforeReplacement: labels.beforeReplacement?.[1] ?? false,
    ...(labels.beforeLoss?.[1] && { beforeLoss: true }),
    ...(original !== undefined && { original: true }),
    hasThumbnail: shelf.entries.has(thumbnailId(id))
  }
}

export function runView(shelf: Shelf, entry: RunEntry, historyId: string): Run {
  const { kind, id, stamp, ...run } = entry
  const hasThumbnail = shelf.entries.has(thumbnailId(id))
  return { ...run, historyId, versionId: versionIdOf(id), hasThumbnail }
}

/** The shelf that holds an entry, and the history that it is shown in. */
export async function homeOf(
  archive: Archive,
  id: string
): Promise<[Shelf, string]> {
  const [historyId = shelfIdOf(id)] = await archive.catalog.family(
    shelfIdOf(id)
  )
  return [await archive.shelf(shelfIdOf(id)), historyId]
}

/** Updates `told`, the mark of each row that the list has. */
export function listChanges(
  shelves: Shelf[],
  told: Map<string, string>
): ListChanges {
  const isWhole = told.size === 0
  const changes: ListChanges = { isWhole, versions: [], runs: [], removed: [] }
  const historyId = shelves[0]?.id ?? ''
  const unseen = new Set(told.keys())
  for (const shelf of shelves) {
    for (const entry of shelf.entries.values()) {
      if (entry.kind !== 'version' && entry.kind !== 'run') continue
      if (entry.kind === 'version' && !isListed(entry)) continue
      const hasThumbnail = shelf.entries.has(thumbnailId(entry.id))
      const mark = `${historyId}${fingerprint(entry)}${hasThumbnail}`
      unseen.delete(entry.id)
      if (told.get(entry.id) === mark) continue
      told.set(entry.id, mark)
      if (entry.kind === 'run')
        changes.runs.push(runView(shelf, entry, historyId))
      else changes.versions.push(versionView(shelf, entry, historyId))
    }
  }
  for (const id of unseen) told.delete(id)
  return { ...changes, removed: [...unseen] }
}

/** A history's originals, listed or not, newest first. */
export function originalViews(shelves: Shelf[]): Version[] {
  const historyId = shelves[0]?.id ?? ''
  return shelves
    .flatMap((shelf) =>
      originalsOf(shelf).map((entry) => versionView(shelf, entry, historyId))
    )
    .sort(newestFirst)
}

export async function overviewOf(archive: Archive): Promise<Overview> {
  const { library, catalog, server } = archive
  const entries = (await catalog.histories()).sort(oldestFirst)
  const tabSets = await catalog.tabSets()
  const summaries = await library.summaries()
  const shown = new Map<string, Omit<HistoryInfo, 'open'>>()
  const shownAs: Record<string, string> = {}
  for (const { history } of entries) {
    const key = isFile(history) ? `/${history.path}` : history.id
    const info = shown.get(key) ?? {
      ...history,
      versions: 0,
      updated: 0,
      bytes: 0
    }
    const {
      versions = 0,
      updated = 0,
      bytes = 0
    } = summaries.get(history.id) ?? {}
    info.versions += versions
    info.bytes += bytes
    info.updated = Math.max(info.updated, updated)
    if (info.id !== history.id) shownAs[history.id] = info.id
    shown.set(key, info)
  }
  const shelves = [...summaries.values()]
  return {
    histories: [...shown.values()]
      .filter(({ versions }) => versions > 0)
      .sort((a, b) => b.updated - a.updated),
    shownAs,
    tabSets: tabSets.map((set) => ({
      ...set,
      entries: set.entries.map((entry) => ({
        ...entry,
        historyId: shownAs[entry.historyId] ?? entry.historyId
      }))
    })),
    status: {
      fault: library.fault,
      ...server.statusOf(shelves),
      browserBytes: shelves.reduce((sum, { bytes }) => sum + bytes, 0),
      serverBytes: server.bytes
    }
  }
}
