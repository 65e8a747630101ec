import { BLOCK_BYTES, type Bytes, createReader } from './bytes'
import { FileError } from './fileError'

/** JSON starts with an ASCII character, which shows UTF-16 even without a mark. */
export function detectEncoding([first, second]: Bytes): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  if (first === 0) return 'utf-16be'
  return second === 0 ? 'utf-16le' : 'utf-8'
}

/** Strict, because a guessed code page would silently change prompts. */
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

/** The text of a file, a block at a time. */
export async function* readText(blob: Blob): AsyncGenerator<string> {
  const read = createReader(blob)
  const decode = createDecoder(await read(0, Math.min(2, blob.size)))
  for (let offset = 0; offset < blob.size; offset += BLOCK_BYTES) {
    const length = Math.min(BLOCK_BYTES, blob.size - offset)
    yield decode(await read(offset, length), offset + length === blob.size)
  }
}
