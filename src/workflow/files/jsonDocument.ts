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

/** Takes off a second byte-order mark, and the code fence of a copy from a chat. */
function unwrap(text: string): string {
  const trimmed = text.trim()
  const fenced = trimmed.startsWith('```') && trimmed.endsWith('```')
  return fenced ? trimmed.slice(trimmed.indexOf('\n'), -3) : trimmed
}

/** Parses JSON from a file, within the limits. */
export function parseDocument(text: string): unknown {
  if (text.length > LIMITS.jsonBytes) throw new FileError('tooLargeUnpacked')
  checkNesting(text)
  try {
    return parseJson(unwrap(text))
  } catch (error) {
    throw new FileError('invalidJson', (error as SyntaxError).message)
  }
}
