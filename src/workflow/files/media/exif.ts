import { ascii, type Bytes } from '../bytes'
import { decodeText } from '../text'
import { Cursor, type Tag } from './tags'

export const EXIF_PREFIX = 'Exif\0\0'

const EXIF_DIRECTORY = 0x8769
const USER_COMMENT = 0x9286
const CHARSET_BYTES = 8

function textOf(bytes: Bytes): string {
  return decodeText(bytes).split('\0', 1).join()
}

/**
 * The tags in the EXIF data of a WebP, JPEG or AVIF. ComfyUI writes
 * `workflow:{…}` and `prompt:{…}` into fields that have other meanings, such as
 * the camera's make, so a field is named by its text. Other tools use the comment.
 */
export function* exifTags(exif: Bytes): Generator<Tag> {
  const isPrefixed = ascii(exif, 0, EXIF_PREFIX.length) === EXIF_PREFIX
  const tiff = exif.subarray(isPrefixed ? EXIF_PREFIX.length : 0)
  const at = (offset: number): Cursor =>
    new Cursor(tiff, ascii(tiff, 0, 2) === 'II', offset)

  const directories = [at(4).uint(4)]
  for (const offset of directories) {
    const fields = at(offset)
    for (let left = fields.uint(2); left > 0; left--) {
      const id = fields.uint(2)
      fields.take(2) // The type.
      const [length, start] = [fields.uint(4), fields.uint(4)]
      const bytes = tiff.subarray(start, start + length)
      const [, name] = /^(\w+):/.exec(ascii(bytes, 0, 16)) ?? []
      const from = name ? name.length + 1 : CHARSET_BYTES
      if (id === EXIF_DIRECTORY) {
        // Some tools leave a pointer to a directory that they have removed.
        if (start + 2 < tiff.length) directories[1] ??= start
      } else if (name || id === USER_COMMENT) {
        const value = (): string => textOf(bytes.subarray(from))
        yield { name: name ?? 'comment', value }
      }
    }
  }
}
