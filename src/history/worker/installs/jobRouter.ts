/**
 * Records each job in the install that its tab belongs to: the one that the tab
 * came from, until it is saved or run on another.
 */
import { foreignId, LEGACY, splitId } from '../format/installNames'
import type { Job, JobResult, Subject } from '../format/jobs'
import { reachesServer } from '../format/jobs'
import { isInputTheFile, parseSources } from '../record/loadCheck'
import { Recorder } from '../record/recorder'
import type { Repository } from '../repository/repository'
import type { Installs } from './installs'
import { holdsWork } from './transfer'

/** Returns the job without the fields that apply only to its page's install. */
function forOtherInstall(job: Job): Job {
  const { historyId, savedPaths, ...subject } = job.subject
  return { ...job, subject }
}

/**
 * Returns the job of a tab that is open on another install's server, without its
 * file and load.
 */
function withoutLoadData(job: Job): Job {
  if (!('text' in job)) return job
  // The file and the result of a load describe that server, so they are not stored.
  const { file, load, ...rest } = job
  return load ? { ...rest, kind: 'find' } : rest
}

/** Whether the tab's graph came from a draft. Frontend 1.41 marks such a tab only later. */
function isDraft(job: Job): boolean {
  if (job.subject.isDraft) return true
  if (!('text' in job) || !job.file || !job.load?.input) return false
  return !isInputTheFile(parseSources(job))
}

export class JobRouter {
  private readonly recorders = new WeakMap<Repository, Recorder>()

  constructor(private readonly installs: Installs) {}

  record(job: Job): Promise<JobResult> {
    return this.route(job, this.installs.ownId, false)
  }

  /** Records what closed pages and dead workers left, whichever install's page it was. */
  async emptyInboxes(): Promise<void> {
    const { installs } = this
    for (const pageInstall of [
      ...(await installs.otherIds()),
      installs.ownId
    ]) {
      const { localStore } = installs.get(pageInstall)
      const jobs = (await localStore.use((db) => db.getAll('inbox'))) ?? []
      for (const job of jobs.sort((a, b) => a.time - b.time)) {
        // One that cannot be recorded stays, and holds up none of the others.
        const result = await this.route(job, pageInstall, true).catch(
          () => undefined
        )
        if (!result?.install || installs.get(result.install).localStore.fault)
          continue
        await localStore.use((db) => db.delete('inbox', job.id))
      }
    }
  }

  /**
   * Records a job in its tab's install. `pageInstall` is that of the page that
   * made the job.
   */
  private async route(
    sent: Job,
    pageInstall: string,
    isLate: boolean
  ): Promise<JobResult> {
    const { installs } = this
    const server = installs.resolve(sent.install ?? pageInstall)
    const owner = reachesServer(sent) ? undefined : await this.ownerOf(sent)
    const install = installs.resolve(owner ?? server)
    let job =
      install === installs.resolve(pageInstall) ? sent : forOtherInstall(sent)
    if (install !== server) job = withoutLoadData(job)

    const repository = installs.get(install)
    const recorder = this.recorders.get(repository) ?? new Recorder(repository)
    this.recorders.set(repository, recorder)
    const result = await recorder.record(job, isLate)
    if ('text' in job && !isLate) {
      // ComfyUI's default workflow is nobody's work, wherever it turns up again.
      const isWork =
        install !== server ||
        (await holdsWork(repository, result.historyId ?? ''))
      const { path, graphId } = job.subject
      await installs.notes.noteDraft({
        path,
        graphId,
        install: isWork ? install : undefined
      })
    }
    if (install === installs.ownId) return { ...result, install }
    const { versionId } = result
    return { install, versionId: versionId && foreignId(install, versionId) }
  }

  /**
   * Returns the install that a tab belongs to, or undefined for a tab that is new
   * on this server.
   */
  private async ownerOf(job: Job): Promise<string | undefined> {
    const { install, origin, saved } = job.subject
    const known = install ?? splitId(origin?.historyId ?? '').install
    if (known || !(saved || job.subject.isDraft)) return known
    const owner = await this.ownerOfDraft(job.subject)
    return owner && isDraft(job) ? owner : undefined
  }

  /** ComfyUI brings back an address's drafts, whichever install answers there. */
  private async ownerOfDraft(subject: Subject): Promise<string | undefined> {
    const { installs } = this
    const { path, saved } = subject
    const isSameGraph = (graphId: string | undefined): boolean =>
      saved || [subject.graphId, subject.fileGraphId].includes(graphId ?? '')
    const drafts = await installs.notes.drafts()
    // Frontend 1.41 can bring a graph back under another name.
    const draft =
      drafts.find((it) => it.path === path && isSameGraph(it.graphId)) ??
      drafts.find((it) => !saved && isSameGraph(it.graphId))
    if (draft) return draft.install

    // Release 0.1 kept no notes of drafts. If the draft's history was not migrated
    // to this install, the draft belongs to the 0.1 database.
    if (!(await installs.otherIds()).includes(LEGACY)) return undefined
    const old = (await installs.get(LEGACY).catalog.histories()).filter(
      ({ history, graphId }) => history.path === path && isSameGraph(graphId)
    )
    for (const { history } of old) {
      if (await installs.own.catalog.get(history.id)) return undefined
    }
    return old.length > 0 ? LEGACY : undefined
  }
}
