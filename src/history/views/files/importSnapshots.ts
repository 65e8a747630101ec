import type { ImportTarget } from '@/history/types'
import {
  type Snapshot,
  type SnapshotFile,
  toProfile
} from '@/workflow/files/snapshotManager'
import type { WorkflowWithWidgetNames, WorkflowJson } from '@/workflow/types'

import { toThumbnail } from './backupFormat'
import {
  type ImportCounts,
  type ImportedTabSet,
  importEntries,
  type ImportEntry,
  type ImportStore,
  importTabSets
} from './importEntries'
import type { Job } from './job'

/** What the importer needs to know of the running ComfyUI. */
export interface SavedWorkflows {
  /** The user's workflow files, under `workflows/`. */
  paths: string[]
  /** The root id in one of them, if it can be read. */
  rootIdOf(path: string): Promise<unknown>
  withWidgetNames(workflow: WorkflowJson): WorkflowWithWidgetNames
}

const KEY_PREFIX = 'snapshot-manager-'

/** The id of zeros that older frontends write into every workflow, or none. */
const NO_ID = /^[0-]*$/

/**
 * A path for comparing, without its extension. macOS encodes accents
 * differently from a browser.
 */
function normalizedPath(path: string): string {
  return path
    .normalize()
    .replaceAll('\\', '/')
    .replace(/\.json$/i, '')
}

function createTargetFinder(
  workflows: SavedWorkflows,
  job: Job
): (snapshot: Snapshot) => Promise<ImportTarget> {
  const saved = new Map(
    workflows.paths.map((path) => [normalizedPath(path), path])
  )
  const targets = new Map<string, ImportTarget>()
  const rootIds = new Map<string, unknown>()

  /**
   * The file with this root id, unless there are several: copies of a template
   * share its id.
   */
  async function onlyFileWith(id: string): Promise<string | undefined> {
    if (NO_ID.test(id)) return undefined
    for (const path of workflows.paths) {
      job.signal.throwIfAborted()
      if (!rootIds.has(path)) rootIds.set(path, await workflows.rootIdOf(path))
    }
    const owners = workflows.paths.filter((path) => rootIds.get(path) === id)
    return owners.length === 1 ? owners[0] : undefined
  }

  async function locate(
    path: string | undefined,
    id: string
  ): Promise<ImportTarget> {
    const file = path ? saved.get(normalizedPath(path)) : await onlyFileWith(id)
    if (file) return { path: file }
    // If the file is copied here later, it finds its history under this path.
    if (path) return { path: `${normalizedPath(path)}.json` }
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
  workflows: SavedWorkflows,
  job: Job
): Promise<ImportCounts> {
  const targetOf = createTargetFinder(workflows, job)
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
        ...workflows.withWidgetNames(workflow),
        key,
        thumbnail: toThumbnail('jpeg', thumbnail)
      }
    }
  }

  /** A profile names workflows and no snapshots, so it gets the newest of each. */
  function toTabSet(record: unknown): ImportedTabSet {
    const profile = toProfile(record)
    const entries = profile.workflows.map(({ workflowKey }) => ({
      key: newest.get(workflowKey)?.key ?? '',
      active: workflowKey === profile.activeWorkflowKey
    }))
    const { id, name, timestamp: time } = profile
    return { id: KEY_PREFIX + id, name, time, entries }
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
  const profiles = files.flatMap((file) => file.profiles)
  await importTabSets(store, imported, profiles, toTabSet, job)
  return imported.counts
}
