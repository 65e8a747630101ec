/** The index of a backup. docs/files.md describes it; it is a public format. */
import * as v from 'valibot'

import { CAUSES, OUTCOMES, type Thumbnail } from '@/history/types'
import { runFailure } from '@/history/worker/format/entries'
import type { Bytes } from '@/workflow/files/bytes'
import { idSchema, timeSchema } from '@/workflow/files/schema'

export const INDEX_FILE = 'index.json'
export const FORMAT = 'backtrail-backup'
export const FORMAT_VERSION = 1

const optionalText = v.optional(v.string())

const runSchema = v.object({
  promptId: idSchema,
  time: timeSchema,
  outcome: v.picklist(OUTCOMES),
  failedNodeId: optionalText,
  findings: v.optional(v.pipe(v.number(), v.finite())),
  partial: v.optional(v.boolean()),
  failure: v.optional(runFailure),
  seeds: v.array(v.string()),
  /** The path of each attachment, by its name. */
  attachments: v.optional(v.record(v.string(), v.string())),
  thumbnail: optionalText
})

export const versionSchema = v.object({
  id: idSchema,
  time: timeSchema,
  cause: v.picklist(CAUSES),
  name: optionalText,
  note: optionalText,
  pinned: v.optional(v.boolean()),
  beforeReplacement: v.optional(v.boolean()),
  file: v.string(),
  widgetNames: optionalText,
  thumbnail: optionalText,
  runs: v.optional(v.array(runSchema))
})

/**
 * A history. Its versions are checked one by one later, so that only a bad one
 * is skipped.
 */
export const historySchema = v.object({
  id: idSchema,
  name: v.string(),
  path: v.string(),
  saved: v.boolean(),
  deleted: v.boolean(),
  origin: v.optional(
    v.object({
      kind: v.picklist(['save-as', 'duplicate', 'restore']),
      name: v.string(),
      historyId: optionalText
    })
  ),
  versions: v.array(v.unknown())
})

export const tabSetSchema = v.object({
  id: idSchema,
  name: v.string(),
  time: timeSchema,
  entries: v.array(
    v.object({ versionId: idSchema, active: v.optional(v.boolean()) })
  )
})

export const indexSchema = v.object({
  histories: v.array(v.unknown()),
  tabSets: v.optional(v.array(v.unknown()), [])
})

export const widgetNamesSchema = v.record(v.string(), v.array(v.string()))

export type VersionEntry = v.InferOutput<typeof versionSchema>

/**
 * The data URL of a thumbnail. SVG is not allowed, since it could bring markup
 * from a file.
 */
const THUMBNAIL = /^data:image\/(jpeg|png|webp);base64,([A-Za-z0-9+/]+={0,2})$/

/** A thumbnail, or `undefined` unless the data is a picture of an allowed type. */
export function toThumbnail(
  type: string,
  base64: string | undefined
): Thumbnail | undefined {
  const url = `data:image/${type};base64,${base64 ?? ''}`
  return THUMBNAIL.test(url) && base64 && base64.length % 4 === 0
    ? url
    : undefined
}

export function thumbnailFromFile(
  path: string,
  bytes: Bytes
): Thumbnail | undefined {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
  return toThumbnail(path.slice(path.lastIndexOf('.') + 1), btoa(binary))
}

export function thumbnailToFile(
  thumbnail: Thumbnail | undefined
): { extension: string; bytes: Bytes } | undefined {
  const [, extension, base64] = THUMBNAIL.exec(thumbnail ?? '') ?? []
  if (!extension || !base64) return undefined
  const bytes = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))
  return { extension, bytes }
}
