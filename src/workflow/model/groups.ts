import { groupBy, stableText } from '../values'
import type { JsonRecord } from '../values'
import { pixels, truthyMembers } from './attributes'

export function groupTitle(group: JsonRecord): string {
  return String(group.title ?? '')
}

/** Newer hosts do not write `font_size` while it has this value. */
const DEFAULT_FONT_SIZE = 24

export function groupLook(group: JsonRecord): string {
  return stableText([
    pixels(group.bounding),
    group.color,
    group.font_size ?? DEFAULT_FONT_SIZE,
    truthyMembers(group.flags)
  ])
}

/** From the surest sign that two groups are the same one to the weakest. */
const LIKENESSES: ((group: JsonRecord) => unknown)[] = [
  (group) => stableText([groupTitle(group), groupLook(group)]),
  (group) => stableText([groupTitle(group), group.id]),
  groupTitle,
  groupLook,
  (group) => group.id ?? Symbol()
]

/**
 * For each group of `before` that is still there, its place in `after`. Ids
 * come last: old files have none, and the host numbers groups as it loads them.
 */
export function pairGroups(
  before: JsonRecord[],
  after: JsonRecord[]
): Map<number, number> {
  const pairs = new Map<number, number>()
  const free = new Map(after.entries())
  for (const likeness of LIKENESSES) {
    const candidates = groupBy(free, ([, group]) => likeness(group))
    for (const [index, group] of before.entries()) {
      if (pairs.has(index)) continue
      const [match] = candidates.get(likeness(group))?.shift() ?? []
      if (match === undefined) continue
      pairs.set(index, match)
      free.delete(match)
    }
  }
  return pairs
}
