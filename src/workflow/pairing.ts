import { groupBy } from './values'

/** Returns what an item is recognized by. Items with no key are not paired. */
type KeyOf<Item> = (item: Item) => unknown

/**
 * Pairs the items of two lists in passes. Each pass looks only at the items
 * that are still unpaired, so start with the most reliable key.
 */
export class Pairing<Item> {
  /** The right item for each left item that has one. */
  readonly pairs: Map<Item, Item> = new Map()
  readonly unpairedLeft: Set<Item>
  readonly unpairedRight: Set<Item>

  constructor(left: Iterable<Item>, right: Iterable<Item>) {
    this.unpairedLeft = new Set(left)
    this.unpairedRight = new Set(right)
  }

  /** Pairs where exactly one item on each side has the key. */
  byUniqueKey(leftKey: KeyOf<Item>, rightKey: KeyOf<Item> = leftKey): void {
    for (const [left, right] of this.groups(leftKey, rightKey)) {
      if (left.length === 1 && right.length === 1) this.add(left, right)
    }
  }

  /** Pairs the items that share a key, first with first and second with second. */
  inOrder(keyOf: KeyOf<Item>): void {
    for (const sides of this.groups(keyOf, keyOf)) this.add(...sides)
  }

  private groups(
    leftKey: KeyOf<Item>,
    rightKey: KeyOf<Item>
  ): [Item[], Item[]][] {
    const right = groupBy(this.unpairedRight, rightKey)
    right.delete(undefined)
    return [...groupBy(this.unpairedLeft, leftKey)].map(([key, left]) => [
      left,
      right.get(key) ?? []
    ])
  }

  private add(left: Item[], right: Item[]): void {
    for (const [index, item] of left.entries()) {
      const match = right[index]
      if (match === undefined) return
      this.pairs.set(item, match)
      this.unpairedLeft.delete(item)
      this.unpairedRight.delete(match)
    }
  }
}
