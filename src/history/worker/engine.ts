import { createSerial } from '@/util/serial'
import type { DefaultWorkflows } from '@/workflow/graph/defaults'

import type * as History from '../types'
import { earlierTime } from './format/clocks'
import type { Incidental } from './format/entries'
import { storeError } from './format/errors'
import { runId } from './format/ids'
import { isForeignId } from './format/installNames'
import type { Job, JobResult, SuspectedLoss, UnsavedEdits } from './format/jobs'
import { Installs } from './installs/installs'
import type { InstallsOptions } from './installs/installs'
import { JobRouter } from './installs/jobRouter'
import { countNew } from './installs/transfer'
import { readIncidental } from './record/incidentalChanges'
import { confirmLoss } from './record/loadCheck'
import {
  adoptEdits,
  allUnsavedEdits,
  dismissEdits
} from './record/unsavedEdits'
import { markUntouched } from './record/untouched'
import * as annotations from './repository/annotations'
import { readAttachment } from './repository/attachments'
import { importBatch, importTarget } from './repository/importer'
import {
  partitionAndHistoryOf,
  listChanges,
  originalViews,
  overviewOf,
  runView,
  versionView,
  withPageIds
} from './repository/listings'
import type { ListChanges, Overview } from './repository/listings'
import type { Repository } from './repository/repository'
import type { Limits } from './repository/retention'
import * as runs from './repository/runs'
import { nodeValues, searchContent } from './repository/search'
import type { NodeQuery } from './repository/search'
import { readThumbnail } from './repository/thumbnails'
import type { PendingWork } from './sync/syncTimer'

export interface EngineSettings extends Limits {
  serverCopy: boolean
}

export interface EngineOptions extends InstallsOptions {
  /** Called for each change that the user makes. */
  onEdit?: () => void
  /** The page is reading the overview, after which it updates its lists. */
  onOverview?: () => void
}

/**
 * The worker's API for the page. It queues changes one after another, and routes
 * each call to the right install. Other installs' ids can only be read.
 */
export class Engine {
  private readonly installs: Installs
  private readonly repository: Repository
  private readonly jobs: JobRouter
  private readonly inTurn = createSerial()
  private readonly lists = new Map<string, Map<string, string>>()
  private searches = 0

  constructor(private readonly options: EngineOptions) {
    this.installs = new Installs(options)
    this.repository = this.installs.own
    this.jobs = new JobRouter(this.installs)
  }

  /**
   * Queues a change that the user made. It rejects if any of `ids` is another
   * install's.
   */
  private edit<Result>(
    ids: string[],
    change: () => Promise<Result>
  ): Promise<Result> {
    if (ids.some(isForeignId)) return Promise.reject(storeError('foreign'))
    this.options.onEdit?.()
    return this.inTurn(change)
  }

  configure({ serverCopy, ...limits }: EngineSettings): void {
    this.repository.limits = limits
    this.repository.server.isEnabled = serverCopy
  }

  /** Prepares the storage. Call it before the page's first job. */
  async start(): Promise<void> {
    await this.recordLeftoversAndMigrate()
    await this.installs.prepareOffer()
  }

  /** Records what closed pages left behind, and migrates earlier databases. */
  private recordLeftoversAndMigrate(): Promise<void> {
    return this.inTurn(async () => {
      await this.jobs.emptyInboxes()
      await this.installs.migrateOnce()
    })
  }

  /** Applies the age limit to all histories, since captures do so only for those in use. */
  async applyAgeLimit(serverTime?: number): Promise<void> {
    const { localStore, limits } = this.repository
    const now = earlierTime({ time: this.repository.now(), serverTime })
    if (limits.maxAgeDays === 0) return
    for (const id of (await localStore.summaries()).keys()) {
      await this.inTurn(() => this.repository.applyRetention(id, now))
    }
  }

  record(job: Job): Promise<JobResult> {
    return this.edit([], () => this.jobs.record(job))
  }

  /**
   * Retries failed writes to the database, then syncs with the server in both
   * directions.
   */
  async sync(): Promise<void> {
    for (const { localStore } of this.installs.inUse) await localStore.recover()
    await this.recordLeftoversAndMigrate()
    await this.repository.server.sync()
    this.options.onChange(false)
  }

  /** Like `sync`, but it also resends what the server refused as too large. */
  retry(): Promise<void> {
    this.options.onEdit?.()
    this.repository.server.forgetLimit()
    return this.sync()
  }

  async pendingWork(): Promise<PendingWork> {
    const { localStore, server } = this.repository
    const isUnsaved = ({ localStore }: Repository): boolean =>
      localStore.fault !== undefined && localStore.hasUnsaved
    if (this.installs.inUse.some(isUnsaved)) return 'database'
    const summaries = [...(await localStore.summaries()).values()]
    return server.hasWork(summaries) ? 'server' : undefined
  }

  overview(): Promise<Overview> {
    this.options.onOverview?.()
    return overviewOf(this.repository)
  }

  otherInstalls(): Promise<History.OtherInstall[]> {
    return this.installs.others()
  }

  takeOffer(): Promise<History.OtherInstall | undefined> {
    return this.installs.takeOffer()
  }

  /** The number of another install's versions that this one has never had. */
  countNew(install: string): Promise<number> {
    return countNew(this.installs.get(install), this.repository)
  }

  bringHere(install: string): Promise<void> {
    return this.edit([], () => this.installs.bringHere(install))
  }

  removeInstall(install: string): Promise<void> {
    return this.installs.remove(install)
  }

