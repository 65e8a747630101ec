import { isSecret } from '@/workflow/secrets/detection'

import type { Item } from './items'

/** An item with its texts folded once, so that a keystroke only compares. */
export interface Indexed {
  item: Item
  title: string
  /** The title, with a node's type and id or a workflow's folder. */
  names: string
  /** The names, with a node's widget texts. */
  all: string
}

export interface Match {
  item: Item
  /** The piece of a widget's text that matched, where no name did. */
  excerpt?: string
}

const KIND_ORDER: Item['kind'][] = [
  'bookmark',
  'subgraph',
  'group',
  'node',
  'workflow'
]
const EXCERPT_BEFORE = 24
const EXCERPT_LENGTH = 120

/** Returns the text without case or accents. */
function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
}

export function indexItems(items: Item[]): Indexed[] {
  return items.map((item) => {
    const { kind, node, path } = item
    const title = fold(item.title)
    const more = node
      ? [node.type, `#${node.executionId}`, `#${item.place.node?.id}`]
      : kind === 'workflow'
        ? [[...path, item.title].join('/')]
        : []
    const names = `${title}\n${fold(more.join('\n'))}`
    const texts = node?.texts.map(({ text }) => text).join('\n') ?? ''
    return { item, title, names, all: `${names}\n${fold(texts)}` }
  })
}

/** The rank of an item that matches only in a widget's text. */
const BY_TEXT = 6

/** Returns how well an item matches. Lower is better. */
function rank(
  { item, title, names }: Indexed,
  query: string,
  words: string[]
): number {
  const id = query.replace(/^#/, '')
  if (item.node?.executionId === id) return 0
  if (item.node && item.place.node?.id === id) return 1
  if (title === query) return 2
  if (title.startsWith(query)) return 3
  if (words.every((word) => title.includes(word))) return 4
  return words.every((word) => names.includes(word)) ? 5 : BY_TEXT
}

function excerptOf(
  { item, names }: Indexed,
  words: string[]
): string | undefined {
  const word = words.find((word) => !names.includes(word)) ?? ''
  const found = item.node?.texts.find(({ text }) => fold(text).includes(word))
  if (!found || isSecret(found.name, found.text)) return undefined
  const text = found.text.replace(/\s+/g, ' ')
  // Folding can change the text's length, so a position in the unfolded text is better.
  const plain = text.toLowerCase().indexOf(word)
  const at = plain < 0 ? fold(text).indexOf(word) : plain
  const wordStart = text.lastIndexOf(' ', at - EXCERPT_BEFORE) + 1
  const start =
    at > EXCERPT_BEFORE ? Math.max(wordStart, at - 2 * EXCERPT_BEFORE) : 0
  return (start > 0 ? '…' : '') + text.slice(start, start + EXCERPT_LENGTH)
}

/** Returns the items that hold every word of the query, best first. */
export function search(
  index: Indexed[],
  text: string,
  limit: number
): { matches: Match[]; total: number } {
  const words = fold(text).split(/\s+/).filter(Boolean)
  const query = words.join(' ')
  const found = index
    .filter(({ all }) => words.every((word) => all.includes(word)))
    .map((indexed) => ({
      indexed,
      rank: rank(indexed, query, words),
      order: KIND_ORDER.indexOf(indexed.item.kind)
    }))
    .sort((a, b) => a.rank - b.rank || a.order - b.order)
  const matches = found.slice(0, limit).map(({ indexed, rank }) => ({
    item: indexed.item,
    excerpt: rank === BY_TEXT ? excerptOf(indexed, words) : undefined
  }))
  return { matches, total: found.length }
}
