/**
 * Our copy of the browser's Back and Forward list, with the place behind each
 * entry.
 */
import * as v from 'valibot'

import {
  graphOf,
  instancesOf,
  isSameTrail,
  placeSchema,
  type Place
} from './place'

/** Twice as many as Chrome and Firefox keep. */
const MAX_ENTRIES = 100

const entrySchema = v.object({
  /** Ties the entry to the browser's, whose `history.state` holds the same key. */
  key: v.string(),
  place: placeSchema,
  /**
   * Set on the entry at which a page was opened, so Back from it leaves the page.
   * `guarded` means that a guard entry below it turns Back around.
   */
  start: v.optional(v.picklist(['open', 'guarded']))
})

export type ListEntry = v.InferOutput<typeof entrySchema>
type View = Place['view']

export interface BackForwardList {
  entries: ListEntry[]
  /** The entry that the browser is on. */
  cursor: number
  /**
   * What the canvas shows, and for which entry. It lags behind the cursor while
   * a tab loads, and differs from its entry if that names a deleted subgraph.
   */
  shown?: { key: string; place: Place }
}

/** What moved the canvas: the host's controls, a load (as in undo), or our jump. */
export type MoveCause = 'canvas' | 'load' | 'jump'

export type ListEvent =
  /** The browser is on an entry that the list lacks: a new one, or one not stored. */
  | { type: 'adopted'; entry: ListEntry; isOlder: boolean }
  /** The browser went to an entry of ours. */
  | { type: 'traversed'; key: string }
  /** The canvas now shows the entry with this key. */
  | { type: 'shown'; key: string; place: Place }
  /** The canvas may have moved. If that calls for a new entry, it gets `key`. */
  | { type: 'moved'; key: string; place: Place; cause: MoveCause }
  /** The user panned or zoomed. */
  | { type: 'viewed'; view: View }
  | { type: 'renamed'; from: string; to: string }
  /** A guard entry was pushed, which cleared the browser's forward entries. */
  | { type: 'guarded' }

export function indexOfKey({ entries }: BackForwardList, key?: string): number {
  return entries.findIndex((entry) => entry.key === key)
}

function append(list: BackForwardList, entry: ListEntry): BackForwardList {
  const entries = [...list.entries.slice(0, list.cursor + 1), entry]
  const kept = entries.slice(-MAX_ENTRIES)
  return { ...list, entries: kept, cursor: kept.length - 1 }
}

function update(
  list: BackForwardList,
  key: string | undefined,
  change: (entry: ListEntry) => Partial<ListEntry>
): BackForwardList {
  const entries = list.entries.map((entry) =>
    entry.key === key ? { ...entry, ...change(entry) } : entry
  )
  return { ...list, entries }
}

function isSameView(a: View, b: View): boolean {
  if (!a || !b) return a === b
  const pixels = Math.hypot(a.x - b.x, a.y - b.y) * a.scale
  return pixels < 1 && Math.abs(a.scale - b.scale) < 0.001
}

/**
 * Records what the canvas shows for an entry. If that is another graph, because
 * the entry's was deleted, the entry stays as it is: undo may bring it back.
 */
function show(
  list: BackForwardList,
  key: string,
  place: Place
): BackForwardList {
  const updated = update(list, key, (entry) =>
    entry.place.workflow === place.workflow &&
    graphOf(entry.place) === graphOf(place)
      ? { place }
      : {}
  )
  return { ...updated, shown: { key, place } }
}

function move(
  list: BackForwardList,
  { key, place, cause }: Extract<ListEvent, { type: 'moved' }>
): BackForwardList {
  const { shown } = list
  if (shown?.place.workflow === place.workflow) {
    const from = shown.place
    if (isSameTrail(from, place)) {
      const isStill =
        from.node?.id === place.node?.id && isSameView(from.view, place.view)
      if (cause !== 'jump' || isStill) return show(list, shown.key, place)
    } else if (cause === 'load') {
      // Undo or a restore took away the subgraph that was open.
      const updated = update(list, shown.key, () => ({ place }))
      return show(updated, shown.key, place)
    }
  }
  return show(append(list, { key, place }), key, place)
}

function rename(
  list: BackForwardList,
  from: string,
  to: string
): BackForwardList {
  const follow = <Holder extends { place: Place }>(holder: Holder): Holder =>
    holder.place.workflow === from
      ? { ...holder, place: { ...holder.place, workflow: to } }
      : holder
  return {
    ...list,
    entries: list.entries.map(follow),
    shown: list.shown && follow(list.shown)
  }
}

