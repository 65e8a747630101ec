import { BLOCK_BYTES, type Bytes, createReader } from './bytes'
import { FileError } from './fileError'

/** UTF-8 or UTF-16. The text starts with ASCII, which shows UTF-16 even without a mark. */
function detectEncoding([first, second]: Bytes): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  if (first === 0) return 'utf-16be'
  return second === 0 ? 'utf-16le' : 'utf-8'
}

/** Returns a strict decoder, because a guessed code page would silently change prompts. */
function createDecoder(head: Bytes): (bytes: Bytes, last: boolean) => string {
  const decoder = new TextDecoder(detectEncoding(head), { fatal: true })
  return (bytes, last) => {
    try {
      return decoder.decode(bytes, { stream: !last })
    } catch {
      throw new FileError('encoding')
    }
  }
}

export function decodeText(bytes: Bytes): string {
  return createDecoder(bytes)(bytes, true)
}

/** For formats that prescribe Latin-1, where many tools write UTF-8 anyway. */
export function decodeLatin1OrUnicode(bytes: Bytes): string {
  try {
    return decodeText(bytes)
  } catch (error) {
    const isLatin1 = !bytes.some((byte) => byte >= 0x80 && byte < 0xa0)
    if (!isLatin1) throw error
    return new TextDecoder('latin1').decode(bytes)
  }
}

/** The first characters of what may not be text at all. Never throws. */
export function decodeStart(bytes: Bytes): string {
  return new TextDecoder(detectEncoding(bytes)).decode(bytes.subarray(0, 1024))
}

/** The text of a file, a block at a time. */
export async function* readText(blob: Blob): AsyncGenerator<string> {
  const read = createReader(blob)
  const decode = createDecoder(await read(0, Math.min(2, blob.size)))
  for (let offset = 0; offset < blob.size; offset += BLOCK_BYTES) {
    const length = Math.min(BLOCK_BYTES, blob.size - offset)
    yield decode(await read(offset, length), offset + length === blob.size)
  }
}
