import { type Bytes, concat, crc32 } from './bytes'
import { deflate } from './compression'
import { FileError } from './fileError'
import { LIMITS } from './limits'
import { DEFLATED, MAX_16, SIGNATURE } from './zipFormat'

export interface ZipWriter {
  /** Await each call before the next. */
  add(path: string, content: string | Bytes, time: number): Promise<void>
  finish(): Blob
}

const ZIP_VERSION = 20
const ZIP64_VERSION = 45
const UTF8_NAMES = 0x800

/** Output moves into blobs, which the browser keeps off the heap or on disk. */
const SPILL_BYTES = 4 * 1024 * 1024

/** Little-endian fields, each given as its width in bytes and its value. */
function pack(...fields: [width: number, value: number][]): Bytes {
  return Uint8Array.from(
    fields.flatMap(([width, value]) =>
      Array.from({ length: width }, (_, byte) => (value / 256 ** byte) & 255)
    )
  )
}

function dosTime(time: number): number {
  const date = new Date(time)
  const years = Math.min(Math.max(date.getFullYear() - 1980, 0), 127)
  const day = (years << 9) | ((date.getMonth() + 1) << 5) | date.getDate()
  const clock =
    (date.getHours() << 11) |
    (date.getMinutes() << 5) |
    (date.getSeconds() >> 1)
  return day * 0x10000 + clock
}

// prettier-ignore
function endRecords(count: number, start: number, size: number): Bytes {
  const shortCount = Math.min(count, MAX_16)
  const end = pack(
    [4, SIGNATURE.end], [4, 0], [2, shortCount], [2, shortCount],
    [4, size], [4, start], [2, 0]
  )
  if (count < MAX_16) return end
  const end64 = pack(
    [4, SIGNATURE.end64], [8, 44], [2, ZIP64_VERSION], [2, ZIP64_VERSION], [8, 0],
    [8, count], [8, count], [8, size], [8, start],
    [4, SIGNATURE.locator64], [4, 0], [8, start + size], [4, 1]
  )
  return concat([end64, end])
}

/** Refuses to write what `openZip` would refuse to read. */
export function createZipWriter(): ZipWriter {
  const encoder = new TextEncoder()
  const blobs: Blob[] = []
  const directory: Bytes[] = []
  let pending: Bytes[] = []
  let spilled = 0
  let offset = 0

  function spill(): void {
    blobs.push(new Blob([concat(pending)]))
    pending = []
    spilled = offset
  }

  return {
    async add(path, content, time) {
      const bytes =
        typeof content === 'string' ? encoder.encode(content) : content
      if (bytes.length > LIMITS.jsonBytes) {
        throw new FileError('tooLargeUnpacked')
      }
      if (directory.length === LIMITS.records) throw new FileError('tooMany')
      const name = encoder.encode(path)
      const packed = await deflate(bytes)
      // prettier-ignore
      const common = pack(
        [2, ZIP_VERSION], [2, UTF8_NAMES], [2, DEFLATED], [4, dosTime(time)],
        [4, crc32(bytes)], [4, packed.length], [4, bytes.length],
        [2, name.length], [2, 0]
      )
      const central = pack([4, SIGNATURE.central], [2, ZIP_VERSION])
      directory.push(
        concat([central, common, pack([10, 0], [4, offset]), name])
      )
      const local = concat([pack([4, SIGNATURE.local]), common, name])
      pending.push(local, packed)
      offset += local.length + packed.length
      if (offset >= LIMITS.fileBytes) throw new FileError('tooLarge')
      if (offset - spilled > SPILL_BYTES) spill()
    },

    finish() {
      spill()
      const entries = concat(directory)
      const end = endRecords(directory.length, offset, entries.length)
      const zip = new Blob([...blobs, entries, end], {
        type: 'application/zip'
      })
      if (zip.size > LIMITS.fileBytes) throw new FileError('tooLarge')
      return zip
    }
  }
}
