import { useSnapshotStore } from '@/history/snapshotStore'
import type { ImportTarget } from '@/history/types'
import { withWidgetNames } from '@/host/canvas/definedWidgets'
import { readUserFile } from '@/host/server/userData'
import { workflowPathsOnServer } from '@/host/workflows/workflowFiles'
import { activeWorkflow } from '@/host/workflows/workflows'
import { t } from '@/ui/i18n'
import { crc32 } from '@/workflow/files/bytes'
import { FileError } from '@/workflow/files/fileError'
import { parseDocument } from '@/workflow/files/jsonText'
import { type OpenedFile, openFile } from '@/workflow/files/openFile'
import { decodeText } from '@/workflow/files/text'
import type { WorkflowWithWidgetNames, WorkflowJson } from '@/workflow/types'
import { asRecord, stableText } from '@/workflow/values'

import { useFilesStore } from './filesStore'
import { importBackup } from './importBackup'
import type { ImportCounts } from './importEntries'
import { importSnapshots, type SavedWorkflows } from './importSnapshots'
import type { Job } from './job'
import { withRefusal } from './messages'
import { readSnapshots } from './snapshotManagerData'

async function savedWorkflows(): Promise<SavedWorkflows> {
  // Without the list, records still go by the path that they name.
  const paths = await workflowPathsOnServer().catch(() => [])
  return {
    paths: paths.filter((path) => /\.json$/i.test(path)),
    rootIdOf: (path) =>
      readUserFile(`workflows/${path}`)
        .then((bytes) => bytes && asRecord(parseDocument(decodeText(bytes))).id)
        .catch(() => undefined),
    withWidgetNames
  }
}

function runFileJob<T>(
  name: string,
  work: (job: Job) => Promise<T>
): Promise<T> {
  return withRefusal(t('files.cannotRead', { name }), useFilesStore().run(work))
}

export function readFile(file: File): Promise<OpenedFile> {
  return runFileJob(file.name, (job) => openFile(file, job.advance))
}

export function readWorkflow(file: File): Promise<WorkflowWithWidgetNames> {
  return runFileJob(file.name, async (job) => {
    const opened = await openFile(file, job.advance)
    if (opened.kind !== 'workflow') throw new FileError('manyWorkflows')
    return withWidgetNames(opened.workflow)
  })
}

/** The given history, or the open workflow's, which is created if capturing is off. */
async function targetOf(historyId: string | undefined): Promise<ImportTarget> {
  const store = useSnapshotStore()
  const tab = activeWorkflow()
  const id = historyId ?? (tab && (await store.versionOfTab(tab)).historyId)
  const known = store.histories.find((history) => history.id === id)
  return { id, path: known?.path ?? tab?.path ?? '' }
}

async function importWorkflow(
  name: string,
  workflow: WorkflowJson,
  historyId: string | undefined
): Promise<ImportCounts> {
  const target = await targetOf(historyId)
  const bytes = new TextEncoder().encode(stableText(workflow))
  const key = `file-${target.id}-${bytes.length}-${crc32(bytes)}`
  const result = await useSnapshotStore().importVersions(target, [
    {
      ...withWidgetNames(workflow),
      key,
      name,
      time: Date.now(),
      cause: 'import'
    }
  ])
  const changedHistories = new Set(result.added > 0 ? [result.historyId] : [])
  return {
    added: result.added,
    known: result.skipped,
    bad: 0,
    changedHistories
  }
}

/**
 * Imports a file. A single workflow goes into `historyId`, or the open
 * workflow's history.
 */
export function importOpened(
  name: string,
  opened: OpenedFile,
  historyId?: string
): Promise<ImportCounts> {
  return runFileJob(name, async (job) => {
    if (opened.kind === 'workflow') {
      return importWorkflow(name, opened.workflow, historyId)
    }
    const store = useSnapshotStore()
    const counts = await (opened.kind === 'zip'
      ? importBackup(store, opened.zip, job)
      : importSnapshots(store, [opened.file], await savedWorkflows(), job))
    if (counts.bad > 0 && counts.added + counts.known === 0) {
      throw new FileError('damaged')
    }
    return counts
  })
}

export function importSnapshotManager(): Promise<ImportCounts> {
  return runFileJob('Snapshot Manager', async (job) => {
    const files = await readSnapshots(job)
    return importSnapshots(
      useSnapshotStore(),
      files,
      await savedWorkflows(),
      job
    )
  })
}
