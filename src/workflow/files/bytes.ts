import { FileError } from './fileError'

export type Bytes = Uint8Array<ArrayBuffer>

/** Gives exactly `length` bytes from `offset`, or throws a `FileError`. */
export type ReadBytes = (offset: number, length: number) => Promise<Bytes>

export const BLOCK_BYTES = 256 * 1024

/** Reads ahead, since each read of a blob is a round trip to another process. */
export function createReader(blob: Blob): ReadBytes {
  let block = { start: 0, bytes: new Uint8Array() }
  return async (offset, length) => {
    if (offset < 0 || offset + length > blob.size) {
      throw new FileError('truncated')
    }
    if (
      offset < block.start ||
      offset + length > block.start + block.bytes.length
    ) {
      const buffer = await blob
        .slice(offset, offset + Math.max(length, BLOCK_BYTES))
        .arrayBuffer()
        .catch(() => {
          throw new FileError('unreadable')
        })
      block = { start: offset, bytes: new Uint8Array(buffer) }
    }
    const from = offset - block.start
    return block.bytes.subarray(from, from + length)
  }
}

export function viewOf(bytes: Bytes): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
}

/** A short run of bytes as characters, for comparing with a signature. */
export function tagAt(bytes: Bytes, offset: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + length))
}

export function concat(parts: Bytes[]): Bytes {
  const joined = new Uint8Array(
    parts.reduce((sum, part) => sum + part.length, 0)
  )
  let offset = 0
  for (const part of parts) {
    joined.set(part, offset)
    offset += part.length
  }
  return joined
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) {
    value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0)
  }
  return value
})

/** The checksum of zip entries and PNG chunks. */
export function crc32(bytes: Bytes): number {
  let crc = -1
  for (let index = 0; index < bytes.length; index++) {
    crc = (CRC_TABLE[(crc ^ (bytes[index] ?? 0)) & 255] ?? 0) ^ (crc >>> 8)
  }
  return ~crc >>> 0
}
