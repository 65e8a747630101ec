/** Parses the JSON in a file within the limits: whole, or one record at a time. */
import { endOfString, parseJson } from '../json'
import { FileError } from './fileError'
import { LIMITS } from './limits'

function checkNesting(text: string): void {
  let depth = 0
  for (let index = 0; index < text.length; index++) {
    const char = text[index]
    if (char === '"') {
      const end = endOfString(text, index)
      if (end === -1) return
      index = end - 1
    } else if (char === '[' || char === '{') {
      if (++depth > LIMITS.nesting) throw new FileError('tooDeep')
    } else if (char === ']' || char === '}') depth--
  }
}

/** Removes a second byte-order mark, and the code fence of a text copied from a chat. */
function unwrap(text: string): string {
  const trimmed = text.trim()
  const fenced = trimmed.startsWith('```') && trimmed.endsWith('```')
  return fenced ? trimmed.slice(trimmed.indexOf('\n'), -3) : trimmed
}

export function parseDocument(text: string): unknown {
  if (text.length > LIMITS.jsonBytes) throw new FileError('tooLargeUnpacked')
  checkNesting(text)
  try {
    return parseJson(unwrap(text))
  } catch (error) {
    throw new FileError('invalidJson', (error as SyntaxError).message)
  }
}

/** One record's text, or last the `envelope`: the file's text without its records. */
export type JsonPiece = { record: string } | { envelope: string }

const LIST_KEY = 'records'

/**
 * Splits JSON text into its records: the elements of the top-level array, or of
 * the top-level member `records`. Only one is in memory at a time, and a
 * malformed one does not affect the others.
 */
export async function* splitRecords(
  blocks: AsyncIterable<string>
): AsyncGenerator<JsonPiece> {
  let envelope = ''
  let record = ''
  let count = 0
  let depth = 0
  /** The depth of the list's own commas; 0 outside the list. */
  let listDepth = 0
  let inString = false
  let escaped = false
  let lastKey = ''

  for await (const block of blocks) {
    let start = 0
    for (let index = 0; index < block.length; index++) {
      const char = block.charAt(index)
      if (inString) {
        if (escaped) escaped = false
        else if (char === '\\') escaped = true
        else if (char === '"') inString = false
        else if (depth === 1 && lastKey.length <= LIST_KEY.length) {
          lastKey += char
        }
      } else if (char === '"') {
        inString = true
        lastKey = ''
      } else if (char === '[' || char === '{') {
        const holdsList = depth === 0 || (depth === 1 && lastKey === LIST_KEY)
        depth++
        if (char === '[' && holdsList && !listDepth) {
          listDepth = depth
          envelope += block.slice(start, index + 1)
          start = index + 1
        }
      } else if (char === ']' || char === '}' || char === ',') {
        if (listDepth && depth === listDepth) {
          record += block.slice(start, index)
          if (record.trim()) {
            if (++count > LIMITS.records) throw new FileError('tooMany')
            yield { record }
          }
          record = ''
          start = char === ',' ? index + 1 : index
          if (char !== ',') listDepth = 0
        }
        if (char !== ',') depth--
      }
    }
    if (listDepth) record += block.slice(start)
    else envelope += block.slice(start)
    if (Math.max(record.length, envelope.length) > LIMITS.jsonBytes) {
      throw new FileError('tooLargeUnpacked')
    }
  }
  if (depth > 0) throw new FileError('truncated')
  yield { envelope }
}
