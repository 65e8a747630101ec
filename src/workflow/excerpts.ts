const EXCERPT_LENGTH = 40

/** Text without spaces, such as Chinese, is cut after this many characters. */
const WORD_START = /[^\s,，。/\\]{0,20}$/u
const WORD_END = /^[^\s,，。/\\]{0,20}/u

export function clip(text: string): string {
  const characters = [...text.slice(0, EXCERPT_LENGTH * 2 + 1)]
  if (characters.length <= EXCERPT_LENGTH) return text
  return `${characters.slice(0, EXCERPT_LENGTH - 1).join('')}…`
}

/** Both texts, from the first word in which they differ to the last. */
export function excerpts(before: string, after: string): string[] {
  if (Math.max(before.length, after.length) <= EXCERPT_LENGTH)
    return [before, after]
  const shorter = Math.min(before.length, after.length)
  let [head, tail] = [0, 0]
  while (head < shorter && before[head] === after[head]) head++
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail))
    tail++
  head = before.slice(0, head).search(WORD_START)
  tail -= WORD_END.exec(before.slice(before.length - tail))?.[0].length ?? 0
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
