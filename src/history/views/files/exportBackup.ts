import type { useSnapshotStore } from '@/history/snapshotStore'
import type { HistoryRecord, Run, Version } from '@/history/types'
import { formatSummary } from '@/history/wording/formatSummary'
import { summarize } from '@/workflow/describe/summary'
import { createZip, type ZipOutput } from '@/workflow/files/zip'
import { parseJson, stringifyJson } from '@/workflow/json'
import { collectSecrets } from '@/workflow/secrets/detection'
import {
  createRedactor,
  findSecrets,
  type Redactor
} from '@/workflow/secrets/redaction'
import type { WorkflowWithWidgetNames } from '@/workflow/types'
import { groupBy } from '@/workflow/values'

import {
  FORMAT,
  FORMAT_VERSION,
  INDEX_FILE,
  thumbnailToFile,
  type VersionEntry
} from './backupFormat'
import type { Job } from './job'

type ExportStore = Pick<
  ReturnType<typeof useSnapshotStore>,
  'list' | 'listRuns' | 'readNamed' | 'runAttachment' | 'thumbnail' | 'tabSets'
>

interface ListedHistory {
  record: HistoryRecord
  /** Oldest first. */
  versions: Version[]
  runs: Run[]
}

/** Decides whether the secrets stay in the export. It is called only if there are any. */
export type KeepSecrets = (count: number) => boolean | Promise<boolean>

export interface Exported {
  zip: Blob
  /** The first history's name, without any secret in it. */
  name: string
  versions: number
  /** Versions that the store could not read. */
  unreadable: number
  secretsLeftOut: number
}

interface Output {
  zip: ZipOutput
  redactor: Redactor
  /**
   * Versions that could not be searched for secrets. They are not written, even
   * if they are readable later.
   */
  unchecked: Set<Version>
  /** The hashes of the attachments that are in the zip. All histories share them. */
  attached: Set<string>
  job: Job
}

/**
 * A history's folder. It is ASCII, which survives being unpacked and zipped
 * again anywhere.
 */
function folderName(name: string, index: number): string {
  const words = name.slice(0, 40).match(/[A-Za-z0-9]+/g) ?? []
  return [index + 1, ...words].join('-')
}

/**
 * Reads a version, or returns `undefined`: a damaged one must not prevent a
 * backup of the rest.
 */
function tryRead(
  store: ExportStore,
  { id }: Version
): Promise<WorkflowWithWidgetNames | undefined> {
  return store.readNamed(id).catch(() => undefined)
}

/**
 * Finds the secrets of all versions before any is written, because a later
 * version can show that an earlier text is a key.
 */
async function scan(
  store: ExportStore,
  histories: ListedHistory[],
  job: Job
): Promise<{ secrets: Set<string>; unchecked: Set<Version> }> {
  const unchecked = new Set<Version>()
  const secrets = collectSecrets(
    '',
    store.tabSets.map(({ name }) => name),
    new Set()
  )
  for (const { record, versions } of histories) {
    collectSecrets('', record, secrets)
    for (const version of versions) {
      await job.advance()
      collectSecrets('', [version.name, version.note], secrets)
      const named = await tryRead(store, version)
      if (named) findSecrets(named, secrets)
      else unchecked.add(version)
    }
  }
  return { secrets, unchecked }
}

/** Writes those of a run's attachments that the zip lacks. Returns the paths of all. */
async function writeAttachments(
  store: ExportStore,
  run: Run,
  { zip, redactor, attached }: Output
): Promise<Record<string, string> | undefined> {
  const paths: [name: string, path: string][] = []
  for (const [name, [hash]] of Object.entries(run.attachments ?? {})) {
    const path = `attachments/${hash}.json`
    if (!attached.has(hash)) {
      const text = await store.runAttachment(run, name).catch(() => undefined)
      if (!text) continue
      const redacted = stringifyJson(redactor.value(parseJson(text)))
      await zip.add(path, redacted, run.time)
      attached.add(hash)
    }
    paths.push([name, path])
  }
  return paths.length > 0 ? Object.fromEntries(paths) : undefined
}

