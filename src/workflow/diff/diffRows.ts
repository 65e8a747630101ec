import { createChange } from '../change'
import type { Change, ChangeLocation, RowContext } from '../change'
import { rowNames } from '../describe/valueText'
import { differingMembers } from '../graph/members'
import { likelyPairs, unmovedPairs } from '../graph/pairRows'
import { filledMembers } from '../graph/rows'
import type { RowList } from '../graph/rows'

/** The rows that were removed, added and moved, and what changed inside each. */
export function diffRows(
  place: ChangeLocation,
  old: RowList | undefined,
  now: RowList | undefined
): Change[] {
  const { key, start } = now ?? old ?? {}
  if (key === undefined || start === undefined) return []
  const list: RowContext = {
    key,
    start,
    before: old?.rows ?? [],
    after: now?.rows ?? []
  }
  const pairs = likelyPairs(list.before, list.after, key)
  const unmoved = unmovedPairs(pairs)
  const origins = new Map([...pairs].map(([from, to]) => [to, from]))
  const [oldNames, newNames] = [
    rowNames(list.before, key),
    rowNames(list.after, key)
  ]

  const changes: Change[] = []
  for (const [from, before] of list.before.entries()) {
    if (pairs.has(from)) continue
    const row = { field: oldNames[from], before, index: { before: from }, list }
    changes.push(createChange(place, { kind: 'row-removed', ...row }))
  }
  for (const [to, after] of list.after.entries()) {
    const from = origins.get(to)
    const before = list.before[from ?? -1]
    const index = { before: from, after: to }
    const row = { field: newNames[to], before, after, index, list }
    if (from === undefined || !before) {
      changes.push(createChange(place, { kind: 'row-added', ...row }))
      continue
    }
    if (!unmoved.has(from)) {
      changes.push(createChange(place, { kind: 'row-moved', ...row }))
    }
    const sides = [filledMembers(before), filledMembers(after)] as const
    for (const member of differingMembers(...sides)) {
      changes.push(createChange(place, { kind: 'value', ...row, member }))
    }
  }
  return changes
}
