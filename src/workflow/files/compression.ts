import { type Bytes, concat } from './bytes'
import { FileError } from './fileError'

/** A browser unpacks each slice whole, to at most a thousand times its size. */
const SLICE_BYTES = 16 * 1024

async function transform(
  bytes: Bytes,
  stream: CompressionStream | DecompressionStream,
  limit: number
): Promise<Bytes> {
  let offset = 0
  const output = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset >= bytes.length) controller.close()
      else controller.enqueue(bytes.subarray(offset, (offset += SLICE_BYTES)))
    }
  })
    .pipeThrough(stream)
    .getReader()

  const parts: Bytes[] = []
  for (let size = 0; ;) {
    const { done, value } = await output.read()
    if (done) return concat(parts)
    if ((size += value.length) > limit) {
      await output.cancel()
      throw new FileError('tooLargeUnpacked')
    }
    parts.push(value)
  }
}

export function deflate(bytes: Bytes): Promise<Bytes> {
  return transform(bytes, new CompressionStream('deflate-raw'), Infinity)
}

/** Stops as soon as the output passes `limit` bytes. */
export async function inflate(
  bytes: Bytes,
  format: CompressionFormat,
  limit: number
): Promise<Bytes> {
  try {
    return await transform(bytes, new DecompressionStream(format), limit)
  } catch (error) {
    throw error instanceof FileError ? error : new FileError('damaged')
  }
}
