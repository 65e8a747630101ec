import type { WorkflowJson } from '../types'
import { isRecord } from '../values'
import { type Bytes, createReader, tagAt } from './bytes'
import type { Embedded } from './embedded'
import { FileError } from './fileError'
import { findWorkflow, fromEmbedded } from './findWorkflow'
import { parseDocument } from './jsonDocument'
import { splitRecords } from './jsonRecords'
import { LIMITS } from './limits'
import { readPng } from './png'
import {
  isSnapshotRecord,
  openSnapshotFile,
  type SnapshotFile,
  toSnapshotFile
} from './snapshotManager'
import { detectEncoding, readText } from './text'
import { readWebp } from './webp'
import { openZip, type ZipInput } from './zip'

export type OpenedFile =
  | { kind: 'workflow'; workflow: WorkflowJson }
  | { kind: 'snapshots'; file: SnapshotFile }
  | { kind: 'zip'; zip: ZipInput }

export interface OpenOptions {
  /** Reads a format that is not known here, or gives `undefined`. */
  readOther?: (blob: Blob, signature: string) => Promise<Embedded | undefined>
  signal?: AbortSignal
}

const HEAD_BYTES = 1024
const SIGNATURE_BYTES = 12

/** A leading comment counts, so that the message names it as the fault. */
function startsLikeJson(head: Bytes): boolean {
  const text = new TextDecoder(detectEncoding(head)).decode(head)
  return /^\s*([[{#]|```|\/[/*]|$)/.test(text)
}

/** Goes through the whole file, so that one cut short is refused before any use. */
async function openJson(blob: Blob, signal?: AbortSignal): Promise<OpenedFile> {
  let count = 0
  let hasSnapshots = false
  let text = ''
  for await (const piece of splitRecords(readText(blob))) {
    signal?.throwIfAborted()
    if ('envelope' in piece) text = piece.envelope
    else {
      count++
      hasSnapshots ||= piece.record.includes('"graphData"')
    }
  }
  if (!text.trim()) throw new FileError('empty')

  const value = parseDocument(text)
  if (isSnapshotRecord(value)) {
    return { kind: 'snapshots', file: toSnapshotFile(1, [value]) }
  }
  const isExport = isRecord(value)
    ? Array.isArray(value.records) && !('nodes' in value)
    : hasSnapshots
  if (isExport) {
    return { kind: 'snapshots', file: openSnapshotFile(blob, value, count) }
  }
  // A workflow may have a member `records` of its own, which must stay in it.
  const whole = count && isRecord(value) ? await readWhole(blob) : value
  return { kind: 'workflow', workflow: findWorkflow(whole) }
}

async function readWhole(blob: Blob): Promise<unknown> {
  if (blob.size > LIMITS.jsonBytes) throw new FileError('tooLargeUnpacked')
  let text = ''
  for await (const block of readText(blob)) text += block
  return parseDocument(text)
}

/** Tells the format by content, never by name. Throws only `FileError`s. */
export async function openFile(
  blob: Blob,
  { readOther, signal }: OpenOptions = {}
): Promise<OpenedFile> {
  if (blob.size > LIMITS.fileBytes) throw new FileError('tooLarge')
  const head = await createReader(blob)(0, Math.min(blob.size, HEAD_BYTES))
  const signature = tagAt(head, 0, SIGNATURE_BYTES)
  if (signature.startsWith('PK')) {
    return { kind: 'zip', zip: await openZip(blob) }
  }
  if (startsLikeJson(head)) return openJson(blob, signal)

  const embedded = await (signature.startsWith('\x89PNG')
    ? readPng(blob)
    : /^RIFF.{4}WEBP/s.test(signature)
      ? readWebp(blob)
      : readOther?.(blob, signature))
  if (!embedded) throw new FileError('unknownFormat')
  return { kind: 'workflow', workflow: fromEmbedded(embedded) }
}
