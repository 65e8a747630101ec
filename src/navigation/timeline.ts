import * as v from 'valibot'

import {
  graphOf,
  instancesOf,
  isSameSpot,
  placeSchema,
  type Place
} from './place'

/** Twice what Chrome and Firefox keep. */
const MAX_ENTRIES = 100

export const entrySchema = v.object({
  /** Also in `history.state`, which ties the entry to the browser's. */
  key: v.string(),
  place: placeSchema,
  /** Set on the entry that a page was opened at: Back from it leaves the page. */
  start: v.optional(v.picklist(['open', 'guarded']))
})

export type Entry = v.InferOutput<typeof entrySchema>
type View = Place['view']

/** Our side of the browser's history. */
export interface Timeline {
  entries: Entry[]
  /** The entry that the browser is on. */
  cursor: number
  /**
   * What the canvas shows, and for which entry. It lags behind the cursor while
   * a tab loads, and differs from its entry if that names a deleted subgraph.
   */
  shown?: { key: string; place: Place }
}

/** The host's own controls, a load such as undo does, or one of our jumps. */
export type Cause = 'canvas' | 'load' | 'jump'

export type TimelineEvent =
  /** The browser is on an entry that it made itself, or that we have lost. */
  | { type: 'adopted'; entry: Entry; isOlder: boolean }
  /** The browser went to an entry of ours. */
  | { type: 'traversed'; key: string }
  /** The canvas has caught up with an entry. */
  | { type: 'shown'; key: string; place: Place }
  /** The canvas is somewhere, perhaps as before. A new entry would get `key`. */
  | { type: 'moved'; key: string; place: Place; cause: Cause }
  | { type: 'viewed'; view: View }
  | { type: 'renamed'; from: string; to: string }
  | { type: 'guarded' }

export function indexOfKey({ entries }: Timeline, key?: string): number {
  return entries.findIndex((entry) => entry.key === key)
}

function append(timeline: Timeline, entry: Entry): Timeline {
  const entries = [...timeline.entries.slice(0, timeline.cursor + 1), entry]
  const kept = entries.slice(-MAX_ENTRIES)
  return { ...timeline, entries: kept, cursor: kept.length - 1 }
}

function update(
  timeline: Timeline,
  key: string | undefined,
  change: (entry: Entry) => Partial<Entry>
): Timeline {
  const entries = timeline.entries.map((entry) =>
    entry.key === key ? { ...entry, ...change(entry) } : entry
  )
  return { ...timeline, entries }
}

function isSameView(a: View, b: View): boolean {
  if (!a || !b) return a === b
  const pixels = Math.hypot(a.x - b.x, a.y - b.y) * a.scale
  return pixels < 1 && Math.abs(a.scale - b.scale) < 0.001
}

/** An entry whose graph is missing stays as it is, since undo may bring it back. */
function show(timeline: Timeline, key: string, place: Place): Timeline {
  const updated = update(timeline, key, (entry) =>
    entry.place.workflow === place.workflow &&
    graphOf(entry.place) === graphOf(place)
      ? { place }
      : {}
  )
  return { ...updated, shown: { key, place } }
}

function move(
  timeline: Timeline,
  { key, place, cause }: Extract<TimelineEvent, { type: 'moved' }>
): Timeline {
  const { shown } = timeline
  if (shown?.place.workflow === place.workflow) {
    const from = shown.place
    if (isSameSpot(from, place)) {
      const isStill =
        from.node?.id === place.node?.id && isSameView(from.view, place.view)
      if (cause !== 'jump' || isStill) return show(timeline, shown.key, place)
    } else if (cause === 'load') {
      // Undo or a restore took away the subgraph that was open.
      const updated = update(timeline, shown.key, () => ({ place }))
      return show(updated, shown.key, place)
    }
  }
  return show(append(timeline, { key, place }), key, place)
}

function rename(timeline: Timeline, from: string, to: string): Timeline {
  const follow = <Holder extends { place: Place }>(holder: Holder): Holder =>
    holder.place.workflow === from
      ? { ...holder, place: { ...holder.place, workflow: to } }
      : holder
  return {
    ...timeline,
    entries: timeline.entries.map(follow),
    shown: timeline.shown && follow(timeline.shown)
  }
}

export function transition(timeline: Timeline, event: TimelineEvent): Timeline {
  const { entries, cursor, shown } = timeline
  switch (event.type) {
    case 'adopted':
      return event.isOlder
        ? { ...timeline, entries: [event.entry, ...entries], cursor: 0 }
        : append(timeline, event.entry)
    case 'traversed':
      return { ...timeline, cursor: indexOfKey(timeline, event.key) }
    case 'shown':
      return show(timeline, event.key, event.place)
    case 'moved':
      return move(timeline, event)
    case 'viewed':
      return shown
        ? show(timeline, shown.key, { ...shown.place, view: event.view })
        : timeline
    case 'renamed':
      return rename(timeline, event.from, event.to)
    case 'guarded':
      return update(
        { ...timeline, entries: entries.slice(0, cursor + 1) },
        entries[cursor]?.key,
        () => ({ start: 'guarded' })
      )
  }
}

/** Whether that many steps from the cursor stay within this page's entries. */
export function canGo({ entries, cursor }: Timeline, steps: number): boolean {
  const low = Math.min(cursor, cursor + steps)
  const high = Math.max(cursor, cursor + steps)
  return (
    low >= 0 &&
    high < entries.length &&
    !entries.slice(low + 1, high + 1).some(({ start }) => start)
  )
}

/**
 * The steps to take when the cursor's workflow cannot be opened: on past its
 * entries, or else back to the entry on the canvas.
 */
export function detour(timeline: Timeline): number {
  const { entries, cursor, shown } = timeline
  const origin = indexOfKey(timeline, shown?.key)
  const direction = origin < 0 ? 0 : Math.sign(cursor - origin)
  if (direction === 0) return 0
  const lost = entries[cursor]?.place.workflow
  for (let steps = direction; canGo(timeline, steps); steps += direction) {
    if (entries[cursor + steps]?.place.workflow !== lost) return steps
  }
  return origin - cursor
}

/** Newest first, each once, without the place on the canvas. */
export function recentPlaces({ entries, cursor, shown }: Timeline): Place[] {
  const behind = entries.slice(0, cursor + 1).reverse()
  const places = [...behind, ...entries.slice(cursor + 1)].map(
    ({ place }) => place
  )
  const isSame = (a: Place, b: Place): boolean =>
    isSameSpot(a, b) && a.node?.id === b.node?.id
  return places.filter(
    (place, at) =>
      places.findIndex((other) => isSame(other, place)) === at &&
      !(shown && isSame(shown.place, place))
  )
}

/**
 * The ways by which a graph of the workflow was probably reached, best first:
 * down through the instances just opened, then as on earlier visits.
 */
export function likelyWays(
  { entries, cursor, shown }: Timeline,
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
