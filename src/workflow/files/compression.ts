import { type Bytes, concat } from './bytes'
import { FileError } from './fileError'
import { LIMITS } from './limits'

/** A browser unpacks each slice whole, to at most a thousand times its size. */
const SLICE_BYTES = 16 * 1024

/** Unpacks zlib data, and stops as soon as the output passes the limit. */
export async function inflate(bytes: Bytes): Promise<Bytes> {
  let offset = 0
  const output = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset >= bytes.length) controller.close()
      else controller.enqueue(bytes.subarray(offset, (offset += SLICE_BYTES)))
    }
  })
    .pipeThrough(new DecompressionStream('deflate'))
    .getReader()

  const parts: Bytes[] = []
  for (let size = 0; ;) {
    const { done, value } = await output.read().catch(() => {
      throw new FileError('damaged')
    })
    if (done) return concat(parts)
    if ((size += value.length) > LIMITS.jsonBytes) {
      await output.cancel()
      throw new FileError('tooLargeUnpacked')
    }
    parts.push(value)
  }
}