async function writeVersions(
  store: ExportStore,
  { versions, runs }: ListedHistory,
  folder: string,
  output: Output
): Promise<VersionEntry[]> {
  const { zip, redactor, unchecked, job } = output

  async function writeThumbnail(
    owner: Version | Run,
    stem: string
  ): Promise<string | undefined> {
    if (!owner.hasThumbnail) return undefined
    const file = thumbnailToFile(
      await store.thumbnail(owner).catch(() => undefined)
    )
    if (!file) return undefined
    const path = `${folder}/thumbnails/${stem}.${file.extension}`
    await zip.add(path, file.bytes, owner.time)
    return path
  }

  const runsOf = groupBy(runs, ({ versionId }) => versionId)
  const entries: (VersionEntry & { summary: string })[] = []
  let names = { text: '', path: '' }
  let previous: WorkflowWithWidgetNames | undefined
  for (const [index, version] of versions.entries()) {
    await job.advance()
    const stored = !unchecked.has(version) && (await tryRead(store, version))
    if (!stored) continue
    const { id, time, cause, name, note, pinned, beforeReplacement } = version
    const named = { ...stored, workflow: redactor.workflow(stored) }
    const number = String(index + 1).padStart(5, '0')

    const text = stringifyJson(named.widgetNames)
    if (text !== names.text) {
      names = { text, path: `${folder}/widget-names/${number}.json` }
      await zip.add(names.path, text, time)
    }
    const file = `${folder}/${number}.json`
    await zip.add(file, stringifyJson(named.workflow), time)

    const thumbnail = await writeThumbnail(version, number)
    const ownRuns: VersionEntry['runs'] = []
    for (const run of runsOf.get(id) ?? []) {
      const { historyId, versionId, hasThumbnail, ...result } = run
      const stem = `${number}-run-${ownRuns.length + 1}`
      ownRuns.push({
        ...result,
        failure: redactor.value(run.failure),
        attachments: await writeAttachments(store, run, output),
        thumbnail: await writeThumbnail(run, stem)
      })
    }
    entries.push({
      id,
      time,
      cause,
      ...redactor.value({ name, note }),
      pinned,
      beforeReplacement,
      // The summary is made again: the stored one may quote a key from a
      // deleted version.
      summary: formatSummary(summarize(previous, named)),
      file,
      widgetNames: names.path,
      thumbnail,
      runs: ownRuns
    })
    previous = named
  }
  return entries
}

/** Writes the histories into a zip, with two versions in memory at a time. */
export async function exportBackup(
  store: ExportStore,
  records: HistoryRecord[],
  keepSecrets: KeepSecrets,
  job: Job
): Promise<Exported> {
  const listed: ListedHistory[] = []
  for (const { id, name, path, saved, deleted, origin } of records) {
    listed.push({
      record: { id, name, path, saved, deleted, origin },
      versions: (await store.list(id)).toReversed(),
      runs: (await store.listRuns(id)).toReversed()
    })
  }
  const total = listed.reduce((sum, { versions }) => sum + versions.length, 0)

  job.begin('checking', total)
  const { secrets, unchecked } = await scan(store, listed, job)
  if (secrets.size > 0 && (await keepSecrets(secrets.size))) secrets.clear()

  job.begin('exporting', total)
  const output = {
    zip: createZip(),
    redactor: createRedactor(secrets),
    unchecked,
    attached: new Set<string>(),
    job
  }
  const histories = []
  for (const [index, history] of listed.entries()) {
    const record = output.redactor.value(history.record)
    const folder = folderName(record.name, index)
    const versions = await writeVersions(store, history, folder, output)
    histories.push({ ...record, versions })
  }

  const ids = new Set(records.map(({ id }) => id))
  const tabSets = store.tabSets.filter(({ entries }) =>
    entries.every(({ historyId }) => ids.has(historyId))
  )
  const written = histories.reduce(
    (sum, { versions }) => sum + versions.length,
    0
  )
  const index = {
    format: FORMAT,
    version: FORMAT_VERSION,
    time: Date.now(),
    secretsLeftOut: secrets.size,
    versionsLeftOut: total - written,
    histories,
    tabSets: output.redactor.value(tabSets)
  }
  await output.zip.add(INDEX_FILE, stringifyJson(index, 1), index.time)
  return {
    zip: await output.zip.finish(),
    name: histories[0]?.name ?? '',
    versions: written,
    unreadable: index.versionsLeftOut,
    secretsLeftOut: secrets.size
  }
}
