/**
 * An original is a workflow as it was before ComfyUI loaded it. It is stored as a
 * version, but is not listed unless it has a label such as a name or a pin.
 */
import { summarize } from '@/workflow/describe/summary'
import { stringifyJson } from '@/workflow/json'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

import { laterServerTime, placeAfter } from '../format/clocks'
import type { Moment } from '../format/clocks'
import { asciiJson, digest } from '../format/codec'
import { originalsOf } from '../format/entries'
import type { VersionEntry } from '../format/entries'
import { ID_DIGITS } from '../format/ids'
import { stateHashOf } from '../format/stateHash'
import type { Repository } from '../repository/repository'

const HASH_DIGITS = 16

/** Stores an original, unless the history's latest one is the same. */
export async function keepOriginal(
  repository: Repository,
  historyId: string,
  named: WorkflowWithWidgetNames,
  job: Moment & { id: string }
): Promise<VersionEntry> {
  const original = digest(stringifyJson(named.workflow), HASH_DIGITS)
  const partition = await repository.partition(historyId)
  const [latest] = originalsOf(partition)
  if (
    latest?.original === original &&
    (await repository.contents.read(latest))
  ) {
    return latest
  }
  // The job's own id is for the version that the load makes.
  const id = `${historyId}-${digest(job.id + original, ID_DIGITS)}`
  const text = asciiJson(stringifyJson(named))
  const { fields, payloads } = await repository.contents.pack(
    partition,
    id,
    text
  )
  const entry: VersionEntry = {
    kind: 'version',
    id,
    ...placeAfter(partition.all('version'), job),
    ...laterServerTime(job),
    cause: 'load',
    summary: summarize(undefined, named),
    state: stateHashOf(named),
    original,
    ...fields
  }
  await repository.localStore.write(historyId, { entries: [entry], payloads })
  return entry
}
