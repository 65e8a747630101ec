import type {
  Attachments,
  ImportedRun,
  ImportedVersion,
  Thumbnail
} from '@/history/types'
import { keepRecent } from '@/util/recent'
import { FileError, skipBadRecord } from '@/workflow/files/fileError'
import { toWorkflow } from '@/workflow/files/findWorkflow'
import { parseDocument } from '@/workflow/files/jsonText'
import { LIMITS } from '@/workflow/files/limits'
import { parseRecord } from '@/workflow/files/schema'
import { decodeText } from '@/workflow/files/text'
import type { ZipInput } from '@/workflow/files/zip'
import { stringifyJson } from '@/workflow/json'
import type { WidgetNames } from '@/workflow/types'
import { isRecord } from '@/workflow/values'

import {
  FORMAT,
  FORMAT_VERSION,
  historySchema,
  INDEX_FILE,
  indexSchema,
  tabSetSchema,
  thumbnailFromFile,
  versionSchema,
  widgetNamesSchema
} from './backupFormat'
import {
  type ImportCounts,
  type ImportedTabSet,
  importEntries,
  type ImportEntry,
  type ImportStore,
  importTabSets
} from './importEntries'
import type { Job } from './job'

const MAX_THUMBNAIL_BYTES = 1024 * 1024
const MAX_ATTACHMENT_LENGTH = 4 * 1024 * 1024
const ATTACHMENTS_IN_MEMORY = 8

interface Backup {
  index: unknown
  readVersion(entry: unknown): Promise<ImportedVersion>
}

/** The folder that holds the index. A backup that was unpacked and zipped again has one. */
function findRoot({ paths }: ZipInput): string {
  const [index] = paths
    .filter((path) => `/${path}`.endsWith(`/${INDEX_FILE}`))
    .sort((a, b) => a.length - b.length)
  if (!index) throw new FileError('notBackup')
  return index.slice(0, -INDEX_FILE.length)
}

/** Reads and checks the index. Its paths are used only to look up entries of the zip. */
async function openBackup(zip: ZipInput): Promise<Backup> {
  const root = findRoot(zip)
  const readJson = async (path: string): Promise<unknown> =>
    parseDocument(decodeText(await zip.read(root + path)))

  const index = await readJson(INDEX_FILE)
  if (!isRecord(index) || index.format !== FORMAT) {
    throw new FileError('notBackup')
  }
  if (Number(index.version) > FORMAT_VERSION) throw new FileError('newerFormat')

  // A version is still imported if its thumbnail, its widget names or a run's
  // attachments cannot be read.
  async function readThumbnail(path?: string): Promise<Thumbnail | undefined> {
    if (!path) return undefined
    const bytes = await skipBadRecord(() => zip.read(root + path))
    const fits = bytes && bytes.length <= MAX_THUMBNAIL_BYTES
    return fits ? thumbnailFromFile(path, bytes) : undefined
  }

  let last: { path?: string; names?: WidgetNames } = {}
  async function readWidgetNames(path?: string): Promise<WidgetNames> {
    if (path && path !== last.path) {
      const names = await skipBadRecord(async () =>
        parseRecord(widgetNamesSchema, await readJson(path))
      )
      last = { path, names }
    }
    return (path && last.names) || {}
  }

  const recent = new Map<string, string | undefined>()
  async function readAttachments(
    paths: Record<string, string>
  ): Promise<Attachments> {
    const texts: [name: string, text: string][] = []
    for (const [name, path] of Object.entries(paths)) {
      const text = recent.has(path)
        ? recent.get(path)
        : await skipBadRecord(async () => stringifyJson(await readJson(path)))
      keepRecent(recent, [path, text], ATTACHMENTS_IN_MEMORY)
      if (text && text.length <= MAX_ATTACHMENT_LENGTH) texts.push([name, text])
    }
    return Object.fromEntries(texts)
  }

  return {
    index,
    async readVersion(value) {
      const { id, file, ...entry } = parseRecord(versionSchema, value)
      const widgetNames = await readWidgetNames(entry.widgetNames)
      const workflow = toWorkflow(await readJson(file))
      const thumbnail = await readThumbnail(entry.thumbnail)
      const runs: ImportedRun[] = []
      for (const run of entry.runs ?? []) {
        runs.push({
          ...run,
          attachments:
            run.attachments && (await readAttachments(run.attachments)),
          thumbnail: await readThumbnail(run.thumbnail)
        })
      }
      return { ...entry, key: id, workflow, widgetNames, thumbnail, runs }
    }
  }
}

function toTabSet(record: unknown): ImportedTabSet {
  const set = parseRecord(tabSetSchema, record)
  const entries = set.entries.map(({ versionId, active }) => ({
    key: versionId,
    active
  }))
  return { ...set, entries }
}

export async function importBackup(
  store: ImportStore,
  zip: ZipInput,
  job: Job
): Promise<ImportCounts> {
  const { index, readVersion } = await openBackup(zip)
  const { histories, tabSets } = parseRecord(indexSchema, index)
  const total = histories.reduce<number>((sum, history) => {
    const versions = isRecord(history) && history.versions
    return sum + (Array.isArray(versions) ? versions.length : 1)
  }, 0)
  if (Math.max(total + tabSets.length, histories.length) > LIMITS.records) {
    throw new FileError('tooMany')
  }

  async function* entries(): AsyncGenerator<ImportEntry | undefined> {
    for (const value of histories) {
      const history = await skipBadRecord(() =>
        parseRecord(historySchema, value)
      )
      if (!history) {
        yield undefined
        continue
      }
      const { versions, ...target } = history
      for (const entry of versions) {
        const version = await skipBadRecord(() => readVersion(entry))
        yield version && { target, version }
      }
    }
  }

  job.begin('importing', total)
  const imported = await importEntries(store, entries(), job)
  await importTabSets(store, imported, tabSets, toTabSet, job)
  return imported.counts
}
