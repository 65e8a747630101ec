/** Stores and reads the small pictures of versions and runs. */
import type { Thumbnail, ThumbnailOwner } from '@/history/types'
import type { Bytes } from '@/workflow/files/bytes'

import { gzip } from '../format/codec'
import { payloadKeys } from '../format/entries'
import type { Entry } from '../format/entries'
import { partitionIdOf, runId, thumbnailId } from '../format/ids'
import { stampAfter } from '../format/merge'
import type { Repository } from './repository'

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

export async function putThumbnail(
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
