/** Works out which row of one list is which row of another. */
import { diffArrays } from 'diff'

import { Pairing } from '../pairing'
import { groupBy, sameValue, stableText } from '../values'
import { filledMembers } from './rows'
import type { Row } from './rows'
import { MODEL_FILE } from './widgets'

/** For each paired row, its position in the second list by that in the first. */
export type RowPairs = Map<number, number>

interface Item {
  position: number
  /** What the row holds, such as a LoRA's file. */
  subject: string
  isModel: boolean
  /** Its other members. */
  settings: string
  text: string
}

function itemsOf(rows: Row[], key: string): Item[] {
  return rows.map((row, position) => {
    const filled = filledMembers(row)
    const { [key]: held, ...others } = filled
    const [subject, settings] = [stableText(held), stableText(others)]
    const isModel = MODEL_FILE.test(String(held))
    return { position, subject, isModel, settings, text: stableText(filled) }
  })
}

function positionsOf({ pairs }: Pairing<Item>): RowPairs {
  const positions = [...pairs].map(
    ([left, right]) => [left.position, right.position] as const
  )
  return new Map(positions.sort(([a], [b]) => a - b))
}

/** Pairs the items that share a key in order, where both sides have equally many. */
function pairEqualCounts(
  pairing: Pairing<Item>,
  keyOf: (item: Item) => string
): void {
  const [left, right] = [pairing.unpairedLeft, pairing.unpairedRight].map(
    (items) => groupBy(items, keyOf)
  )
  pairing.inOrder((item) => {
    const key = keyOf(item)
    return left?.get(key)?.length === right?.get(key)?.length ? key : undefined
  })
}

/**
 * Pairs only rows that are beyond doubt: equal ones, and then those that alone
 * hold their subject. Nothing but such a row may be changed or removed.
 */
export function certainPairs(
  before: Row[],
  after: Row[],
  key: string
): RowPairs {
  const pairing = new Pairing(itemsOf(before, key), itemsOf(after, key))
  pairEqualCounts(pairing, ({ text }) => text)
  pairing.byUniqueKey(({ subject }) => subject)
  return positionsOf(pairing)
}

/** Whether the lists hold the same subjects in the same order, and no row only moved. */
function isEditedInPlace(before: Item[], after: Item[]): boolean {
  const subjects = (items: Item[]): string[] => items.map((it) => it.subject)
  const texts = (items: Item[]): string[] => items.map((it) => it.text).sort()
  return (
    sameValue(subjects(before), subjects(after)) &&
    !sameValue(texts(before), texts(after))
  )
}

/**
 * Pairs rows in the way that explains the difference most simply. Where rows of
 * one subject cannot be told apart, they stay unpaired, and so read as removed
 * and added.
 */
export function likelyPairs(
  before: Row[],
  after: Row[],
  key: string
): RowPairs {
  const [old, now] = [itemsOf(before, key), itemsOf(after, key)]
  const pairing = new Pairing(old, now)
  const neighbour = (item: Item, step: number): Item | undefined =>
    (old[item.position] === item ? old : now)[item.position + step]

  if (isEditedInPlace(old, now)) pairing.inOrder(({ position }) => position)
  pairEqualCounts(pairing, ({ text }) => text)
  // Of several equal rows, the one that has kept a neighbour has stayed.
  for (const step of [-1, 1]) {
    pairing.inOrder((item) => `${item.text}${neighbour(item, step)?.subject}`)
  }
  pairing.inOrder(({ text }) => text)
  pairEqualCounts(pairing, ({ subject }) => subject)
  if (old.length !== now.length) return positionsOf(pairing)
  // A row was given another model if nothing else differs in or around it.
  pairing.byUniqueKey((item) =>
    stableText([
      item.position,
      item.settings,
      neighbour(item, -1)?.subject,
      neighbour(item, 1)?.subject
    ])
  )
  // A text is edited like any other member, so its row is the one in its place.
  pairing.byUniqueKey(({ position, isModel }) =>
    isModel ? undefined : position
  )
  return positionsOf(pairing)
}

/**
 * The most pairs that keep their order; the others have moved. Of two neighbours
 * that swap places, the one that went up has moved.
 */
export function unmovedPairs(pairs: RowPairs): RowPairs {
  const targets = [...pairs.values()]
  const inOrder = targets.toSorted((a, b) => a - b)
  const unmoved = new Set(
    diffArrays(inOrder, targets).flatMap(({ added, removed, value }) =>
      added || removed ? [] : value
    )
  )
  return new Map([...pairs].filter(([, target]) => unmoved.has(target)))
}
