import { FileError } from './fileError'
import { LIMITS } from './limits'

export type Bytes = Uint8Array<ArrayBuffer>

/** Returns exactly `length` bytes from `offset`, or throws a `FileError`. */
export type ReadBytes = (offset: number, length: number) => Promise<Bytes>

/** Called between the steps of a long read. It may pause the read, or throw to stop it. */
export type OnStep = () => Promise<void>

export const BLOCK_BYTES = 256 * 1024

/** Returns a reader that reads ahead, since each read of a blob is a round trip to another process. */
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

/** A short run of bytes as characters, for comparing with a signature. */
export function ascii(bytes: Bytes, offset: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + length))
}

export function afterNul(bytes: Bytes): Bytes {
  return bytes.subarray(bytes.indexOf(0) + 1)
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

/** A browser unpacks each slice whole, to at most a thousand times its size. */
const SLICE_BYTES = 16 * 1024

/** Unpacks zlib data, and stops as soon as the output passes the limit. */
export async function inflate(bytes: Bytes): Promise<Bytes> {
  let offset = 0
  const output = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset >= bytes.length) controller.close()
      else controller.enqueue(bytes.subarray(offset, (offset += SLICE_BYTES)))
    }
  })
    .pipeThrough(new DecompressionStream('deflate'))
    .getReader()

  const parts: Bytes[] = []
  for (let size = 0; ;) {
    const { done, value } = await output.read().catch(() => {
      throw new FileError('damaged')
    })
    if (done) return concat(parts)
    if ((size += value.length) > LIMITS.jsonBytes) {
      await output.cancel()
      throw new FileError('tooLargeUnpacked')
    }
    parts.push(value)
  }
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) {
    value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0)
  }
  return value
})

/** CRC-32. The ids of imported files are made from it, so it must not change. */
export function crc32(bytes: Bytes): number {
  let crc = -1
  for (let index = 0; index < bytes.length; index++) {
    crc = (CRC_TABLE[(crc ^ (bytes[index] ?? 0)) & 255] ?? 0) ^ (crc >>> 8)
  }
  return ~crc >>> 0
}
