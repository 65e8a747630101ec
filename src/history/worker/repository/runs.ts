/** Finds a stored run by its prompt's id, and adds what becomes known of it. */
import type { RunUpdate, Thumbnail } from '@/history/types'

import type { RunEntry } from '../format/entries'
import { partitionIdOf, versionIdOf } from '../format/ids'
import { stampAfter } from '../format/merge'
import { annotate } from './annotations'
import { attach } from './attachments'
import type { Repository } from './repository'
import { putThumbnail } from './thumbnails'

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
  { thumbnail, attachments, ...result }: RunUpdate
): Promise<void> {
  const run = await findRun(repository, promptId)
  if (!run) return
  const given = Object.entries(result).filter(
    ([, value]) => value !== undefined
  )
  const stamp = stampAfter(run.stamp, repository.now())
  const updated = { ...run, ...Object.fromEntries(given), stamp }
  await repository.localStore.write(
    partitionIdOf(run.id),
    await attach(updated, attachments)
  )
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
