/** The stored records, the same in the browser and on the server. */
import * as v from 'valibot'

import { CAUSES, FAILURE_KINDS, OUTCOMES } from '@/history/types'
import type { Summary } from '@/workflow/describe/summary'
import { isRecord } from '@/workflow/values'

import { newestFirst } from './clocks'
import { ID_PATTERN, partitionIdOf } from './ids'

const text = v.string()
const number = v.number()
const flag = v.boolean()

/**
 * A version's editable fields. Each is `[stamp, value]` and is merged by itself,
 * so a name set on one machine and a pin set on another both survive.
 */
const labels = v.object({
  name: v.optional(v.tuple([number, text])),
  note: v.optional(v.tuple([number, text])),
  pinned: v.optional(v.tuple([number, flag])),
  beforeReplacement: v.optional(v.tuple([number, flag])),
  beforeLoss: v.optional(v.tuple([number, flag]))
})

const incidental = v.object({
  /** For each field that has shown results: those results, oldest first. */
  shown: v.optional(v.record(text, v.array(text))),
  /** The changes that loads made, each with both of its sides. */
  loaded: v.optional(v.array(text)),
  /**
   * Set if no canvas has shown this version: a run made it by putting its seeds
   * into the version with this id.
   */
  sentFrom: v.optional(text)
})

const version = v.object({
  kind: v.literal('version'),
  id: text,
  time: number,
  order: v.optional(number),
  serverTime: v.optional(number),
  cause: v.picklist(CAUSES),
  summary: v.custom<Summary>(isRecord),
  /** The hash of the stored text, for detecting damage. */
  hash: text,
  /** The state hash, which is equal for workflows that are the same to the user. */
  state: text,
  /** The id of the base text that this version's delta applies to. */
  base: text,
  /** The compressed sizes of the base and of the delta. */
  sizes: v.tuple([number, number]),
  imported: v.optional(flag),
  /** For a workflow as it was before a load: the hash of its JSON. */
  original: v.optional(text),
  labels: v.optional(labels),
  /** Its `Incidental`, after a stamp. That is no label, since a label keeps a version for good. */
  incidental: v.optional(v.tuple([number, incidental]))
})

/** A tombstone for a removed version, so that an old copy cannot bring it back. */
const gone = v.object({
  kind: v.picklist(['deleted', 'thinned']),
  id: text,
  labels: v.optional(labels)
})

export const runFailure = v.object({
  kind: v.picklist(FAILURE_KINDS),
  nodeType: v.optional(text),
  reason: v.optional(text),
  raisedIn: v.optional(text),
  touched: v.optional(v.array(text))
})

/**
 * Release 0.1.0 keeps fields that it does not know, but takes a file with a new
 * kind of entry or a new outcome for damaged. So runs grow only by fields.
 */
const run = v.object({
  kind: v.literal('run'),
  id: text,
  stamp: number,
  promptId: text,
  time: number,
  order: v.optional(number),
  seeds: v.array(text),
  outcome: v.picklist(OUTCOMES),
  failedNodeId: v.optional(text),
  findings: v.optional(number),
  partial: v.optional(flag),
  failure: v.optional(runFailure),
  /** The hash and the compressed size of each attachment, by its name. */
  attachments: v.optional(v.record(text, v.tuple([text, number])))
})

const thumbnail = v.object({
  kind: v.literal('thumbnail'),
  id: text,
  stamp: number,
  size: number
})

const history = v.object({
  kind: v.literal('history'),
  id: text,
  stamp: number,
  created: number,
  graphId: v.optional(text),
  /** The ids of the imported histories that were merged into it. */
  imports: v.optional(v.array(text)),
  /**
   * Marks unsaved edits. It has its own stamp, so that an edit cannot undo a
   * rename made elsewhere.
   */
  unsaved: v.optional(
    v.object({
      stamp: number,
      /** The page with the edits. Absent once they are saved or discarded. */
      client: v.optional(text),
      /** The version from before them. */
      baseline: v.optional(text)
    })
  ),
  history: v.object({
    id: v.pipe(text, v.regex(new RegExp(`^${ID_PATTERN}$`))),
    name: text,
    path: text,
    saved: flag,
    deleted: flag,
    untouched: v.optional(flag),
    origin: v.optional(
      v.object({
        kind: v.picklist(['save-as', 'duplicate', 'restore']),
        name: text,
        historyId: v.optional(text)
      })
    )
  })
})

