import type { GroupChange } from '../change'
import { groupLayoutKey, pairGroups } from '../graph/groups'
import type { GraphJson } from '../types'
import { recordsIn, setMember } from '../values'
import type { JsonRecord } from '../values'

const LOOK = ['bounding', 'color', 'font_size', 'flags']

function withFreeId(group: JsonRecord, others: JsonRecord[]): JsonRecord {
  const ids = others.map(({ id }) => Number(id) || 0)
  if (!ids.includes(Number(group.id))) return group
  return { ...group, id: Math.max(...ids) + 1 }
}

/** Whether a title is all that pairs two groups. Many are called "Group". */
function isOnlyNamesake(group?: JsonRecord, meant?: JsonRecord): boolean {
  if (!group || !meant || group.id === meant.id) return false
  return groupLayoutKey(group) !== groupLayoutKey(meant)
}

/** Applies one graph's group changes, and returns the ones it skipped. */
export function applyGroups(
  graph: GraphJson,
  changes: GroupChange[]
): GroupChange[] {
  const original = recordsIn(graph.groups)
  // Find all groups first: once renamed, a group might not be found for its
  // move.
  const sought = new Map<unknown, JsonRecord>()
  for (const { before, index } of changes) {
    if (before) sought.set(index?.before, before)
  }
  const keys = [...sought.keys()]
  const pairs = pairGroups([...sought.values()], original)

  let groups = original
  const skipped: GroupChange[] = []
  for (const change of changes) {
    const { kind, before, after, index } = change
    const group = original[pairs.get(keys.indexOf(index?.before)) ?? -1]
    if (!after && isOnlyNamesake(group, before)) skipped.push(change)
    else if (!after) groups = groups.filter((other) => other !== group)
    else if (!before) groups = [...groups, withFreeId(after, groups)]
    else if (!group) skipped.push(change)
    else {
      for (const field of kind === 'group' ? ['title'] : LOOK) {
        setMember(group, field, after[field])
      }
    }
  }
  graph.groups = groups
  return skipped
}
