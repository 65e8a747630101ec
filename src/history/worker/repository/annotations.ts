/** Changes to stored versions: labels and deletion. */
import type { Annotation } from '@/history/types'
import type { Bytes } from '@/workflow/files/bytes'

import { payloadKeys } from '../format/entries'
import type { Entry, VersionEntry } from '../format/entries'
import { partitionIdOf } from '../format/ids'
import { isListed, withCause, withLabels } from '../format/merge'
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

export async function deleteVersions(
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
  await deleteVersions(
    repository,
    versions.map(({ id }) => id)
  )
}
