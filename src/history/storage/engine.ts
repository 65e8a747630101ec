import { createSerial } from '@/util/serial'

import type * as History from '../types'
import * as annotations from './annotations'
import { Archive } from './archive'
import { earlierTime } from './clocks'
import { Connection } from './database'
import { importBatch, importTarget } from './importer'
import type { Job, JobResult, SuspectedLoss } from './jobs'
import { Library } from './library'
import { confirmLoss } from './loadCheck'
import { Recorder } from './recorder'
import type { Limits } from './retention'
import { nodeValues, searchContent } from './search'
import type { NodeQuery } from './search'
import type { Remote } from './shelfSync'
import { allUnsavedEdits, dismissEdits } from './unsavedEdits'
import type { UnsavedEdits } from './unsavedEdits'
import {
  homeOf,
  listChanges,
  originalViews,
  overviewOf,
  runView,
  versionView
} from './views'
import type { ListChanges, Overview } from './views'

export interface EngineSettings extends Limits {
  serverCopy: boolean
}

export interface EngineOptions {
  databaseName: string
  remote: Remote
  /** `isStored` if the database was written to, which other pages want to know. */
  onChange(isStored: boolean): void
  now?: () => number
}

/** All that the page can ask of the storage. It runs in the worker. */
export class Engine {
  private readonly archive: Archive
  private readonly recorder: Recorder
  private readonly inTurn = createSerial()
  private readonly lists = new Map<string, Map<string, string>>()
  private searches = 0

  constructor({
    databaseName,
    remote,
    onChange,
    now = Date.now
  }: EngineOptions) {
    const connection = new Connection(
      databaseName,
      () => void library.recover()
    )
    const library = new Library(connection, onChange)
    this.archive = new Archive(library, remote, now)
    this.recorder = new Recorder(this.archive)
  }

  configure({ serverCopy, ...limits }: EngineSettings): void {
    this.archive.limits = limits
    this.archive.server.isEnabled = serverCopy
  }

  /** Records what closed pages and dead workers left behind. */
  emptyInbox(): Promise<void> {
    const { library } = this.archive
    return this.inTurn(async () => {
      const jobs = (await library.use((db) => db.getAll('inbox'))) ?? []
      for (const job of jobs.sort((a, b) => a.time - b.time)) {
        // One that cannot be recorded stays, and holds up none of the others.
        const result = await this.recorder
          .record(job, true)
          .catch(() => undefined)
        if (!result || library.fault) continue
        await library.use((db) => db.delete('inbox', job.id))
      }
    })
  }

  /** A history that is not edited any more gets no capture to do this. */
  async applyAgeLimit(serverTime?: number): Promise<void> {
    const { library, limits } = this.archive
    const now = earlierTime({ time: this.archive.now(), serverTime })
    if (limits.maxAgeDays === 0) return
    for (const id of (await library.summaries()).keys()) {
      await this.inTurn(() => this.archive.applyRetention(id, now))
    }
  }

  record(job: Job): Promise<JobResult> {
    return this.inTurn(() => this.recorder.record(job))
  }

  /** Gives the database and the server what they lack, and takes what is new. */
  async catchUp(): Promise<void> {
    await this.archive.library.recover()
    await this.emptyInbox()
    await this.archive.server.sync()
  }

  overview(): Promise<Overview> {
    return overviewOf(this.archive)
  }

  /** With a `listId`, only what has changed since the last call for that list. */
  async list(historyId: string, listId?: string): Promise<ListChanges> {
    const told = this.lists.get(listId ?? '') ?? new Map<string, string>()
    if (listId) this.lists.set(listId, told)
    return listChanges(await this.archive.shelvesOf(historyId), told)
  }

  async originals(historyId: string): Promise<History.Version[]> {
    return originalViews(await this.archive.shelvesOf(historyId))
  }

  closeList(listId: string): void {
    this.lists.delete(listId)
  }

