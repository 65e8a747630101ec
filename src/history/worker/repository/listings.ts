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
import { partitionIdOf, thumbnailId, versionIdOf } from '../format/ids'
import { fingerprint, isListed } from '../format/merge'
import type { Partition } from '../local/partition'
import type { Repository } from './repository'

export interface Overview {
  histories: Omit<HistoryInfo, 'open'>[]
  /** For each later history of a file, the id of the oldest, under which it is listed. */
  shownAs: Record<string, string>
  tabSets: TabSet[]
  status: StorageStatus
}

/** What has changed since a list was last sent to the page. */
export interface ListChanges {
  isWhole: boolean
  versions: Version[]
  runs: Run[]
  /** Ids of versions. Their runs go with them. */
  removed: string[]
}

export function versionView(
  partition: Partition,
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
    hasThumbnail: partition.entries.has(thumbnailId(id))
  }
}

export function runView(
  partition: Partition,
  entry: RunEntry,
  historyId: string
): Run {
  const { kind, id, stamp, ...run } = entry
  const hasThumbnail = partition.entries.has(thumbnailId(id))
  return { ...run, historyId, versionId: versionIdOf(id), hasThumbnail }
}

/** The partition that holds an entry, and the history that it is shown in. */
export async function partitionAndHistoryOf(
  repository: Repository,
  id: string
): Promise<[Partition, string]> {
  const [historyId = partitionIdOf(id)] =
    await repository.catalog.idsForSameFile(partitionIdOf(id))
  return [await repository.partition(partitionIdOf(id)), historyId]
}

/**
 * Returns the rows that differ from `sentRows`, a hash of each row by id, and
 * updates that map.
 */
export function listChanges(
  partitions: Partition[],
  sentRows: Map<string, string>
): ListChanges {
  const isWhole = sentRows.size === 0
  const changes: ListChanges = { isWhole, versions: [], runs: [], removed: [] }
  const historyId = partitions[0]?.id ?? ''
  const unseen = new Set(sentRows.keys())
  for (const partition of partitions) {
    for (const entry of partition.entries.values()) {
      if (entry.kind !== 'version' && entry.kind !== 'run') continue
      if (entry.kind === 'version' && !isListed(entry)) continue
      const hasThumbnail = partition.entries.has(thumbnailId(entry.id))
      const rowHash = `${historyId}${fingerprint(entry)}${hasThumbnail}`
      unseen.delete(entry.id)
      if (sentRows.get(entry.id) === rowHash) continue
      sentRows.set(entry.id, rowHash)
      if (entry.kind === 'run')
        changes.runs.push(runView(partition, entry, historyId))
      else changes.versions.push(versionView(partition, entry, historyId))
    }
  }
  for (const id of unseen) sentRows.delete(id)
  return { ...changes, removed: [...unseen] }
}

/** A history's originals, listed or not, newest first. */
export function originalViews(partitions: Partition[]): Version[] {
  const historyId = partitions[0]?.id ?? ''
  return partitions
    .flatMap((partition) =>
      originalsOf(partition).map((entry) =>
        versionView(partition, entry, historyId)
      )
    )
    .sort(newestFirst)
}

export async function overviewOf(repository: Repository): Promise<Overview> {
  const { localStore, catalog, server } = repository
  const entries = (await catalog.histories()).sort(oldestFirst)
  const tabSets = await catalog.tabSets()
  const summaries = await localStore.summaries()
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
  const partitions = [...summaries.values()]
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
      fault: localStore.fault,
      ...server.statusOf(partitions),
      browserBytes: partitions.reduce((sum, { bytes }) => sum + bytes, 0),
      serverBytes: server.bytes
    }
  }
}

/** Returns a version or a run with the ids by which the page knows it. */
export function withPageIds<Item extends Version | Run>(
  item: Item,
  toPage: (id: string) => string
): Item {
  const own =
    'id' in item
      ? { id: toPage(item.id) }
      : { versionId: toPage(item.versionId) }
  return { ...item, ...own, historyId: toPage(item.historyId) }
}
