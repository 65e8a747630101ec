/** What is added to a version after its capture, and its removal. */
import type {
  Annotation,
  RunUpdate,
  Thumbnail,
  ThumbnailOwner
} from '@/history/types'
import type { Bytes } from '@/workflow/files/bytes'

import { gzip } from '../format/codec'
import { payloadsOf } from '../format/entries'
import type { Entry, RunEntry, VersionEntry } from '../format/entries'
import { runId, shelfIdOf, thumbnailId, versionIdOf } from '../format/ids'
import { isListed, stampAfter, withLabels } from '../format/merge'
import { withCause } from '../record/placement'
import type { Archive } from './repository'

export function labelsOf({ name, note, pinned }: Annotation): Annotation {
  return { name: name?.trim(), note: note?.trim() ? note : note && '', pinned }
}

/** Writes the payloads too: should another page thin it out meanwhile, it comes back whole. */
async function rewrite(archive: Archive, version: VersionEntry): Promise<void> {
  const payloads: [string, Bytes][] = []
  for (const [key] of payloadsOf(version)) {
    const bytes = await archive.library.payload(key)
    if (bytes) payloads.push([key, bytes])
  }
  await archive.library.write(shelfIdOf(version.id), {
    entries: [version],
    payloads
  })
}

export async function annotate(
  archive: Archive,
  versionId: string,
  annotation: Annotation,
  cause?: 'node'
): Promise<void> {
  const known = await archive.version(versionId)
  const version = cause ? withCause(known, cause) : known
  await rewrite(
    archive,
    withLabels(version, labelsOf(annotation), archive.now())
  )
  await archive.catalog.touch(shelfIdOf(versionId), archive.now())
}

/** Keeps and lists a version that has work which ComfyUI lost. */
export async function markBeforeLoss(
  archive: Archive,
  versionId: string
): Promise<VersionEntry> {
  const known = await archive.version(versionId)
  if (known.labels?.beforeLoss?.[1]) return known
  const marked = withLabels(known, { beforeLoss: true }, archive.now())
  await rewrite(archive, marked)
  return marked
}

export async function removeVersions(
  archive: Archive,
  versionIds: string[]
): Promise<void> {
  for (const shelfId of new Set(versionIds.map(shelfIdOf))) {
    const shelf = await archive.shelf(shelfId)
    const asked = new Set(versionIds.filter((id) => shelf.get('version', id)))
    const others = shelf.all('version').filter(({ id }) => !asked.has(id))
    // A history without a listed version is not shown, so nobody could delete these.
    const stranded = others.some(isListed) ? [] : others.map(({ id }) => id)
    const entries = [...asked, ...stranded].map((id): Entry => ({
      kind: 'deleted',
      id
    }))
    await archive.library.write(shelfId, { entries })
  }
}

export async function clearHistory(
  archive: Archive,
  historyId: string
): Promise<void> {
  const held = await archive.catalog.heldVersions()
  const versions = (await archive.shelvesOf(historyId))
    .flatMap((shelf) => shelf.all('version'))
    .filter(({ id, labels }) => !labels?.pinned?.[1] && !held.has(id))
  await removeVersions(
    archive,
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
  const payloads = payloadsOf(entry).map(([key]): [string, Bytes] => [
    key,
    bytes
  ])
  return { entries: [entry], payloads }
}

async function putThumbnail(
  archive: Archive,
  ownerId: string,
  thumbnail: Thumbnail
): Promise<void> {
  const shelf = await archive.shelf(shelfIdOf(ownerId))
  const known = shelf.get('thumbnail', thumbnailId(ownerId))
  const stamp = stampAfter(known?.stamp, archive.now())
  const batch = await thumbnailBatch(ownerId, thumbnail, stamp)
  await archive.library.write(shelf.id, batch)
}

export async function readThumbnail(
  archive: Archive,
  owner: ThumbnailOwner
): Promise<Thumbnail | undefined> {
  const id = thumbnailId(
    'promptId' in owner ? runId(owner.versionId, owner.promptId) : owner.id
  )
  const entry = (await archive.shelf(shelfIdOf(id))).get('thumbnail', id)
  const [key] = (entry && payloadsOf(entry)[0]) ?? []
  return key && archive.contents.payloadText(key)
}

export async function findRun(
  { library }: Archive,
  promptId: string
): Promise<RunEntry | undefined> {
  for (const shelfId of await library.shelvesWithRun(promptId)) {
    const runs = (await library.read(shelfId)).all('run')
    const run = runs.find((entry) => entry.promptId === promptId)
    if (run) return run
  }
  return undefined
}

export async function updateRun(
  archive: Archive,
  promptId: string,
  { thumbnail, ...result }: RunUpdate
): Promise<void> {
  const run = await findRun(archive, promptId)
  if (!run) return
  const given = Object.entries(result).filter(
    ([, value]) => value !== undefined
  )
  const stamp = stampAfter(run.stamp, archive.now())
  await archive.library.write(shelfIdOf(run.id), {
    entries: [{ ...run, ...Object.fromEntries(given), stamp }]
  })
  if (thumbnail) await putThumbnail(archive, run.id, thumbnail)
}

/** A name that the version has already, perhaps the user's own, stays. */
export async function nameRun(
  archive: Archive,
  promptId: string,
  name: string,
  thumbnail?: Thumbnail
): Promise<void> {
  const run = await findRun(archive, promptId)
  if (!run) return
  const { id, labels } = await archive.version(versionIdOf(run.id))
  await annotate(archive, id, labels?.name?.[1] ? {} : { name }, 'node')
  if (thumbnail) await putThumbnail(archive, id, thumbnail)
}
