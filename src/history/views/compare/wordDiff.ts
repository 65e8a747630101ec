import { diffArrays } from 'diff/lib/diff/array.js'

export interface TextPart {
  kind: 'same' | 'added' | 'removed'
  text: string
}

/**
 * Matches a word, white space or any other character. Chinese and Japanese have
 * no spaces, so each of their characters counts as a word.
 */
const TOKEN =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}])+|\s+|./gsu

/** With more edits than this, the whole text counts as replaced. Finding more is slow. */
const MAX_EDITS = 400

/** Joins changes that only a space keeps apart, so that a phrase reads as one. */
function joinPhrases(parts: TextPart[]): TextPart[] {
  const joined: TextPart[] = []
  const phrase = { removed: '', added: '' }
  const endPhrase = (): void => {
    for (const kind of ['removed', 'added'] as const) {
      if (phrase[kind]) joined.push({ kind, text: phrase[kind] })
      phrase[kind] = ''
    }
  }
  parts.forEach(({ kind, text }, index) => {
    const isInsidePhrase = phrase.removed && phrase.added && parts[index + 1]
    if (kind !== 'same') phrase[kind] += text
    else if (text === ' ' && isInsidePhrase) {
      phrase.removed += text
      phrase.added += text
    } else {
      endPhrase()
      joined.push({ kind, text })
    }
  })
  endPhrase()
  return joined
}

export function wordDiff(before: string, after: string): TextPart[] {
  const words = (text: string): string[] => text.match(TOKEN) ?? []
  const parts = diffArrays(words(before), words(after), {
    maxEditLength: MAX_EDITS
  })?.map(({ added, removed, value }): TextPart => ({
    kind: added ? 'added' : removed ? 'removed' : 'same',
    text: value.join('')
  }))
  return joinPhrases(
    parts ?? [
      { kind: 'removed', text: before },
      { kind: 'added', text: after }
    ]
  )
}

const CONTEXT = 60

/** Keeps only the ends of long stretches that did not change. */
export function abridged(parts: TextPart[]): TextPart[] {
  return parts.map((part, index) => {
    const characters = [...part.text]
    if (part.kind !== 'same' || characters.length < CONTEXT * 3) return part
    const start = index > 0 ? characters.slice(0, CONTEXT) : []
    const end = index < parts.length - 1 ? characters.slice(-CONTEXT) : []
    return { ...part, text: `${start.join('')} … ${end.join('')}` }
  })
}
