/** The formats of the Workflow Snapshot Manager extension, up to its 3.0.1. */
import * as v from 'valibot'

import type { WorkflowJson } from '../types'
import { isRecord } from '../values'
import { FileError, skipBadRecord } from './fileError'
import { toWorkflow } from './findWorkflow'
import { parseDocument, splitRecords } from './jsonText'
import { idSchema, parseRecord, timeSchema } from './schema'
import { readText } from './text'

export interface Snapshot {
  id: string
  /** The workflow's path under `workflows/`; 1.x did not record it. */
  path?: string
  time: number
  cause: 'load' | 'edit' | 'manual' | 'before-restore' | 'save' | 'node'
  name?: string
  note?: string
  pinned: boolean
  workflow: WorkflowJson
  /** A JPEG in base64. */
  thumbnail?: string
}

export interface SnapshotFile {
  count: number
  profiles: unknown[]
  /** In the file's order, with `undefined` for each bad record. */
  snapshots(): AsyncIterable<Snapshot | undefined>
}

const EXPORT_VERSION = 1
const KEY_OF_1X = 'default'

/**
 * The cause for each label that Snapshot Manager writes. Any other label is the
 * user's name.
 */
const CAUSES = new Map<string, Snapshot['cause']>([
  ['Auto', 'edit'],
  ['Initial', 'load'],
  ['Current', 'before-restore'],
  ['Manual', 'manual'],
  ['Manual (Ctrl+S)', 'save'],
  ['Node Trigger', 'node']
])

const recordSchema = v.object({
  id: idSchema,
  workflowKey: v.nullish(v.string()),
  timestamp: timeSchema,
  label: v.nullish(v.string()),
  graphData: v.unknown(),
  locked: v.nullish(v.boolean()),
  notes: v.nullish(v.string()),
  source: v.optional(v.unknown()),
  thumbnail: v.fallback(v.optional(v.string()), undefined)
})

const profileSchema = v.object({
  id: idSchema,
  name: v.string(),
  timestamp: timeSchema,
  workflows: v.array(v.object({ workflowKey: v.string() })),
  activeWorkflowKey: v.nullish(v.string())
})

export type Profile = v.InferOutput<typeof profileSchema>

export function toProfile(value: unknown): Profile {
  return parseRecord(profileSchema, value)
}

export function toSnapshot(value: unknown, fileKey?: string): Snapshot {
  const record = parseRecord(recordSchema, value)
  const key = record.workflowKey || fileKey
  const label = record.label || 'Auto'
  const cause = CAUSES.get(label)
  return {
    id: record.id,
    path: key === KEY_OF_1X ? undefined : key,
    time: record.timestamp,
    cause: record.source === 'node' ? 'node' : (cause ?? 'manual'),
    name: cause ? undefined : label,
    note: record.notes || undefined,
    pinned: record.locked ?? false,
    workflow: toWorkflow(record.graphData),
    thumbnail: record.thumbnail
  }
}

/** Whether the value is one record, as each file in Snapshot Manager's server folder is. */
export function isSnapshotRecord(value: unknown): boolean {
  return isRecord(value) && 'graphData' in value
}

/** Opens an export. `envelope` is the file's JSON without its `count` records. */
export function openSnapshotFile(
  blob: Blob,
  envelope: unknown,
  count: number
): SnapshotFile {
  const { version, workflowKey, profiles } = isRecord(envelope) ? envelope : {}
  if (typeof version === 'number' && version > EXPORT_VERSION) {
    throw new FileError('newerFormat')
  }
  const key = typeof workflowKey === 'string' ? workflowKey : undefined
  return {
    count,
    profiles: Array.isArray(profiles) ? profiles : [],
    async *snapshots() {
      for await (const piece of splitRecords(readText(blob))) {
        if ('envelope' in piece) return
        yield skipBadRecord(() => toSnapshot(parseDocument(piece.record), key))
      }
    }
  }
}

/** Wraps records that are parsed already. */
export function toSnapshotFile(
  count: number,
  records: Iterable<unknown> | AsyncIterable<unknown>
): SnapshotFile {
  return {
    count,
    profiles: [],
    async *snapshots() {
      for await (const record of records) {
        yield skipBadRecord(() => toSnapshot(record))
      }
    }
  }
}