  /**
   * Lists a history. With a `listId`, it returns only what changed since that
   * list's last call.
   */
  async list(historyId: string, listId?: string): Promise<ListChanges> {
    const { repository, id, toPage } = this.installs.locate(historyId)
    const sentRows = this.lists.get(listId ?? '') ?? new Map<string, string>()
    if (listId) this.lists.set(listId, sentRows)
    const changes = listChanges(await repository.partitionsOf(id), sentRows)
    return {
      isWhole: changes.isWhole,
      versions: changes.versions.map((it) => withPageIds(it, toPage)),
      runs: changes.runs.map((it) => withPageIds(it, toPage)),
      removed: changes.removed.map(toPage)
    }
  }

  async originals(historyId: string): Promise<History.Version[]> {
    const { repository, id, toPage } = this.installs.locate(historyId)
    const originals = originalViews(await repository.partitionsOf(id))
    return originals.map((it) => withPageIds(it, toPage))
  }

  closeList(listId: string): void {
    this.lists.delete(listId)
  }

  async version(versionId: string): Promise<History.Version> {
    const { repository, id, toPage } = this.installs.locate(versionId)
    const [partition, historyId] = await partitionAndHistoryOf(repository, id)
    const version = versionView(
      partition,
      await repository.version(id),
      historyId
    )
    return withPageIds(version, toPage)
  }

  /** Returns a version's JSON. Text reaches the page faster than a cloned object does. */
  text(versionId: string): Promise<string> {
    const { repository, id } = this.installs.locate(versionId)
    return repository.text(id)
  }

  incidental(versionId: string): Promise<Incidental> {
    const { repository, id } = this.installs.locate(versionId)
    return readIncidental(repository, id)
  }

  ensureStored(versionId: string): Promise<void> {
    const { repository, id } = this.installs.locate(versionId)
    return repository.ensureStored(id)
  }

  annotate(versionId: string, annotation: History.Annotation): Promise<void> {
    return this.edit([versionId], () =>
      annotations.annotate(this.repository, versionId, annotation)
    )
  }

  /** `canvas` is the JSON of a `WorkflowWithWidgetNames`. */
  confirmLoss(
    suspected: SuspectedLoss,
    canvas: string
  ): ReturnType<typeof confirmLoss> {
    return this.inTurn(() => confirmLoss(this.repository, suspected, canvas))
  }

  async markBeforeLoss(versionId: string): Promise<void> {
    await this.inTurn(() =>
      annotations.markBeforeLoss(this.repository, versionId)
    )
  }

  markUntouched(defaults: DefaultWorkflows): Promise<void> {
    return this.inTurn(() => markUntouched(this.repository, defaults))
  }

  unsavedEdits(): Promise<UnsavedEdits[]> {
    return this.inTurn(() => allUnsavedEdits(this.repository))
  }

  adoptUnsavedEdits(historyId: string, client: string): Promise<void> {
    return this.inTurn(() => adoptEdits(this.repository, historyId, client))
  }

  dismissUnsavedEdits(versionId: string): Promise<void> {
    return this.inTurn(() => dismissEdits(this.repository, versionId))
  }

  remove(versionIds: string[]): Promise<void> {
    return this.edit(versionIds, () =>
      annotations.deleteVersions(this.repository, versionIds)
    )
  }

  clear(historyId: string): Promise<void> {
    return this.edit([historyId], () =>
      annotations.clearHistory(this.repository, historyId)
    )
  }

  thumbnail(
    owner: History.ThumbnailOwner
  ): Promise<History.Thumbnail | undefined> {
    const isRun = 'promptId' in owner
    const { repository, id } = this.installs.locate(
      isRun ? owner.versionId : owner.id
    )
    return readThumbnail(
      repository,
      isRun ? { ...owner, versionId: id } : { id }
    )
  }

  async findRun(promptId: string): Promise<History.Run | undefined> {
    const run = await this.inTurn(() => runs.findRun(this.repository, promptId))
    if (!run) return undefined
    const [partition, historyId] = await partitionAndHistoryOf(
      this.repository,
      run.id
    )
    return runView(partition, run, historyId)
  }

  runAttachment(
    versionId: string,
    promptId: string,
    name: string
  ): Promise<string | undefined> {
    const { repository, id } = this.installs.locate(versionId)
    return readAttachment(repository, runId(id, promptId), name)
  }

  updateRun(promptId: string, update: History.RunUpdate): Promise<void> {
    return this.edit([], () =>
      runs.updateRun(this.repository, promptId, update)
    )
  }

  nameRun(
    promptId: string,
    name: string,
    thumbnail?: History.Thumbnail
  ): Promise<void> {
    return this.edit([], () =>
      runs.nameRun(this.repository, promptId, name, thumbnail)
    )
  }

  putTabSet(id: string, tabSet: History.TabSet | undefined): Promise<void> {
    const { catalog, now } = this.repository
    const versionIds = tabSet?.entries.map((it) => it.versionId) ?? []
    return this.edit(versionIds, () => catalog.putTabSet(id, tabSet, now()))
  }

  async search(
    historyId: string,
    query: string
  ): Promise<History.ContentMatch[]> {
    const { repository, id, toPage } = this.installs.locate(historyId)
    const own = ++this.searches
    const matches = await searchContent(
      repository,
      id,
      query,
      () => own !== this.searches
    )
    return matches.map((it) => ({ ...it, versionId: toPage(it.versionId) }))
  }

  nodeValues(
    historyId: string,
    node: NodeQuery
  ): Promise<History.NodeValues[]> {
    return nodeValues(this.repository, historyId, node)
  }

  importTarget(target: History.ImportTarget): Promise<string> {
    return this.edit([], () => importTarget(this.repository, target))
  }

  importBatch(
    historyId: string,
    items: History.ImportedVersion[],
    previousId?: string
  ): ReturnType<typeof importBatch> {
    return this.edit([], () =>
      importBatch(this.repository, historyId, items, previousId)
    )
  }
}
