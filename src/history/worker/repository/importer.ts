/**
 * Stores imported versions. Their ids are derived from their keys, so a repeat
 * adds nothing.
 */
import type {
  ImportedVersion,
  ImportResult,
  ImportTarget
} from '@/history/types'
import { summarize } from '@/workflow/describe/summary'
import type { Bytes } from '@/workflow/files/bytes'
import { stringifyJson } from '@/workflow/json'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

import { orderOf, placeAfter } from '../format/clocks'
import type { Ordered } from '../format/clocks'
import { asciiJson, digest } from '../format/codec'
import { isEntry, isGone } from '../format/entries'
import type { Entry } from '../format/entries'
import { storeError } from '../format/errors'
import { historiesOfFile } from '../format/identity'
import {
  CATALOG,
  ID_DIGITS,
  isVersionId,
  isWellFormedId,
  runId
} from '../format/ids'
import { withLabels } from '../format/merge'
import { stateHashOf } from '../format/stateHash'
import type { Partition } from '../local/partition'
import { labelsOf } from './annotations'
import { attach } from './attachments'
import type { Repository } from './repository'
import { thumbnailBatch } from './thumbnails'

/** Returns the id of the history to import into, creating the history if need be. */
export async function importTarget(
  { catalog, server, now }: Repository,
  target: ImportTarget
): Promise<string> {
  await server.pullOnce(CATALOG)
  const { path, saved = true, deleted = false, origin } = target
  const name = target.name ?? path.replace(/^.*\/|\.json$/gi, '')
  // Derived, so that a second import finds it even after a rename.
  const id =
    target.id && isWellFormedId(target.id)
      ? target.id
      : digest(JSON.stringify([target.id, path]), ID_DIGITS)
  const histories = await catalog.histories()
  const known = histories.find(
    ({ history, imports }) => history.id === id || imports?.includes(id)
  )
  if (known) return known.history.id

  const [own] = saved && !deleted ? historiesOfFile(histories, path) : []
  if (!own) {
    await catalog.create({ id, name, path, saved, deleted, origin }, now())
    return id
  }
  const imports = [...(own.imports ?? []), id]
  await catalog.update(own.history.id, { imports }, now())
  return own.history.id
}

/**
 * Returns the version id for an import key. A tombstone blocks its id for good, so
 * a deleted version that is imported again gets the next id in a fixed sequence.
 */
function idFor(
  partitions: Partition[],
  historyId: string,
  key: string
): string {
  let suffix = isVersionId(key) ? key.slice(-ID_DIGITS) : digest(key, ID_DIGITS)
  for (; ; suffix = digest(suffix, ID_DIGITS)) {
    const found = partitions.flatMap(
      (it) => it.entries.get(`${it.id}-${suffix}`) ?? []
    )
    const alive = found.find((entry) => !isGone(entry))
    if (alive || found.length === 0)
      return alive?.id ?? `${historyId}-${suffix}`
  }
}

interface ImportBatch {
  entries: Entry[]
  payloads: [string, Bytes][]
}

async function addRunsAndThumbnails(
  batch: ImportBatch,
  { id: versionId, ...version }: Ordered & { id: string },
  item: ImportedVersion
): Promise<void> {
  const addThumbnail = async (
    ownerId: string,
    image?: string
  ): Promise<void> => {
    if (!image) return
    const { entries, payloads } = await thumbnailBatch(ownerId, image, 0)
    batch.entries.push(...entries)
    batch.payloads.push(...payloads)
  }
  await addThumbnail(versionId, item.thumbnail)
  for (const run of item.runs ?? []) {
    const { time, thumbnail, attachments, ...result } = run
    const id = runId(versionId, run.promptId)
    const place = placeAfter([{ time: orderOf(version) - 1 }], { time })
    const { entries, payloads } = await attach(
      { ...result, kind: 'run', id, stamp: 0, ...place },
      attachments
    )
    batch.entries.push(...entries)
    batch.payloads.push(...payloads)
    await addThumbnail(id, thumbnail)
  }
}

/**
 * Imports a batch, oldest first. `previousId` is the last version of the batch
 * before it.
 */
export async function importBatch(
  repository: Repository,
  historyId: string,
  items: ImportedVersion[],
  previousId?: string
): Promise<Omit<ImportResult, 'historyId'>> {
  const { localStore, contents } = repository
  const partitions = await repository.partitionsOf(historyId)
  const partition = await localStore.read(historyId)
  const versionIds = new Map<string, string>()
  const batch: ImportBatch = { entries: [], payloads: [] }
  const start = items[0]?.time ?? 0
  const beforeId =
    previousId ?? partition.versions().find(({ time }) => time < start)?.id
  let previous: WorkflowWithWidgetNames | undefined = beforeId
    ? await repository.workflow(beforeId).catch(() => undefined)
    : undefined
  let added = 0
  // A backup's order holds even where its times, from a wrong clock, do not.
  let last: Ordered | undefined = partition.get('version', previousId)

  for (const item of items) {
    const { key, time, cause, workflow, widgetNames, beforeReplacement } = item
    const id = idFor(partitions, historyId, key)
    const named = { workflow, widgetNames }
    const isKnown =
      versionIds.has(key) || partitions.some((it) => it.entries.has(id))
    versionIds.set(key, id)
    last = placeAfter(last && isVersionId(key) ? [last] : [], { time })
    if (!isKnown) {
      const text = asciiJson(stringifyJson(named))
      const { fields, payloads } = await contents.pack(partition, id, text)
      const facts = {
        summary: summarize(previous, named),
        state: stateHashOf(named)
      }
      const version = {
        id,
        ...last,
        cause,
        imported: true,
        ...facts,
        ...fields
      }
      const { name, note, pinned } = labelsOf(item)
      const labels = Object.entries({ name, note, pinned, beforeReplacement })
      const given = Object.fromEntries(labels.filter(([, value]) => value))
      batch.entries.push(withLabels({ kind: 'version', ...version }, given, 0))
      batch.payloads.push(...payloads)
      await addRunsAndThumbnails(batch, version, item)
      added++
    }
    previous = named
  }

  // One malformed entry would make a whole file on the server unreadable.
  const isSound = (entry: Entry): boolean =>
    isEntry(JSON.parse(JSON.stringify(entry)))
  if (!batch.entries.every(isSound)) throw storeError('malformed')
  await localStore.write(historyId, batch)
  const newest = batch.entries.findLast(({ kind }) => kind === 'version')
  if (newest) await repository.ensureStored(newest.id)
  return { added, skipped: items.length - added, versionIds }
}
