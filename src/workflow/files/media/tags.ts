/** What the readers of media files share. Each lists a file's tags and skips its media. */
import { asRecord } from '../../values'
import type { Bytes, ReadBytes } from '../bytes'
import { FileError } from '../fileError'

/** A named piece of metadata. Its value, JSON or text, is read only if it is needed. */
export interface Tag {
  name: string
  value(): unknown
}

export type TagReader = (read: ReadBytes, size: number) => AsyncIterable<Tag>

/** Each member of a JSON object as a tag. */
export function tagsOf(json: unknown): Tag[] {
  return Object.entries(asRecord(json)).map(([name, value]) => ({
    name,
    value: () => value
  }))
}

/** A big-endian unsigned integer. */
export function toUint(bytes: Bytes): number {
  return bytes.reduce((sum, byte) => sum * 256 + byte, 0)
}

/** Reads the fields of a binary record one after the other. */
export class Cursor {
  constructor(
    private readonly bytes: Bytes,
    private readonly littleEndian: boolean = false,
    private offset: number = 0
  ) {}

  take(length: number): Bytes {
    if (this.offset + length > this.bytes.length) throw new FileError('damaged')
    return this.bytes.subarray(this.offset, (this.offset += length))
  }

  /** An unsigned integer of `width` bytes. */
  uint(width: number): number {
    const bytes = this.take(width)
    return toUint(this.littleEndian ? bytes.toReversed() : bytes)
  }

  ascii(length: number): string {
    return String.fromCharCode(...this.take(length))
  }
}
