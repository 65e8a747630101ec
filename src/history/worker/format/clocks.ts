/**
 * Orders and ages versions on machines whose clocks may be wrong. A version keeps
 * its browser's time for display, but order and expiry never rely on that time
 * alone.
 */

const HOUR = 3_600_000
export const DAY = 24 * HOUR

/** One moment by the browser's clock and, if it has answered, by the server's. */
export interface Moment {
  time: number
  serverTime?: number
}

/** A version or a run. Without an `order`, its time is its order. */
export interface Ordered {
  time: number
  order?: number
}

export function orderOf({ order, time }: Ordered): number {
  return order ?? time
}

/** The id breaks a tie, so that every page shows the same order. */
export function newestFirst(
  a: Ordered & { id?: string },
  b: Ordered & { id?: string }
): number {
  return orderOf(b) - orderOf(a) || ((a.id ?? '') < (b.id ?? '') ? 1 : -1)
}

/** The browser's time, unless the server's is more than an hour earlier. */
export function earlierTime({ time, serverTime = time }: Moment): number {
  return serverTime < time - HOUR ? serverTime : time
}

/** The server's time as a field to store, if it is more than an hour later. */
export function laterServerTime({
  time,
  serverTime = time
}: Moment): Pick<Moment, 'serverTime'> {
  return serverTime > time + HOUR ? { serverTime } : {}
}

/** Returns a `time` and `order` that sort after all of `earlier`, whatever their times. */
export function placeAfter(earlier: Ordered[], moment: Moment): Ordered {
  const order = earlier.reduce(
    (latest, it) => Math.max(latest, orderOf(it) + 1),
    earlierTime(moment)
  )
  return { time: moment.time, ...(order !== moment.time && { order }) }
}

/**
 * Returns the versions from before `time`, newest first, for a capture that is
 * recorded late. A time in the future came from a wrong clock, so such a version
 * counts as earlier.
 */
export function versionsBefore<Version extends Ordered>(
  versions: Version[],
  time: number,
  now: number
): Version[] {
  const first = versions.findIndex((it) => it.time <= time || it.time > now)
  return first < 0 ? [] : versions.slice(first)
}

/**
 * Returns a corrected time for each version, newest first. It is the latest time
 * known for that version or any older one, ignoring times in the future.
 */
export function plausibleTimes(
  versions: (Moment & Ordered)[],
  now: number
): number[] {
  let latest = 0
  return versions
    .toReversed()
    .map(({ time, serverTime = time, order = time }) => {
      const past = [time, serverTime, order].filter((it) => it <= now + HOUR)
      return (latest = Math.max(latest, ...past))
    })
    .reverse()
}

/**
 * The moment from which ages are counted: the last use that lies a day or more
 * back. A clock that has just jumped ahead therefore makes nothing older.
 */
export function confirmedNow(timesOfUse: number[], now: number): number {
  return timesOfUse
    .filter((time) => time <= now - DAY)
    .reduce((latest, time) => Math.max(latest, time), 0)
}
