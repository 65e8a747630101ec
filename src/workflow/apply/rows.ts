/** Applies changes to a list of rows that need not be either side of the comparison. */
import type { Change, RowContext } from '../change'
import { memberAt, withMember } from '../graph/members'
import { certainPairs, likelyPairs, unmovedPairs } from '../graph/pairRows'
import { filledMembers } from '../graph/rows'
import type { Row } from '../graph/rows'
import { sameValue } from '../values'

export type ListChange = Change & { list: RowContext }

/**
 * Where a change's row is in `rows`. It is `unsure` if some row has its subject,
 * but need not be the one that is meant.
 */
function findRow(
  rows: Row[],
  { list, index, before, after }: ListChange
): number | 'absent' | 'unsure' {
  const { key } = list
  const pairs = certainPairs(list.before, rows, key)
  const position = pairs.get(index?.before ?? -1)
  if (position !== undefined) return position

  const claimed = new Set(pairs.values())
  const holding = (side: unknown): number[] =>
    [...rows.keys()].filter(
      (at) =>
        side !== undefined &&
        !claimed.has(at) &&
        sameValue(rows[at]?.[key], memberAt(side, [key]))
    )
  // The change may have been made already, by hand or by an earlier revert.
  const done = holding(after).find((at) =>
    sameValue(filledMembers(rows[at] ?? {}), filledMembers(after as Row))
  )
  if (done !== undefined) return done
  return holding(before ?? after).length > 0 ? 'unsure' : 'absent'
}

/** Inserts a row behind the nearest one that precedes it on the change's `after` side. */
function insert(
  rows: Row[],
  row: Row,
  { list, index }: ListChange,
  pending: Set<number | undefined>
): void {
  const positions = [...list.after.keys()].filter((at) => !pending.has(at))
  const others = positions.map((at) => list.after[at] ?? {})
  const anchors = [...unmovedPairs(likelyPairs(others, rows, list.key))]
  const [, anchor = -1] =
    anchors.findLast(([at]) => (positions[at] ?? 0) < (index?.after ?? 0)) ?? []
  rows.splice(anchor + 1, 0, row)
}

/**
 * Returns the rows with the changes made, and the changes that were skipped since
 * their row is gone or cannot be told for certain. The latter are also added to
 * `unsure`. No other row is altered.
 */
export function applyRows(
  original: Row[],
  changes: ListChange[],
  unsure: Set<Change>
): { rows: Row[]; skipped: Change[] } {
  const edited = [...original]
  const lifted = new Set<number>()
  const placements: [ListChange, from?: number][] = []
  const skipped: Change[] = []
  for (const change of changes) {
    const { kind, member = [], after } = change
    const found = findRow(original, change)
    if (found === 'unsure') {
      skipped.push(change)
      unsure.add(change)
    } else if (found === 'absent') {
      if (kind === 'row-added') placements.push([change])
      else if (kind !== 'row-removed') skipped.push(change)
    } else if (kind === 'value') {
      const value = memberAt(after, member)
      edited[found] = withMember(edited[found], member, value) as Row
    } else if (kind !== 'row-added') {
      lifted.add(found)
      if (kind === 'row-moved') placements.push([change, found])
    }
  }

  const rows = edited.filter((_, at) => !lifted.has(at))
  const placeOf = ([{ index }]: (typeof placements)[number]): number =>
    index?.after ?? 0
  const pending = new Set(placements.map(placeOf))
  for (const placement of placements.sort((a, b) => placeOf(a) - placeOf(b))) {
    const [change, from = -1] = placement
    insert(rows, edited[from] ?? (change.after as Row), change, pending)
    pending.delete(placeOf(placement))
  }
  return { rows, skipped }
}
