import type { WorkflowJson } from '../types'
import { isRecord } from '../values'
import { ascii, createReader, type OnStep } from './bytes'
import { FileError } from './fileError'
import { findWorkflow } from './findWorkflow'
import { parseDocument, splitRecords } from './jsonText'
import { LIMITS } from './limits'
import { readMedia, tagReaderFor } from './media/readMedia'
import {
  isSnapshotRecord,
  openSnapshotFile,
  type SnapshotFile,
  toSnapshotFile
} from './snapshotManager'
import { decodeStart, readText } from './text'
import { openZip, type ZipInput } from './zip'

export type OpenedFile =
  | { kind: 'workflow'; workflow: WorkflowJson }
  | { kind: 'snapshots'; file: SnapshotFile }
  | { kind: 'zip'; zip: ZipInput }

const HEAD_BYTES = 1024

/** A leading comment counts as JSON, so that the message names it as the fault. */
const JSON_START = /^\s*([[{#]|```|\/[/*]|$)/

/** Reads to the end of the file, so that a truncated one is refused before any import. */
async function openJson(blob: Blob, onStep?: OnStep): Promise<OpenedFile> {
  let count = 0
  let hasSnapshots = false
  let text = ''
  for await (const piece of splitRecords(readText(blob))) {
    await onStep?.()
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

/** Opens a file by its content, never its name. A bad file throws a `FileError`. */
export async function openFile(
  blob: Blob,
  onStep?: OnStep
): Promise<OpenedFile> {
  const head = await createReader(blob)(0, Math.min(blob.size, HEAD_BYTES))
  const reader = tagReaderFor(head)
  if (reader) {
    return { kind: 'workflow', workflow: await readMedia(blob, reader, onStep) }
  }
  const isZip = ascii(head, 0, 2) === 'PK'
  if (!isZip && !JSON_START.test(decodeStart(head))) {
    throw new FileError('unknownFormat')
  }
  if (blob.size > LIMITS.fileBytes) throw new FileError('tooLarge')
  return isZip
    ? { kind: 'zip', zip: await openZip(blob, onStep) }
    : openJson(blob, onStep)
}
