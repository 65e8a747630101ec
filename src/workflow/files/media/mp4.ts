/** The ISO base media format, which MP4, MOV and AVIF share: a tree of boxes. */
import type { Bytes, ReadBytes } from '../bytes'
import { FileError } from '../fileError'
import { decodeText } from '../text'
import { exifTags } from './exif'
import { Cursor, type Tag, type TagReader } from './tags'

/** A box's content lies from `start` to `end`. */
interface Box {
  type: string
  start: number
  end: number
}

const COMMENT = '©cmt'

async function* boxesIn(
  read: ReadBytes,
  offset: number,
  end: number
): AsyncGenerator<Box, undefined> {
  while (offset + 8 <= end) {
    const header = new Cursor(await read(offset, 8))
    const [short, type] = [header.uint(4), header.ascii(4)]
    // A size of 1 means that 64 bits follow, and 0 that the box takes the rest.
    const start = offset + (short === 1 ? 16 : 8)
    const size =
      short === 1 ? new Cursor(await read(offset + 8, 8)).uint(8) : short
    offset = size ? offset + size : end
    if (offset < start) throw new FileError('damaged')
    yield { type, start, end: offset }
  }
  if (offset > end) throw new FileError('truncated')
}

function content(
  read: ReadBytes,
  { start, end }: Box,
  skip = 0
): Promise<Bytes> {
  return read(start + skip, Math.max(end - start - skip, 0))
}

/** The names in a `keys` box, by the type that their items have: a number from 1. */
function keyNames(box: Bytes): Map<string, string> {
  const cursor = new Cursor(box, false, 4)
  const names = new Map<string, string>()
  for (let key = 1, count = cursor.uint(4); key <= count; key++) {
    const entry = cursor.take(Math.max(cursor.uint(4) - 4, 4))
    const type = String.fromCharCode(0, 0, key >> 8, key & 255)
    names.set(type, new TextDecoder().decode(entry.subarray(4)))
  }
  return names
}

/** Finds an item's first extent, as an offset and a length, in an `iloc` box. */
function locateItem(box: Bytes, id: number): [number, number] {
  const cursor = new Cursor(box)
  const version = cursor.uint(4) >>> 24
  const widths = cursor.uint(2)
  const field = (shift: number): number => cursor.uint((widths >> shift) & 15)
  const idWidth = version < 2 ? 2 : 4
  for (let items = cursor.uint(idWidth); items > 0; items--) {
    const isWanted = cursor.uint(idWidth) === id
    cursor.take(version > 0 ? 4 : 2) // How and in which file it is stored.
    const base = field(4)
    for (let extents = cursor.uint(2); extents > 0; extents--) {
      if (version > 0) field(0) // The extent's index.
      const [offset, length] = [field(12), field(8)]
      if (isWanted) return [base + offset, length]
      if (widths >> 8 === 0) break
    }
  }
  throw new FileError('damaged')
}

/** A video's `meta` box lists tags; an image's points to its EXIF data. */
async function* metaTags(read: ReadBytes, meta: Box): AsyncGenerator<Tag> {
  let names = new Map<string, string>()
  let exifId: number | undefined
  let locations: Box | undefined

  // MP4 has a version of 0 before the boxes, and QuickTime has none.
  const hasVersion = new Cursor(await read(meta.start, 4)).uint(4) === 0
  const first = meta.start + (hasVersion ? 4 : 0)
  for await (const box of boxesIn(read, first, meta.end)) {
    if (box.type === 'keys') names = keyNames(await content(read, box))
    else if (box.type === 'iloc') locations = box
    else if (box.type === 'iinf') {
      // An entry has a 16-bit id, 16 bits of protection and the item's type.
      const entries = await content(read, box)
      const at = new TextDecoder('latin1').decode(entries).indexOf('\0\0Exif')
      if (at >= 2) exifId = new Cursor(entries, false, at - 2).uint(2)
    } else if (box.type === 'ilst') {
      for await (const item of boxesIn(read, box.start, box.end)) {
        const name = item.type === COMMENT ? 'comment' : names.get(item.type)
        // The header of a `data` box, a type and a locale precede the text.
        if (name)
          yield { name, value: () => content(read, item, 16).then(decodeText) }
      }
    }
  }
  if (exifId !== undefined && locations) {
    const item = await read(
      ...locateItem(await content(read, locations), exifId)
    )
    yield* exifTags(item.subarray(4 + new Cursor(item).uint(4)))
  }
}

/** Goes into `moov` and `udta`, and skips the tracks and the media. */
export const mp4Tags: TagReader = async function* (read, size) {
  const containers = [boxesIn(read, 0, size)]
  for (let boxes; (boxes = containers.at(-1));) {
    const { done, value: box } = await boxes.next()
    if (done) containers.pop()
    else if (box.type === 'moov' || box.type === 'udta') {
      containers.push(boxesIn(read, box.start, box.end))
    } else if (box.type === 'meta') yield* metaTags(read, box)
    else if (box.type === COMMENT) {
      // In QuickTime's own comment, a length and a language precede the text.
      yield {
        name: 'comment',
        value: () => content(read, box, 4).then(decodeText)
      }
    }
  }
}
