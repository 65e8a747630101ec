import {
  type Bytes,
  crc32,
  createReader,
  type ReadBytes,
  viewOf
} from './bytes'
import { inflate } from './compression'
import { FileError } from './fileError'
import { LIMITS } from './limits'
import {
  DEFLATED,
  MAX_16,
  MAX_32,
  SIGNATURE,
  STORED,
  ZIP64_FIELD
} from './zipFormat'

export interface ZipReader {
  paths: string[]
  read(path: string): Promise<Bytes>
}

interface Entry {
  method: number
  checksum: number
  size: number
  packedSize: number
  offset: number
}

const LOCAL_BYTES = 30
const CENTRAL_BYTES = 46
const END_BYTES = 22
const END64_BYTES = 56
const LOCATOR_BYTES = 20
const ENCRYPTED = 1

function getUint64(view: DataView, offset: number): number {
  if (offset + 8 > view.byteLength) throw new FileError('damaged')
  return Number(view.getBigUint64(offset, true))
}

async function readRecord(
  read: ReadBytes,
  offset: number,
  length: number,
  signature: number
): Promise<DataView> {
  const view = viewOf(await read(offset, length))
  if (view.getUint32(0, true) !== signature) throw new FileError('damaged')
  return view
}

async function findDirectory(
  read: ReadBytes,
  fileSize: number
): Promise<{ count: number; start: number }> {
  // A comment of any length up to 65,535 bytes follows the end record.
  const length = Math.min(fileSize, LOCATOR_BYTES + END_BYTES + MAX_16)
  const tail = viewOf(await read(fileSize - length, length))
  let end = length - END_BYTES
  while (end >= 0 && tail.getUint32(end, true) !== SIGNATURE.end) end--
  if (end < 0) throw new FileError('truncated')

  const locator = end - LOCATOR_BYTES
  if (locator < 0 || tail.getUint32(locator, true) !== SIGNATURE.locator64) {
    return {
      count: tail.getUint16(end + 10, true),
      start: tail.getUint32(end + 16, true)
    }
  }
  const offset = getUint64(tail, locator + 8)
  const end64 = await readRecord(read, offset, END64_BYTES, SIGNATURE.end64)
  return { count: getUint64(end64, 32), start: getUint64(end64, 48) }
}

function toEntry(header: DataView, extra: DataView): Entry {
  let field = 0
  while (
    field + 4 <= extra.byteLength &&
    extra.getUint16(field, true) !== ZIP64_FIELD
  ) {
    field += 4 + extra.getUint16(field + 2, true)
  }
  // The Zip64 field holds only the values that did not fit, in this order.
  let next = field + 4
  function widened(offset: number): number {
    const value = header.getUint32(offset, true)
    return value === MAX_32 ? getUint64(extra, (next += 8) - 8) : value
  }
  return {
    method: header.getUint16(10, true),
    checksum: header.getUint32(16, true),
    size: widened(24),
    packedSize: widened(20),
    offset: widened(42)
  }
}

async function readDirectory(
  read: ReadBytes,
  fileSize: number
): Promise<Map<string, Entry>> {
  const { count, start } = await findDirectory(read, fileSize)
  if (count > LIMITS.records) throw new FileError('tooMany')
  const decoder = new TextDecoder()
  const entries = new Map<string, Entry>()
  let unpacked = 0
  for (let index = 0, at = start; index < count; index++) {
    const header = await readRecord(read, at, CENTRAL_BYTES, SIGNATURE.central)
    const nameLength = header.getUint16(28, true)
    const extraLength = header.getUint16(30, true)
    const rest = await read(at + CENTRAL_BYTES, nameLength + extraLength)
    const entry = toEntry(header, viewOf(rest.subarray(nameLength)))
    if (
      header.getUint16(8, true) & ENCRYPTED ||
      (entry.method !== STORED && entry.method !== DEFLATED)
    ) {
      throw new FileError('unsupportedZip')
    }
    if ((unpacked += entry.size) > LIMITS.unpackedBytes) {
      throw new FileError('tooLargeUnpacked')
    }
    // Windows PowerShell separates folders with backslashes.
    const path = decoder.decode(rest.subarray(0, nameLength))
    entries.set(path.replaceAll('\\', '/'), entry)
    at += CENTRAL_BYTES + rest.length + header.getUint16(32, true)
  }
  return entries
}

/** Reads the directory now, and each entry, checked, when it is asked for. */
export async function openZip(blob: Blob): Promise<ZipReader> {
  const read = createReader(blob)
  const entries = await readDirectory(read, blob.size)
  let unpacked = 0
  return {
    paths: [...entries.keys()],
    async read(path) {
      const entry = entries.get(path)
      if (!entry) throw new FileError('damaged')
      const { size, packedSize, offset } = entry
      // Counted again here, since an index can name one entry many times.
      if (
        Math.max(size, packedSize) > LIMITS.jsonBytes ||
        (unpacked += size) > LIMITS.unpackedBytes
      ) {
        throw new FileError('tooLargeUnpacked')
      }
      const local = await readRecord(read, offset, LOCAL_BYTES, SIGNATURE.local)
      const skipped = local.getUint16(26, true) + local.getUint16(28, true)
      const packed = await read(offset + LOCAL_BYTES + skipped, packedSize)
      const bytes =
        entry.method === STORED
          ? packed.slice()
          : await inflate(packed, 'deflate-raw', size)
      if (crc32(bytes) !== entry.checksum) throw new FileError('damaged')
      return bytes
    }
  }
}
