import { type Bytes, crc32, createReader, tagAt, viewOf } from './bytes'
import { inflate } from './compression'
import { type Embedded, embeddedField } from './embedded'
import { FileError } from './fileError'
import { LIMITS } from './limits'
import { decodeText } from './text'

const SIGNATURE_BYTES = 8
const MAX_KEYWORD_BYTES = 80

/** `comf` is laid out like `tEXt`; ComfyUI writes it into animated PNGs. */
const TEXT_CHUNKS = ['tEXt', 'zTXt', 'iTXt', 'comf']

function afterNul(bytes: Bytes): Bytes {
  return bytes.subarray(bytes.indexOf(0) + 1)
}

/** PNG prescribes Latin-1 outside `iTXt`, but many tools write UTF-8 there. */
function decodeLatin1OrUtf8(bytes: Bytes): string {
  try {
    return decodeText(bytes)
  } catch (error) {
    const isLatin1 = !bytes.some((byte) => byte >= 0x80 && byte < 0xa0)
    if (!isLatin1) throw error
    return new TextDecoder('latin1').decode(bytes)
  }
}

/** `body` is what follows the keyword. */
async function readChunkText(type: string, body: Bytes): Promise<string> {
  const unpack = (bytes: Bytes): Promise<Bytes> => inflate(bytes)
  if (type === 'zTXt') return decodeLatin1OrUtf8(await unpack(body.subarray(1)))
  if (type !== 'iTXt') return decodeLatin1OrUtf8(body)
  // A compression flag and method, a language and a translated keyword lead.
  const text = afterNul(afterNul(body.subarray(2)))
  return decodeText(body[0] ? await unpack(text) : text)
}

/** Skips the pixels. ComfyUI's own reader knows no `zTXt` and has no limits. */
export async function readPng(blob: Blob): Promise<Embedded> {
  const read = createReader(blob)
  const found: Embedded = {}
  let offset = SIGNATURE_BYTES
  for (let count = 0; count < LIMITS.records; count++) {
    const header = await read(offset, 8)
    const length = viewOf(header).getUint32(0)
    const type = tagAt(header, 4, 4)
    if (type === 'IEND') return found
    if (!/^[a-z]{4}$/i.test(type)) throw new FileError('damaged')

    if (TEXT_CHUNKS.includes(type)) {
      const head = await read(offset + 8, Math.min(length, MAX_KEYWORD_BYTES))
      const field = embeddedField(tagAt(head, 0, head.indexOf(0)))
      if (field === 'prompt') found.prompt = true
      if (field === 'workflow') {
        if (length > LIMITS.jsonBytes) throw new FileError('tooLargeUnpacked')
        const chunk = await read(offset + 4, length + 8)
        const checksum = viewOf(chunk).getUint32(length + 4)
        if (crc32(chunk.subarray(0, -4)) !== checksum) {
          throw new FileError('damaged')
        }
        const body = afterNul(chunk.subarray(4, -4))
        return { workflow: await readChunkText(type, body) }
      }
    }
    offset += length + 12
  }
  throw new FileError('tooMany')
}
