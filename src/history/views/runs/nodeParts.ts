/**
 * Divides a node's values into the parts that have a history of their own: each
 * plain value, each member of an object or a row, and the list of rows itself.
 */
import { fieldName, rowText } from '@/history/wording/wording'
import type { Change, ChangeLocation } from '@/workflow/change'
import { rowNames } from '@/workflow/describe/valueText'
import { diffValues } from '@/workflow/diff/diffValues'
import { markFollowersWithin } from '@/workflow/diff/followers'
import { leafMembers, memberAt } from '@/workflow/graph/members'
import { likelyPairs } from '@/workflow/graph/pairRows'
import { splitBoth, splitRows, withDistinctNames } from '@/workflow/graph/rows'
import type { RowList } from '@/workflow/graph/rows'
import type { WidgetValue } from '@/workflow/graph/widgets'
import type { JsonValue } from '@/workflow/types'
import { sameValue } from '@/workflow/values'

type Part = [name: string, value: JsonValue]

export function toWidgetValues(
  values: Record<string, JsonValue>
): WidgetValue[] {
  return Object.entries(values).map(([name, value]) => ({ name, value }))
}

function memberName(widget: string, member: string[] = []): string {
  return [fieldName(widget), ...member].join('.')
}

function rowMemberName(row: string | undefined, member: string[]): string {
  return `${row}: ${member.join('.')}`
}

/** The members of `shape` that `value` has too. */
function membersOf(
  shape: JsonValue,
  value: JsonValue | undefined,
  nameOf: (member: string[]) => string
): Part[] {
  return leafMembers(shape).flatMap((member): Part[] => {
    const held = memberAt(value, member) as JsonValue | undefined
    return held === undefined ? [] : [[nameOf(member), held]]
  })
}

function rowParts(key: string, now?: RowList, then?: RowList): Part[] {
  const [rows, pastRows] = [now?.rows ?? [], then?.rows ?? []]
  const names = rowNames(rows, key)
  const members = [...likelyPairs(rows, pastRows, key)].flatMap(([at, was]) => {
    const { [key]: subject, ...settings } = rows[at] ?? {}
    const pastRow = pastRows[was]
    if (!sameValue(subject, pastRow?.[key])) return []
    return membersOf(settings, pastRow, (it) => rowMemberName(names[at], it))
  })
  return [[rowText('list', key, {}), rowNames(pastRows, key)], ...members]
}

/** What each part of `current` held in `past`, by the part's name. */
export function partsIn(
  current: WidgetValue[],
  past: WidgetValue[]
): Map<string, JsonValue> {
  const [now, then] = splitBoth(current, past)
  const pastValues = withDistinctNames(then.fixed)
  const fixed = withDistinctNames(now.fixed).flatMap(({ name, value }) => {
    const was = pastValues.find((it) => it.name === name)?.value
    return membersOf(value, was, (member) => memberName(name, member))
  })
  const key = (now.list ?? then.list)?.key
  return new Map([...fixed, ...(key ? rowParts(key, now.list, then.list) : [])])
}

/** What each part holds now. An emptied list is a part if `earlier` has rows. */
export function currentParts(
  current: WidgetValue[],
  earlier: WidgetValue[][]
): Map<string, JsonValue> {
  const keys = new Set(earlier.map((values) => splitRows(values).list?.key))
  const emptied = [...keys].flatMap((key) => (key ? rowParts(key) : []))
  const parts = partsIn(current, current)
  return new Map([...parts, ...emptied.filter(([name]) => !parts.has(name))])
}

function partOf({ field = '', member, list, index }: Change): string {
  if (!list) return memberName(field, member)
  if (!member || member[0] === list.key) return rowText('list', list.key, {})
  const names = rowNames(list.before, list.key)
  return rowMemberName(names[index?.before ?? -1], member)
}

/**
 * The changes that make one part as it was in `past`. A choice takes along the
 * values that it had then.
 */
export function changesToPart(
  place: ChangeLocation,
  current: WidgetValue[],
  past: WidgetValue[],
  name: string
): Change[] {
  const changes = markFollowersWithin(diffValues(place, current, past))
  const own = changes.filter((change) => partOf(change) === name)
  return changes.filter(
    (change) =>
      own.includes(change) || own.some(({ id }) => change.follows?.includes(id))
  )
}
