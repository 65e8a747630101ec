/** A file of the server copy: some entries of one partition, with all they need. */
import type { Bytes } from '@/workflow/files/bytes'
import { isRecord, asRecord } from '@/workflow/values'

import { gunzip, gzip } from './codec'
import { isEntry, requiredKeys } from './entries'
import type { Entry, HistoryEntry } from './entries'
import { CATALOG, ID_PATTERN, newId, partitionIdOf } from './ids'
import { fingerprint } from './merge'

const FORMAT = 1
const FILE_NAME = new RegExp(
  `^(${CATALOG}|${ID_PATTERN})-${ID_PATTERN}\\.json\\.gz$`
)

export interface FileContent {
  /** Repeated from the catalog, so that the file makes sense without it. */
  history?: HistoryEntry
  entries: Entry[]
  payloads: Record<string, string>
  /** The names of the files whose entries this one takes over. */
  replaces: string[]
}

export function newFileName(partitionId: string): string {
  return `${partitionId}-${newId()}.json.gz`
}

/**
 * Whether History wrote a file. The folder may also hold partial uploads and the
 * user's files.
 */
export function isOurFile(name: string): boolean {
  return FILE_NAME.test(name)
}

/** Returns each entry's fingerprint by its id. */
export function holdsOf(entries: Entry[]): Map<string, string> {
  return new Map(entries.map((it) => [it.id, fingerprint(it)]))
}

export function encodeFile(content: FileContent): Promise<Bytes> {
  return gzip(JSON.stringify({ format: FORMAT, ...content }))
}

export async function decodeFile(
  name: string,
  bytes: Bytes
): Promise<FileContent | 'damaged' | 'newer'> {
  const json: unknown = await gunzip(bytes)
    .then(JSON.parse)
    .catch(() => undefined)
  const { format, history, entries, payloads, replaces } = asRecord(json)
  if (typeof format === 'number' && format > FORMAT) return 'newer'
  if (!Array.isArray(entries) || !isRecord(payloads)) return 'damaged'
  const isComplete = (entry: unknown): entry is Entry =>
    isEntry(entry) &&
    partitionIdOf(entry.id) === partitionIdOf(name) &&
    requiredKeys(entry).every((key) => typeof payloads[key] === 'string')
  if (!entries.every(isComplete)) return 'damaged'
  return {
    ...(isEntry(history) && history.kind === 'history' && { history }),
    entries,
    payloads: payloads as Record<string, string>,
    replaces: Array.isArray(replaces) ? replaces.map(String) : []
  }
}