const tabSet = v.object({
  kind: v.literal('tabSet'),
  id: text,
  stamp: number,
  /** Absent once the set is removed. */
  tabSet: v.optional(
    v.object({
      id: text,
      name: text,
      time: number,
      entries: v.array(
        v.object({ historyId: text, versionId: text, active: v.optional(flag) })
      )
    })
  )
})

const entry = v.union([version, gone, run, thumbnail, history, tabSet])

export type Labels = v.InferOutput<typeof labels>
export type Incidental = v.InferOutput<typeof incidental>
export type VersionEntry = v.InferOutput<typeof version>
export type GoneEntry = v.InferOutput<typeof gone>
export type RunEntry = v.InferOutput<typeof run>
export type HistoryEntry = v.InferOutput<typeof history>
export type Entry = v.InferOutput<typeof entry>

export function isEntry(value: unknown): value is Entry {
  return v.is(entry, value)
}

export function isGone(entry: Entry | undefined): entry is GoneEntry {
  return entry?.kind === 'deleted' || entry?.kind === 'thinned'
}

/** The workflows as they were before a load, listed or not, newest first. */
export function originalsOf(partition: {
  all(kind: 'version'): VersionEntry[]
}): VersionEntry[] {
  return partition
    .all('version')
    .filter(({ original }) => original !== undefined)
    .sort(newestFirst)
}

export function baseKey({
  id,
  base
}: Pick<VersionEntry, 'id' | 'base'>): string {
  return `${id.slice(0, id.indexOf('-'))}-base-${base}`
}

/**
 * Returns a delta's key. It names the base, since two machines can import one
 * version against different bases.
 */
export function deltaKey({
  id,
  base
}: Pick<VersionEntry, 'id' | 'base'>): string {
  return `${id}.${base}`
}

export function attachmentKey(runId: string, hash: string): string {
  return `${partitionIdOf(runId)}-attachment-${hash}`
}

/** The key and size of each of the entry's payloads. A key never gets another text. */
export function payloadsOf(entry: Entry): [key: string, size: number][] {
  if (entry.kind === 'thumbnail') {
    return [[`${entry.id}.${entry.stamp}`, entry.size]]
  }
  if (entry.kind === 'run') {
    return Object.values(entry.attachments ?? {}).map(([hash, size]) => [
      attachmentKey(entry.id, hash),
      size
    ])
  }
  if (entry.kind !== 'version') return []
  return [
    [baseKey(entry), entry.sizes[0]],
    [deltaKey(entry), entry.sizes[1]]
  ]
}

export function payloadKeys(entry: Entry | undefined): string[] {
  return entry ? payloadsOf(entry).map(([key]) => key) : []
}

/**
 * The keys of the payloads without which an entry is damaged. A run is whole
 * without its attachments, which release 0.1.0 leaves out when it merges files.
 */
export function requiredKeys(entry: Entry): string[] {
  return entry.kind === 'run' ? [] : payloadKeys(entry)
}

const TYPICAL_ENTRY_BYTES = 400
const TYPICAL_GONE_BYTES = 60

/**
 * Returns an entry's size without the payloads in `counted`, and adds its payloads
 * to that set.
 */
export function addedBytes(entry: Entry, counted: Set<string>): number {
  let bytes = isGone(entry) ? TYPICAL_GONE_BYTES : TYPICAL_ENTRY_BYTES
  for (const [key, size] of payloadsOf(entry)) {
    if (!counted.has(key)) bytes += size
    counted.add(key)
  }
  return bytes
}

export function bytesOf(entries: Iterable<Entry>): number {
  const counted = new Set<string>()
  let bytes = 0
  for (const entry of entries) bytes += addedBytes(entry, counted)
  return bytes
}
