import { ascii, type Bytes, concat } from '../bytes'
import { FileError } from '../fileError'
import { LIMITS } from '../limits'
import { decodeLatin1OrUnicode, decodeStart, decodeText } from '../text'
import { Cursor, type Tag, type TagReader } from './tags'

/** Vorbis comments, which FLAC and Ogg share: a vendor, then `name=value` entries. */
function* vorbisTags(block: Bytes): Generator<Tag> {
  const cursor = new Cursor(block, true)
  cursor.take(cursor.uint(4))
  for (let left = cursor.uint(4); left > 0; left--) {
    const entry = cursor.take(cursor.uint(4))
    const [name = ''] = ascii(entry, 0, 16).split('=')
    yield { name, value: () => decodeText(entry.subarray(name.length + 1)) }
  }
}

const FLAC = { comments: 4, lastBlock: 0x80 }

export const flacTags: TagReader = async function* (read) {
  for (let offset = 4, type = 0; !(type & FLAC.lastBlock);) {
    const header = new Cursor(await read(offset, 4))
    type = header.uint(1)
    const length = header.uint(3)
    if ((type & ~FLAC.lastBlock) === FLAC.comments) {
      yield* vorbisTags(await read(offset + 4, length))
    }
    offset += 4 + length
  }
}

const OGG_HEADER_BYTES = 27

/** The comments start on the second page, and may go on over many. */
export const oggTags: TagReader = async function* (read) {
  const pages: Bytes[] = []
  for (let offset = 0, hasEnded = false; !hasEnded;) {
    const header = await read(offset, OGG_HEADER_BYTES)
    if (ascii(header, 0, 4) !== 'OggS') throw new FileError('damaged')
    if (offset > LIMITS.jsonBytes) throw new FileError('tooLargeUnpacked')
    const segments = await read(offset + header.length, header.at(-1) ?? 0)
    const start = offset + header.length + segments.length
    const length = segments.reduce((sum, segment) => sum + segment, 0)
    if (offset > 0) {
      pages.push(await read(start, length))
      // A segment that is not full ends a packet.
      hasEnded = segments.some((segment) => segment < 255)
    }
    offset = start + length
  }
  const packet = concat(pages)
  const [prefix] = /^(?:OpusTags|.vorbis)/s.exec(ascii(packet, 0, 8)) ?? []
  if (prefix) yield* vorbisTags(packet.subarray(prefix.length))
}

/** ID3 leaves out the top bit of each byte of a size. */
function syncsafe(bytes: Bytes): number {
  return bytes.reduce((sum, byte) => sum * 128 + byte, 0)
}

/** A `TXXX` frame of ID3 2.3 or 2.4 holds an encoding, a name, a NUL and a value. */
export const mp3Tags: TagReader = async function* (read) {
  const header = await read(0, 10)
  const version = header[3] ?? 0
  if (ascii(header, 0, 3) !== 'ID3' || version < 3) return
  const end = 10 + syncsafe(header.subarray(6))
  for (let offset = 10; offset + 10 <= end;) {
    const frame = new Cursor(await read(offset, 10))
    const type = frame.ascii(4)
    if (type.startsWith('\0')) return
    const length = version > 3 ? syncsafe(frame.take(4)) : frame.uint(4)
    if (type === 'TXXX') {
      const text = (await read(offset + 10, length)).subarray(1)
      const [name = ''] = decodeStart(text).split('\0')
      yield { name, value: () => decodeLatin1OrUnicode(text).split('\0')[1] }
    }
    offset += 10 + length
  }
}
