import { afterNul, ascii, type Bytes, inflate } from '../bytes'
import { FileError } from '../fileError'
import { parseDocument } from '../jsonText'
import { decodeLatin1OrUnicode, decodeText } from '../text'
import { EXIF_PREFIX, exifTags } from './exif'
import { Cursor, type TagReader, tagsOf } from './tags'

/** `comf` is laid out like `tEXt`; ComfyUI writes it into animated PNGs. */
const TEXT_CHUNKS = ['tEXt', 'zTXt', 'iTXt', 'comf']
const MAX_NAME_BYTES = 80

async function chunkText(type: string, chunk: Bytes): Promise<string> {
  const body = afterNul(chunk)
  if (type === 'iTXt') {
    // A compression flag and method, a language and a translated name come first.
    const text = afterNul(afterNul(body.subarray(2)))
    return decodeText(body[0] ? await inflate(text) : text)
  }
  const isPacked = type === 'zTXt'
  return decodeLatin1OrUnicode(
    isPacked ? await inflate(body.subarray(1)) : body
  )
}

/**
 * Ignores checksums and reads on after `IEND`, as ComfyUI does: tools that add
 * a workflow to a finished image often get both wrong.
 */
export const pngTags: TagReader = async function* (read, size) {
  let hasEnded = false
  for (let offset = 8; !hasEnded || offset + 8 <= size;) {
    const header = new Cursor(await read(offset, 8))
    const [length, type, start] = [header.uint(4), header.ascii(4), offset + 8]
    if (!/^[a-z]{4}$/i.test(type)) {
      if (hasEnded) return
      throw new FileError('damaged')
    }
    hasEnded ||= type === 'IEND'
    if (TEXT_CHUNKS.includes(type)) {
      const head = await read(start, Math.min(length, MAX_NAME_BYTES))
      yield {
        name: ascii(head, 0, head.indexOf(0)),
        value: async () => chunkText(type, await read(start, length))
      }
    }
    offset = start + length + 4
  }
}

export const webpTags: TagReader = async function* (read, size) {
  const end = new Cursor(await read(4, 4), true).uint(4) + 8
  // A tool that appends EXIF data may leave the size in the header as it was.
  for (let offset = 12; offset < end || offset + 8 <= size;) {
    const header = new Cursor(await read(offset, 8), true)
    const [type, length] = [header.ascii(4), header.uint(4)]
    if (type === 'EXIF') yield* exifTags(await read(offset + 8, length))
    offset += 8 + length + (length % 2)
  }
  if (end > size) throw new FileError('truncated')
}

const JPEG = { exif: 0xffe1, comment: 0xfffe, pixels: 0xffda, padding: 0xffff }

export const jpegTags: TagReader = async function* (read) {
  for (let offset = 2; ;) {
    const header = new Cursor(await read(offset, 4))
    const [marker, length] = [header.uint(2), header.uint(2)]
    if (marker === JPEG.pixels) return
    if (marker < 0xff00 || length < 2) throw new FileError('damaged')
    if (marker === JPEG.exif || marker === JPEG.comment) {
      const body = await read(offset + 4, length - 2)
      if (marker === JPEG.comment) {
        yield { name: 'comment', value: () => decodeText(body) }
      } else if (ascii(body, 0, 6) === EXIF_PREFIX) yield* exifTags(body)
    }
    offset += marker === JPEG.padding ? 1 : 2 + length
  }
}

/** ComfyUI puts one JSON object into `<metadata><![CDATA[…]]></metadata>`. */
export const svgTags: TagReader = async function* (read, size) {
  const text = decodeLatin1OrUnicode(await read(0, size))
  if (!/<svg\b/i.test(text)) throw new FileError('unknownFormat')
  const [, rest] = text.split(/<metadata>\s*<!\[CDATA\[\s*(?=\{)/i, 2)
  if (rest === undefined) return
  const end = rest.search(/\]\]>\s*<\/metadata>/i)
  if (end < 0) throw new FileError('truncated')
  yield* tagsOf(parseDocument(rest.slice(0, end)))
}

/** An OpenEXR attribute is a name, a type, a size and a value. An empty name ends the list. */
export const exrTags: TagReader = async function* (read, size) {
  for (let offset = 8; ;) {
    const head = await read(offset, Math.max(1, Math.min(size - offset, 520)))
    const [name = '', type = ''] = ascii(head, 0, head.length).split('\0')
    if (!name) return
    const start = offset + name.length + type.length + 6
    const length = new Cursor(await read(start - 4, 4), true).uint(4)
    yield { name, value: async () => decodeText(await read(start, length)) }
    offset = start + length
  }
}