export function transition(
  list: BackForwardList,
  event: ListEvent
): BackForwardList {
  const { entries, cursor, shown } = list
  switch (event.type) {
    case 'adopted':
      return event.isOlder
        ? { ...list, entries: [event.entry, ...entries], cursor: 0 }
        : append(list, event.entry)
    case 'traversed':
      return { ...list, cursor: indexOfKey(list, event.key) }
    case 'shown':
      return show(list, event.key, event.place)
    case 'moved':
      return move(list, event)
    case 'viewed':
      return shown
        ? show(list, shown.key, { ...shown.place, view: event.view })
        : list
    case 'renamed':
      return rename(list, event.from, event.to)
    case 'guarded':
      return update(
        { ...list, entries: entries.slice(0, cursor + 1) },
        entries[cursor]?.key,
        () => ({ start: 'guarded' })
      )
  }
}

/** Whether that many steps from the cursor stay within this page's entries. */
export function canGo(
  { entries, cursor }: BackForwardList,
  steps: number
): boolean {
  const low = Math.min(cursor, cursor + steps)
  const high = Math.max(cursor, cursor + steps)
  return (
    low >= 0 &&
    high < entries.length &&
    !entries.slice(low + 1, high + 1).some(({ start }) => start)
  )
}

/**
 * Returns the steps to take when the cursor's workflow cannot be opened: on past
 * its entries, or else back to the entry on the canvas.
 */
export function stepsPastMissing(list: BackForwardList): number {
  const { entries, cursor, shown } = list
  const origin = indexOfKey(list, shown?.key)
  const direction = origin < 0 ? 0 : Math.sign(cursor - origin)
  if (direction === 0) return 0
  const lost = entries[cursor]?.place.workflow
  for (let steps = direction; canGo(list, steps); steps += direction) {
    if (entries[cursor + steps]?.place.workflow !== lost) return steps
  }
  return origin - cursor
}

/** Returns the listed places, newest first and each once, except the shown one. */
export function recentPlaces({
  entries,
  cursor,
  shown
}: BackForwardList): Place[] {
  const behind = entries.slice(0, cursor + 1).reverse()
  const places = [...behind, ...entries.slice(cursor + 1)].map(
    ({ place }) => place
  )
  const isSame = (a: Place, b: Place): boolean =>
    isSameTrail(a, b) && a.node?.id === b.node?.id
  return places.filter(
    (place, at) =>
      places.findIndex((other) => isSame(other, place)) === at &&
      !(shown && isSame(shown.place, place))
  )
}

/**
 * Returns the trails, as instance ids, that probably led to the open graph: down
 * through the instances just opened, or else as on an earlier visit.
 */
export function likelyTrails(
  { entries, cursor, shown }: BackForwardList,
  workflow: string | undefined,
  opened: string[] = []
): string[][] {
  const visits = [...entries.slice(0, cursor + 1), ...(shown ? [shown] : [])]
  const [last = [], ...earlier] = visits
    .filter(({ place }) => place.workflow === workflow)
    .map(({ place }) => instancesOf(place))
    .reverse()
  return [[...last, ...opened], opened, ...earlier]
}

const storedSchema = v.object({
  entries: v.array(entrySchema),
  cursor: v.pipe(v.number(), v.integer())
})

/**
 * Keeps the list in sessionStorage, which lives as long as the browser tab's
 * history. `history.state` would not do: only the current entry's can be
 * written, so neither a rename nor the view left by Back could be recorded.
 * Failures are silent, since each entry can still be followed by its address.
 */
export function listStorage(
  name: string,
  storage: () => Storage = () => sessionStorage
): { load(): BackForwardList; save(list: BackForwardList): void } {
  /** Every edit saves the list, which it seldom changes. */
  let saved: string | undefined
  return {
    load() {
      try {
        return v.parse(storedSchema, JSON.parse(storage().getItem(name) ?? ''))
      } catch {
        return { entries: [], cursor: -1 }
      }
    },
    save({ entries, cursor }) {
      try {
        const text = JSON.stringify({ entries, cursor })
        if (text !== saved) storage().setItem(name, text)
        saved = text
      } catch {
        // The storage is full or forbidden.
      }
    }
  }
}
