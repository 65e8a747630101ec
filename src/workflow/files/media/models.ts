/** Files that start with a JSON header: latents, model weights and 3D models. */
import { asRecord, type JsonRecord } from '../../values'
import type { ReadBytes } from '../bytes'
import { parseDocument } from '../jsonText'
import { decodeText } from '../text'
import { Cursor, type TagReader, tagsOf } from './tags'

/** Both formats give the header's length eight bytes before the header. */
async function readHeader(read: ReadBytes, start: number): Promise<JsonRecord> {
  const length = new Cursor(await read(start - 8, 4), true).uint(4)
  return asRecord(parseDocument(decodeText(await read(start, length))))
}

/** A `.latent` is a safetensors file too. */
export const safetensorsTags: TagReader = async function* (read) {
  yield* tagsOf((await readHeader(read, 8)).__metadata__)
}

export const glbTags: TagReader = async function* (read) {
  yield* tagsOf(asRecord((await readHeader(read, 20)).asset).extras)
}
