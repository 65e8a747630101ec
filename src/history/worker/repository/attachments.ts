/**
 * The JSON texts that runs refer to, such as their environment. Each is stored
 * under its hash, so the runs of a history share it. It is removed with the last
 * run that has it.
 */
import type { Attachments } from '@/history/types'
import type { Bytes } from '@/workflow/files/bytes'

import { asciiJson, digest, gzip } from '../format/codec'
import { attachmentKey } from '../format/entries'
import type { RunEntry } from '../format/entries'
import { partitionIdOf } from '../format/ids'
import type { Repository } from './repository'

const HASH_DIGITS = 16

/** Returns the run with these attachments set or dropped, and their payloads. */
export async function attach(
  run: RunEntry,
  texts: Attachments = {}
): Promise<{ entries: [RunEntry]; payloads: [string, Bytes][] }> {
  const { attachments: known, ...rest } = run
  const attachments = new Map(Object.entries(known ?? {}))
  const payloads: [string, Bytes][] = []
  for (const [name, given] of Object.entries(texts)) {
    if (given === null) attachments.delete(name)
    if (!given) continue
    const text = asciiJson(given)
    const [hash, bytes] = [digest(text, HASH_DIGITS), await gzip(text)]
    attachments.set(name, [hash, bytes.length])
    payloads.push([attachmentKey(run.id, hash), bytes])
  }
  const entry = attachments.size
    ? { ...rest, attachments: Object.fromEntries(attachments) }
    : rest
  return { entries: [entry], payloads }
}

/**
 * Returns an attachment's text, or undefined if the run has none or neither copy
 * has it whole.
 */
export async function readAttachment(
  repository: Repository,
  runId: string,
  name: string
): Promise<string | undefined> {
  const partition = await repository.partition(partitionIdOf(runId))
  const hash = partition.get('run', runId)?.attachments?.[name]?.[0]
  if (!hash) return undefined
  const read = async (): Promise<string | undefined> => {
    const key = attachmentKey(runId, hash)
    const text = await repository.contents.payloadText(key)
    return text && digest(text, HASH_DIGITS) === hash ? text : undefined
  }
  return (await read()) ?? repository.server.repair(runId).then(read)
}
