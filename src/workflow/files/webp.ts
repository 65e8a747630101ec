import { type Bytes, createReader, tagAt, viewOf } from './bytes'
import { type Embedded, embeddedField } from './embedded'
import { FileError } from './fileError'
import { LIMITS } from './limits'
import { decodeText } from './text'

const HEADER_BYTES = 12
const ENTRY_BYTES = 12
const EXIF_PREFIX = 'Exif\0\0'

/** ComfyUI stores `workflow:{…}` and `prompt:{…}` as tags of the first directory. */
function readExif(exif: Bytes): Embedded {
  const prefixed = tagAt(exif, 0, EXIF_PREFIX.length) === EXIF_PREFIX
  const tiff = exif.subarray(prefixed ? EXIF_PREFIX.length : 0)
  const view = viewOf(tiff)
  const littleEndian = tagAt(tiff, 0, 2) === 'II'
  const directory = view.getUint32(4, littleEndian)
  const found: Embedded = {}
  for (let tag = 0; tag < view.getUint16(directory, littleEndian); tag++) {
    const entry = directory + 2 + tag * ENTRY_BYTES
    const length = view.getUint32(entry + 4, littleEndian)
    const start = view.getUint32(entry + 8, littleEndian)
    const value = tiff.subarray(start, start + length)
    const [keyword = ''] = tagAt(value, 0, 'workflow:'.length).split(':')
    const field = embeddedField(keyword)
    if (field === 'prompt') found.prompt = true
    if (field === 'workflow') {
      const end = value.indexOf(0)
      const text = value.subarray(keyword.length + 1, end < 0 ? length : end)
      return { workflow: decodeText(text) }
    }
  }
  return found
}

/** Skips the pixels. ComfyUI's own reader never answers for a damaged file. */
export async function readWebp(blob: Blob): Promise<Embedded> {
  const read = createReader(blob)
  const end = viewOf(await read(4, 4)).getUint32(0, true) + 8
  let offset = HEADER_BYTES
  for (let count = 0; offset < end; count++) {
    if (count === LIMITS.records) throw new FileError('tooMany')
    const header = await read(offset, 8)
    const length = viewOf(header).getUint32(4, true)
    if (tagAt(header, 0, 4) === 'EXIF') {
      if (length > LIMITS.jsonBytes) throw new FileError('tooLargeUnpacked')
      const exif = await read(offset + 8, length)
      try {
        return readExif(exif)
      } catch (error) {
        // An offset points outside the chunk.
        throw error instanceof RangeError ? new FileError('damaged') : error
      }
    }
    offset += 8 + length + (length % 2)
  }
  return {}
}
