import { Pairing } from '../pairing'
import { stableText } from '../values'
import type { JsonRecord } from '../values'
import { pixels, truthyMembers } from './attributes'

export function groupTitle(group: JsonRecord): string {
  return String(group.title ?? '')
}

/** The font size of a group without `font_size`. Newer frontends omit this value. */
const DEFAULT_FONT_SIZE = 24

export function groupLayoutKey(group: JsonRecord): string {
  return stableText([
    pixels(group.bounding),
    group.color,
    group.font_size ?? DEFAULT_FONT_SIZE,
    truthyMembers(group.flags)
  ])
}

/** What a group is recognized by, the most reliable key first. */
const GROUP_KEYS: ((group: JsonRecord) => unknown)[] = [
  (group) => stableText([groupTitle(group), groupLayoutKey(group)]),
  (group) => stableText([groupTitle(group), group.id]),
  groupTitle,
  groupLayoutKey,
  (group) => group.id ?? undefined
]

/**
 * The index in `after` for each group of `before` that is still there. Ids are
 * tried last: old files have none, and ComfyUI numbers groups as it loads them.
 */
export function pairGroups(
  before: JsonRecord[],
  after: JsonRecord[]
): Map<number, number> {
  const pairing = new Pairing(before.entries(), after.entries())
  for (const keyOf of GROUP_KEYS) pairing.inOrder(([, group]) => keyOf(group))
  return new Map([...pairing.pairs].map(([[from], [to]]) => [from, to]))
}