  async version(versionId: string): Promise<History.Version> {
    const [shelf, historyId] = await homeOf(this.archive, versionId)
    return versionView(shelf, await this.archive.version(versionId), historyId)
  }

  /** Text crosses to the page, and is parsed there, faster than objects do. */
  text(versionId: string): Promise<string> {
    return this.archive.text(versionId)
  }

  ensureStored(versionId: string): Promise<void> {
    return this.archive.ensureStored(versionId)
  }

  annotate(versionId: string, annotation: History.Annotation): Promise<void> {
    return this.inTurn(() =>
      annotations.annotate(this.archive, versionId, annotation)
    )
  }

  /** `canvas` is the JSON of a `NamedWorkflow`. */
  confirmLoss(
    suspected: SuspectedLoss,
    canvas: string
  ): ReturnType<typeof confirmLoss> {
    return this.inTurn(() => confirmLoss(this.archive, suspected, canvas))
  }

  async markBeforeLoss(versionId: string): Promise<void> {
    await this.inTurn(() => annotations.markBeforeLoss(this.archive, versionId))
  }

  unsavedEdits(): Promise<UnsavedEdits[]> {
    return this.inTurn(() => allUnsavedEdits(this.archive))
  }

  /** Hands a history's unsaved edits over to the page whose tab has come back. */
  adoptUnsavedEdits(historyId: string, client: string): Promise<void> {
    const { catalog, now } = this.archive
    return this.inTurn(async () => {
      if (!(await catalog.get(historyId))?.unsaved?.client) return
      await catalog.setUnsaved(historyId, { client }, now())
    })
  }

  dismissUnsavedEdits(versionId: string): Promise<void> {
    return this.inTurn(() => dismissEdits(this.archive, versionId))
  }

  remove(versionIds: string[]): Promise<void> {
    return this.inTurn(() =>
      annotations.removeVersions(this.archive, versionIds)
    )
  }

  clear(historyId: string): Promise<void> {
    return this.inTurn(() => annotations.clearHistory(this.archive, historyId))
  }

  thumbnail(
    owner: History.ThumbnailOwner
  ): Promise<History.Thumbnail | undefined> {
    return annotations.readThumbnail(this.archive, owner)
  }

  async findRun(promptId: string): Promise<History.Run | undefined> {
    const run = await this.inTurn(() =>
      annotations.findRun(this.archive, promptId)
    )
    if (!run) return undefined
    const [shelf, historyId] = await homeOf(this.archive, run.id)
    return runView(shelf, run, historyId)
  }

  updateRun(promptId: string, update: History.RunUpdate): Promise<void> {
    return this.inTurn(() =>
      annotations.updateRun(this.archive, promptId, update)
    )
  }

  nameRun(
    promptId: string,
    name: string,
    thumbnail?: History.Thumbnail
  ): Promise<void> {
    return this.inTurn(() =>
      annotations.nameRun(this.archive, promptId, name, thumbnail)
    )
  }

  putTabSet(id: string, tabSet: History.TabSet | undefined): Promise<void> {
    const { catalog, now } = this.archive
    return this.inTurn(() => catalog.putTabSet(id, tabSet, now()))
  }

  search(historyId: string, query: string): Promise<History.ContentMatch[]> {
    const own = ++this.searches
    return searchContent(
      this.archive,
      historyId,
      query,
      () => own !== this.searches
    )
  }

  nodeValues(
    historyId: string,
    node: NodeQuery
  ): Promise<History.NodeValues[]> {
    return nodeValues(this.archive, historyId, node)
  }

  importTarget(target: History.ImportTarget): Promise<string> {
    return this.inTurn(() => importTarget(this.archive, target))
  }

  importBatch(
    historyId: string,
    items: History.ImportedVersion[],
    previousId?: string
  ): ReturnType<typeof importBatch> {
    return this.inTurn(() =>
      importBatch(this.archive, historyId, items, previousId)
    )
  }
}
