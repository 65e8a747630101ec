import type { HistoryRecord, TabSet } from '@/history/types'

import type { HistoryEntry } from '../format/entries'
import { historiesOfFile, isFile } from '../format/identity'
import { CATALOG, catalogId } from '../format/ids'
import type { WorkflowLocation } from '../format/jobs'
import { stampAfter } from '../format/merge'
import type { LocalStore } from './localStore'

/** Which histories there are, whose they are, and the tab sets. */
export class Catalog {
  constructor(private readonly localStore: LocalStore) {}

  async histories(): Promise<HistoryEntry[]> {
    return (await this.localStore.read(CATALOG)).all('history')
  }

  async get(historyId: string): Promise<HistoryEntry | undefined> {
    const partition = await this.localStore.read(CATALOG)
    return partition.get('history', catalogId(historyId))
  }

  /** A history and its twins for the same file, which are shown as one. */
  async family(historyId: string): Promise<string[]> {
    const entry = await this.get(historyId)
    if (!entry || !isFile(entry.history)) return [historyId]
    const twins = historiesOfFile(await this.histories(), entry.history.path)
    return twins.map(({ history }) => history.id)
  }

  /** Its stamp is 0, so that any record which the server has takes its place. */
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

  /** Ends a default workflow's time off the list of histories. */
  async touch(historyId: string, time: number): Promise<void> {
    if (!(await this.get(historyId))?.history.untouched) return
    await this.update(historyId, { untouched: false }, time)
  }

  /** Whatever file was at the destination is gone, so its history ends. */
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

  /** `undefined` removes it. */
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

  async heldVersions(): Promise<Set<string>> {
    const entries = (await this.tabSets()).flatMap((set) => set.entries)
    return new Set(entries.map(({ versionId }) => versionId))
  }
}
