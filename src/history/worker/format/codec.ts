/** Hashing, compression and encoding of stored text. */
import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex } from '@noble/hashes/utils.js'

import type { Bytes } from '@/workflow/files/bytes'

const encoder = new TextEncoder()

/**
 * Returns the first hex digits of the SHA-256. It avoids `crypto.subtle`, which
 * needs https.
 */
export function digest(text: string, digits: number): string {
  return bytesToHex(sha256(encoder.encode(text))).slice(0, digits)
}

/**
 * The same JSON in ASCII alone. Offsets into it mean the same in any language,
 * and half a surrogate pair survives UTF-8.
 */
export function asciiJson(json: string): string {
  return json.replace(
    /[\u0080-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}

async function pipe(
  bytes: Bytes,
  through: CompressionStream | DecompressionStream
): Promise<Bytes> {
  const source = new ReadableStream<BufferSource>({
    start(controller) {
      controller.enqueue(bytes)
      controller.close()
    }
  })
  const response = new Response(source.pipeThrough(through))
  return new Uint8Array(await response.arrayBuffer())
}

export function gzip(text: string): Promise<Bytes> {
  return pipe(encoder.encode(text), new CompressionStream('gzip'))
}

/**
 * Decompresses text. Plain bytes pass, because a proxy's headers can make the
 * browser unpack a .gz.
 */
export async function gunzip(bytes: Bytes): Promise<string> {
  const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b
  return new TextDecoder().decode(
    isPacked ? await pipe(bytes, new DecompressionStream('gzip')) : bytes
  )
}

export function sameBytes(a: Bytes, b: unknown): boolean {
  return (
    b instanceof Uint8Array &&
    a.length === b.length &&
    a.every((byte, index) => byte === b[index])
  )
}
