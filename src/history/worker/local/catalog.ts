import type { HistoryRecord, TabSet } from '@/history/types'

import type { HistoryEntry } from '../format/entries'
import { historiesOfFile, isFile } from '../format/identity'
import { CATALOG, catalogId } from '../format/ids'
import type { WorkflowLocation } from '../format/jobs'
import { stampAfter } from '../format/merge'
import type { LocalStore } from './localStore'

/** The list of histories and tab sets, which is stored in a partition of its own. */
export class Catalog {
  constructor(private readonly localStore: LocalStore) {}

  async histories(): Promise<HistoryEntry[]> {
    return (await this.localStore.read(CATALOG)).all('history')
  }

  async get(historyId: string): Promise<HistoryEntry | undefined> {
    const partition = await this.localStore.read(CATALOG)
    return partition.get('history', catalogId(historyId))
  }

  /**
   * Returns the ids of all histories of this history's file, oldest first. They
   * are shown as one.
   */
  async idsForSameFile(historyId: string): Promise<string[]> {
    const entry = await this.get(historyId)
    if (!entry || !isFile(entry.history)) return [historyId]
    const twins = historiesOfFile(await this.histories(), entry.history.path)
    return twins.map(({ history }) => history.id)
  }

  /** Adds a history. Its stamp is 0, so that any record on the server wins the merge. */
  create(
    history: HistoryRecord,
    created: number,
    graphId?: string
  ): Promise<void> {
    const id = catalogId(history.id)
    return this.localStore.write(CATALOG, {
      entries: [{ kind: 'history', id, stamp: 0, created, graphId, history }]
    })
  }

  async update(
    historyId: string,
    {
      graphId,
      imports,
      ...changes
    }: Partial<HistoryRecord> & Pick<HistoryEntry, 'graphId' | 'imports'>,
    time: number
  ): Promise<void> {
    const known = await this.get(historyId)
    if (!known) return
    const entry = {
      ...known,
      ...(graphId && { graphId }),
      ...(imports && { imports }),
      history: { ...known.history, ...changes }
    }
    if (JSON.stringify(entry) === JSON.stringify(known)) return
    const stamp = stampAfter(known.stamp, time)
    await this.localStore.write(CATALOG, { entries: [{ ...entry, stamp }] })
  }

  /** Records which page has unsaved edits, or with `undefined` that none has. */
  async setUnsaved(
    historyId: string,
    edits: { client?: string; baseline?: string } | undefined,
    time: number
  ): Promise<void> {
    const known = await this.get(historyId)
    if (!known || known.unsaved?.client === edits?.client) return
    // Edits that another page began go on from the same version.
    const baseline = known.unsaved?.client
      ? known.unsaved.baseline
      : edits?.baseline
    const unsaved = {
      stamp: stampAfter(known.unsaved?.stamp, time),
      ...(edits?.client && { client: edits.client }),
      ...(edits?.client && baseline && { baseline })
    }
    await this.localStore.write(CATALOG, { entries: [{ ...known, unsaved }] })
  }

  /** Marks a default workflow as used, so that its history is listed. */
  async touch(historyId: string, time: number): Promise<void> {
    if (!(await this.get(historyId))?.history.untouched) return
    await this.update(historyId, { untouched: false }, time)
  }

  /**
   * Moves histories to a new path. Those of a file that this overwrites are marked
   * deleted.
   */
  async move(
    historyIds: string[],
    to: WorkflowLocation,
    time: number
  ): Promise<void> {
    const there = to.saved
      ? historiesOfFile(await this.histories(), to.path)
      : []
    for (const { history } of there) {
      if (historyIds.includes(history.id)) continue
      await this.update(history.id, { deleted: true }, time)
    }
    for (const id of historyIds) {
      await this.update(id, { ...to, deleted: false }, time)
    }
  }

  async tabSets(): Promise<TabSet[]> {
    const entries = (await this.localStore.read(CATALOG)).all('tabSet')
    return entries
      .flatMap(({ tabSet }) => tabSet ?? [])
      .sort((a, b) => b.time - a.time)
  }

  /** Stores a tab set, or removes it if `tabSet` is undefined. */
  async putTabSet(
    setId: string,
    tabSet: TabSet | undefined,
    now: number
  ): Promise<void> {
    const id = catalogId(`tabs-${setId}`)
    const known = (await this.localStore.read(CATALOG)).get('tabSet', id)
    const stamp = stampAfter(known?.stamp, now)
    await this.localStore.write(CATALOG, {
      entries: [{ kind: 'tabSet', id, stamp, tabSet }]
    })
    for (const { historyId } of tabSet?.entries ?? []) {
      await this.touch(historyId, now)
    }
  }

  /** Returns the ids of the versions that tab sets refer to. */
  async heldVersions(): Promise<Set<string>> {
    const entries = (await this.tabSets()).flatMap((set) => set.entries)
    return new Set(entries.map(({ versionId }) => versionId))
  }
}
