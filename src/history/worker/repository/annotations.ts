/** Changes to stored versions: labels, thumbnails, run results and deletion. */
import type {
  Annotation,
  RunUpdate,
  Thumbnail,
  ThumbnailOwner
} from '@/history/types'
import type { Bytes } from '@/workflow/files/bytes'

import { gzip } from '../format/codec'
import { payloadKeys } from '../format/entries'
import type { Entry, RunEntry, VersionEntry } from '../format/entries'
import { runId, partitionIdOf, thumbnailId, versionIdOf } from '../format/ids'
import { isListed, stampAfter, withCause, withLabels } from '../format/merge'
import type { Repository } from './repository'

export function labelsOf({ name, note, pinned }: Annotation): Annotation {
  return { name: name?.trim(), note: note?.trim() ? note : note && '', pinned }
}

/** Writes a version with its payloads, in case another page has just thinned it out. */
async function rewrite(
  repository: Repository,
  version: VersionEntry
): Promise<void> {
  const payloads: [string, Bytes][] = []
  for (const key of payloadKeys(version)) {
    const bytes = await repository.localStore.payload(key)
    if (bytes) payloads.push([key, bytes])
  }
  await repository.localStore.write(partitionIdOf(version.id), {
    entries: [version],
    payloads
  })
}

export async function annotate(
  repository: Repository,
  versionId: string,
  annotation: Annotation,
  cause?: 'node'
): Promise<void> {
  const known = await repository.version(versionId)
  const version = cause ? withCause(known, cause) : known
  await rewrite(
    repository,
    withLabels(version, labelsOf(annotation), repository.now())
  )
  await repository.catalog.touch(partitionIdOf(versionId), repository.now())
}

/**
 * Marks a version as having work that ComfyUI lost, so that it is listed and never
 * thinned.
 */
export async function markBeforeLoss(
  repository: Repository,
  versionId: string
): Promise<VersionEntry> {
  const known = await repository.version(versionId)
  if (known.labels?.beforeLoss?.[1]) return known
  const marked = withLabels(known, { beforeLoss: true }, repository.now())
  await rewrite(repository, marked)
  return marked
}

export async function removeVersions(
  repository: Repository,
  versionIds: string[]
): Promise<void> {
  for (const partitionId of new Set(versionIds.map(partitionIdOf))) {
    const partition = await repository.partition(partitionId)
    const asked = new Set(
      versionIds.filter((id) => partition.get('version', id))
    )
    const others = partition.all('version').filter(({ id }) => !asked.has(id))
    // Unlisted originals go with the last listed version, since the history is then
    // hidden and nobody could delete them.
    const unlisted = others.some(isListed) ? [] : others.map(({ id }) => id)
    const entries = [...asked, ...unlisted].map((id): Entry => ({
      kind: 'deleted',
      id
    }))
    await repository.localStore.write(partitionId, { entries })
  }
}

export async function clearHistory(
  repository: Repository,
  historyId: string
): Promise<void> {
  const held = await repository.catalog.heldVersions()
  const versions = (await repository.partitionsOf(historyId))
    .flatMap((partition) => partition.all('version'))
    .filter(({ id, labels }) => !labels?.pinned?.[1] && !held.has(id))
  await removeVersions(
    repository,
    versions.map(({ id }) => id)
  )
}

export async function thumbnailBatch(
  ownerId: string,
  thumbnail: Thumbnail,
  stamp: number
): Promise<{ entries: Entry[]; payloads: [string, Bytes][] }> {
  const bytes = await gzip(thumbnail)
  const id = thumbnailId(ownerId)
  const entry: Entry = { kind: 'thumbnail', id, stamp, size: bytes.length }
  const payloads = payloadKeys(entry).map((key): [string, Bytes] => [
    key,
    bytes
  ])
  return { entries: [entry], payloads }
}

async function putThumbnail(
  repository: Repository,
  ownerId: string,
  thumbnail: Thumbnail
): Promise<void> {
  const partition = await repository.partition(partitionIdOf(ownerId))
  const known = partition.get('thumbnail', thumbnailId(ownerId))
  const stamp = stampAfter(known?.stamp, repository.now())
  const batch = await thumbnailBatch(ownerId, thumbnail, stamp)
  await repository.localStore.write(partition.id, batch)
}

export async function readThumbnail(
  repository: Repository,
  owner: ThumbnailOwner
): Promise<Thumbnail | undefined> {
  const id = thumbnailId(
    'promptId' in owner ? runId(owner.versionId, owner.promptId) : owner.id
  )
  const entry = (await repository.partition(partitionIdOf(id))).get(
    'thumbnail',
    id
  )
  const [key] = payloadKeys(entry)
  return key && repository.contents.payloadText(key)
}

export async function findRun(
  { localStore }: Repository,
  promptId: string
): Promise<RunEntry | undefined> {
  for (const partitionId of await localStore.partitionsWithRun(promptId)) {
    const runs = (await localStore.read(partitionId)).all('run')
    const run = runs.find((entry) => entry.promptId === promptId)
    if (run) return run
  }
  return undefined
}

export async function updateRun(
  repository: Repository,
  promptId: string,
  { thumbnail, ...result }: RunUpdate
): Promise<void> {
  const run = await findRun(repository, promptId)
  if (!run) return
  const given = Object.entries(result).filter(
    ([, value]) => value !== undefined
  )
  const stamp = stampAfter(run.stamp, repository.now())
  await repository.localStore.write(partitionIdOf(run.id), {
    entries: [{ ...run, ...Object.fromEntries(given), stamp }]
  })
  if (thumbnail) await putThumbnail(repository, run.id, thumbnail)
}

/** Names a run's version for the snapshot node. An existing name is kept. */
export async function nameRun(
  repository: Repository,
  promptId: string,
  name: string,
  thumbnail?: Thumbnail
): Promise<void> {
  const run = await findRun(repository, promptId)
  if (!run) return
  const { id, labels } = await repository.version(versionIdOf(run.id))
  await annotate(repository, id, labels?.name?.[1] ? {} : { name }, 'node')
  if (thumbnail) await putThumbnail(repository, id, thumbnail)
}
