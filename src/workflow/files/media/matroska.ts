/** Matroska and WebM: a tree of elements, each an id, a size and content. */
import { ascii, type Bytes } from '../bytes'
import { FileError } from '../fileError'
import { decodeText } from '../text'
import { type TagReader, toUint } from './tags'

/** Segment, Tags, Tag and SimpleTag, which lead to a tag's name and text. */
const CONTAINERS = [0x18538067, 0x1254c367, 0x7373, 0x67c8]
const TAG_NAME = 0x45a3
const TAG_TEXT = 0x4487

export const matroskaTags: TagReader = async function* (read, size) {
  let offset = 0

  /** An id or a size, whose first set bit marks how many bytes it has. */
  async function readNumber(): Promise<Bytes> {
    const [first = 0] = await read(offset, 1)
    if (first === 0) throw new FileError('damaged')
    const width = Math.clz32(first) - 23
    return (await read((offset += width) - width, width)).slice()
  }

  let name = ''
  while (offset < size) {
    const id = toUint(await readNumber())
    const bytes = await readNumber()
    const mask = 0xff >> bytes.length
    bytes[0] = (bytes[0] ?? 0) & mask
    // A recording that was streamed sets all bits for "size not known".
    const isOpen = bytes.every((byte, at) => byte === (at ? 0xff : mask))
    if (isOpen || CONTAINERS.includes(id)) continue

    const [start, length] = [offset, toUint(bytes)]
    if (id === TAG_NAME) name = ascii(await read(start, length), 0, 16)
    if (id === TAG_TEXT) {
      yield { name, value: async () => decodeText(await read(start, length)) }
    }
    offset += length
  }
  if (offset > size) throw new FileError('truncated')
}
