import { unlessBad } from '@/workflow/files/fileError'
import {
  type Snapshot,
  type SnapshotFile,
  toProfile
} from '@/workflow/files/snapshotManager'
import type { NamedWorkflow, WorkflowJson } from '@/workflow/types'

import type { ImportTarget } from '../types'
import { toThumbnail } from './backupFormat'
import {
  type ImportCounts,
  importEntries,
  type ImportEntry,
  type ImportStore,
  importTabSet
} from './importEntries'
import type { Job } from './job'

/** What the importer needs to know of the running ComfyUI. */
export interface Library {
  /** The user's workflow files, under `workflows/`. */
  paths: string[]
  /** The root id in one of them, if it can be read. */
  rootIdOf(path: string): Promise<unknown>
  withWidgetNames(workflow: WorkflowJson): NamedWorkflow
}

const KEY_PREFIX = 'snapshot-manager-'

/** What older frontends write into every workflow. */
const NO_ID = /^[0-]*$/

/** macOS spells accents in file names differently from a browser. */
function comparable(path: string): string {
  return path
    .normalize()
    .replaceAll('\\', '/')
    .replace(/\.json$/i, '')
}

function createTargetFinder(
  library: Library,
  job: Job
): (snapshot: Snapshot) => Promise<ImportTarget> {
  const saved = new Map(library.paths.map((path) => [comparable(path), path]))
  const targets = new Map<string, ImportTarget>()
  const rootIds = new Map<string, unknown>()

  /** Copies of a template share its id, so only a sole owner counts. */
  async function soleFileWith(id: string): Promise<string | undefined> {
    if (NO_ID.test(id)) return undefined
    for (const path of library.paths) {
      job.signal.throwIfAborted()
      if (!rootIds.has(path)) rootIds.set(path, await library.rootIdOf(path))
    }
    const owners = library.paths.filter((path) => rootIds.get(path) === id)
    return owners.length === 1 ? owners[0] : undefined
  }

  async function locate(
    path: string | undefined,
    id: string
  ): Promise<ImportTarget> {
    const file = path ? saved.get(comparable(path)) : await soleFileWith(id)
    if (file) return { path: file }
    // The file may yet be copied here, and then finds its history.
    if (path) return { path: `${comparable(path)}.json` }
    return { path: `${`Snapshot Manager ${id}`.trim()}.json`, deleted: true }
  }

  return async ({ path, workflow }) => {
    const id = String(workflow.id ?? '')
    const key = path ? `path ${path}` : `id ${id}`
    const target = targets.get(key) ?? (await locate(path, id))
    targets.set(key, target)
    return target
  }
}

/** Brings in Snapshot Manager's records as versions, and its profiles as tab sets. */
export async function importSnapshots(
  store: ImportStore,
  files: SnapshotFile[],
  library: Library,
  job: Job
): Promise<ImportCounts> {
  const targetOf = createTargetFinder(library, job)
  const newest = new Map<string | undefined, { key: string; time: number }>()

  async function toEntry(snapshot: Snapshot): Promise<ImportEntry> {
    const { id, path, workflow, thumbnail, ...details } = snapshot
    const key = KEY_PREFIX + id
    if (details.time >= (newest.get(path)?.time ?? 0)) {
      newest.set(path, { key, time: details.time })
    }
    return {
      target: await targetOf(snapshot),
      version: {
        ...details,
        ...library.withWidgetNames(workflow),
        key,
        thumbnail: toThumbnail('jpeg', thumbnail)
      }
    }
  }

  async function* entries(): AsyncGenerator<ImportEntry | undefined> {
    for (const file of files) {
      for await (const snapshot of file.snapshots()) {
        yield snapshot && toEntry(snapshot)
      }
    }
  }

  job.begin(
    'importing',
    files.reduce((sum, { count }) => sum + count, 0)
  )
  const imported = await importEntries(store, entries(), job)

  for (const value of files.flatMap(({ profiles }) => profiles)) {
    await job.advance()
    const profile = await unlessBad(() => toProfile(value))
    if (!profile) {
      imported.counts.bad++
      continue
    }
    // A profile names workflows and no snapshots, so each comes at its newest.
    const members = profile.workflows.map(({ workflowKey }) => ({
      key: newest.get(workflowKey)?.key ?? '',
      active: workflowKey === profile.activeWorkflowKey
    }))
    const { id, name, timestamp: time } = profile
    await importTabSet(
      store,
      imported,
      { id: KEY_PREFIX + id, name, time },
      members
    )
  }
  return imported.counts
}
