import { createChange } from '../change'
import type { Change, ChangeLocation } from '../change'
import { differingMembers } from '../graph/members'
import { splitBoth, withDistinctNames } from '../graph/rows'
import { isSeed } from '../graph/widgets'
import type { WidgetValue } from '../graph/widgets'
import { paired, sameValue } from '../values'
import { diffRows } from './diffRows'

/**
 * Two nodes' values under the names by which to compare them. A side without
 * names takes the other's if the lists agree; otherwise values are compared by
 * index.
 */
function withAgreedNames(
  before: WidgetValue[],
  after: WidgetValue[]
): [WidgetValue[], WidgetValue[]] {
  const renamed = (
    nameAt: (index: number) => string
  ): [WidgetValue[], WidgetValue[]] => [
    before.map(({ value }, index) => ({ name: nameAt(index), value })),
    after.map(({ value }, index) => ({ name: nameAt(index), value }))
  ]
  const fits = ({ name }: WidgetValue, index: number): boolean =>
    !name || [name, ''].includes(after[index]?.name ?? '')
  if (before.length === after.length && before.every(fits)) {
    return renamed((index) => before[index]?.name || (after[index]?.name ?? ''))
  }
  const isNameless = (values: WidgetValue[]): boolean =>
    values.length > 0 && !values.some(({ name }) => name)
  return isNameless(before) || isNameless(after)
    ? renamed(() => '')
    : [before, after]
}

/** Whether a widget holds nothing. A pack's divider was once stored as null, and now as {}. */
function isHollow(value: unknown): boolean {
  return value === null || sameValue(value, {})
}

function diffFixedValues(
  place: ChangeLocation,
  before: WidgetValue[],
  after: WidgetValue[]
): Change[] {
  const [old = [], now = []] = withAgreedNames(before, after).map(
    withDistinctNames
  )
  const indexes = (values: WidgetValue[]): Map<string, number> =>
    new Map(values.map(({ name }, index) => [name, index]))

  return [...paired(indexes(old), indexes(now))].flatMap(
    ([field, from, to]) => {
      const sides = {
        before: old[from ?? -1]?.value,
        after: now[to ?? -1]?.value
      }
      if (isHollow(sides.before) && isHollow(sides.after)) return []
      return differingMembers(sides.before, sides.after).map((member) =>
        createChange(place, {
          kind: 'value',
          field,
          ...sides,
          ...(member.length > 0 && { member }),
          index: { before: from, after: to },
          seed:
            isSeed(old, from ?? -1, place.nodeType) &&
            isSeed(now, to ?? -1, place.nodeType)
        })
      )
    }
  )
}

/** What differs between two states of a node's values, rows included. */
export function diffValues(
  place: ChangeLocation,
  before: WidgetValue[],
  after: WidgetValue[]
): Change[] {
  const [old, now] = splitBoth(before, after)
  return [
    ...diffFixedValues(place, old.fixed, now.fixed),
    ...diffRows(place, old.list, now.list)
  ]
}
