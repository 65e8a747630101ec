const EXCERPT_LENGTH = 40

/**
 * The part of a word before or after a cut. Text without spaces, such as
 * Chinese, is cut after 20 characters.
 */
const WORD_START = /[^\s,，。/\\]{0,20}$/u
const WORD_END = /^[^\s,，。/\\]{0,20}/u
const WORD_BREAK = /[\s,，。\p{sc=Han}]/u
const LOOSE_ENDS = /^[\s,，]+|[\s,，]+$/g

/** Whether the text is prose, and not a number, a choice or a file name. */
export function isProse(text: string): boolean {
  return text.length > 80 || /\S\s+\S+\s+\S|\p{sc=Han}/u.test(text)
}

export function clip(text: string): string {
  const characters = [...text.slice(0, EXCERPT_LENGTH * 2 + 1)]
  if (characters.length <= EXCERPT_LENGTH) return text
  return `${characters.slice(0, EXCERPT_LENGTH - 1).join('')}…`
}

/** The lengths of the texts' common start and common end. */
function commonEnds(a: string, b: string): [head: number, tail: number] {
  const shorter = Math.min(a.length, b.length)
  let [head, tail] = [0, 0]
  while (head < shorter && a[head] === b[head]) head++
  while (tail < shorter - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++
  return [head, tail]
}

function isBetweenWords(text: string, at: number): boolean {
  const around = text.slice(Math.max(at - 1, 0), at + 1)
  const isOneCharacter = [...around].length < around.length
  return !isOneCharacter && (around.length < 2 || WORD_BREAK.test(around))
}

/** The whole words that were put into a prompt, if nothing else changed. */
export function insertedWords(
  before: string,
  after: string
): string | undefined {
  const length = after.length - before.length
  const [head, tail] = commonEnds(before, after)
  if (length <= 0 || head + tail < before.length || !isProse(before)) {
    return undefined
  }
  // In "a cat" → "a cute cat", the common start reaches into the new word.
  const start = [head, before.slice(0, head).search(WORD_START)].find(
    (at) =>
      after.slice(at + length) === before.slice(at) &&
      isBetweenWords(after, at) &&
      isBetweenWords(after, at + length)
  )
  if (start === undefined) return undefined
  const words = after.slice(start, start + length).replace(LOOSE_ENDS, '')
  return words ? clip(words) : undefined
}

/** Both texts, from the first word in which they differ to the last. */
export function excerpts(before: string, after: string): string[] {
  if (Math.max(before.length, after.length) <= EXCERPT_LENGTH)
    return [before, after]
  const [sameStart, sameEnd] = commonEnds(before, after)
  const head = before.slice(0, sameStart).search(WORD_START)
  const rest = before.slice(before.length - sameEnd)
  const tail = sameEnd - (WORD_END.exec(rest)?.[0].length ?? 0)
  return [before, after].map((text) =>
    clip(
      [
        head > 0 ? '…' : '',
        text.slice(head, text.length - tail),
        tail > 0 ? '…' : ''
      ].join('')
    )
  )
}
