import type { ContentMatch, Run, Version } from '@/history/types'

/** Why a version was found. Without an excerpt, its row shows the match itself. */
export type Match = Partial<Pick<ContentMatch, 'label' | 'excerpt'>>

const LEAD = 12

/** Returns a pattern that matches the query literally, in any case. */
function patternFor(query: string): RegExp {
  return new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'i')
}

/**
 * Splits a text at its first match, and shortens the start so that the match is
 * visible.
 */
export function splitAtMatch(
  text: string,
  query: string
): [before: string, match: string, after: string] {
  const found = patternFor(query).exec(text)
  if (!found) return [text, '', '']
  const before = [...text.slice(0, found.index)]
  return [
    before.length > LEAD ? `…${before.slice(-LEAD).join('')}` : before.join(''),
    found[0],
    text.slice(found.index + found[0].length)
  ]
}

/** Searches what the list already holds: names, notes, summaries and seeds. */
export function searchListed(
  query: string,
  versions: readonly Version[],
  runs: ReadonlyMap<string, Run[]>,
  labels: { note: string; seed: string }
): Map<string, Match> {
  const pattern = patternFor(query)
  const has = (text?: string): boolean => !!text && pattern.test(text)

  function matchOf({ id, name, note, summary }: Version): Match | undefined {
    if (has(name)) return {}
    if (has(note)) return { label: labels.note, excerpt: note }
    const seed = runs
      .get(id)
      ?.flatMap(({ seeds }) => seeds)
      .find(has)
    if (seed) return { label: labels.seed, excerpt: seed }
    // An item's `before` is not searched: a version that removed a prompt does
    // not contain it.
    const isSummarized = summary.items.some(({ title, field, row, within }) =>
      [title, field, row, within].some(has)
    )
    return isSummarized ? {} : undefined
  }

  const matches = new Map<string, Match>()
  for (const version of versions) {
    const match = matchOf(version)
    if (match) matches.set(version.id, match)
  }
  return matches
}
