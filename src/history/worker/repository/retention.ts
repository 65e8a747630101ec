/** Pure functions that choose which versions the limits on count and age remove. */
import { confirmedNow, DAY, plausibleTimes } from '../format/clocks'
import type { VersionEntry } from '../format/entries'
import { isLabelled } from '../format/merge'

export interface Limits {
  maxVersions: number
  /** 0 is no limit. */
  maxAgeDays: number
}

interface Context extends Limits {
  now: number
  /** When the install's other histories were last used. */
  timesOfUse: number[]
  /** Versions that a tab set refers to, and that of the last good run. */
  held: Set<string>
  /** Versions that have been run. */
  ran: Set<string>
}

/** The least number of seed-only runs to keep. Each takes only a few hundred bytes. */
const MIN_SEED_RUNS = 1000

/** The limits for originals, to which the user's limits do not apply. */
const ORIGINAL_DAYS = 30
const MIN_ORIGINALS = 3

/** The weight of a layout-only version, which makes it go before a comparable edit. */
const LAYOUT_WORTH = 0.25

/** Whether a version is exempt from the limits. `held` has the versions in tab sets. */
export function isKept(version: VersionEntry, held: Set<string>): boolean {
  return (
    isLabelled(version) ||
    held.has(version.id) ||
    version.imported === true ||
    version.cause === 'manual'
  )
}

/**
 * Returns the versions to remove so that `limit` remain. The newer half all stay.
 * Of the rest, those go that leave the smallest gap for their age, so spacing
 * grows with age.
 */
function thin(
  versions: VersionEntry[],
  limit: number,
  now: number
): VersionEntry[] {
  const times = plausibleTimes(versions, now)
  const left = versions.map((entry, index) => ({
    entry,
    time: times[index] ?? 0
  }))
  const newest = times[0] ?? 0
  const worth = (index: number): number => {
    const [newer, version, older] = [
      left[index - 1],
      left[index],
      left[index + 1]
    ]
    if (!newer || !version || !older) return Infinity
    const share = (newer.time - older.time) / (newest - version.time + 1)
    return version.entry.summary.scope === 'layout'
      ? share * LAYOUT_WORTH
      : share
  }
  const removed: VersionEntry[] = []
  while (left.length > limit) {
    let least = Math.ceil(limit / 2)
    let leastWorth = Infinity
    for (let index = least; index < left.length; index++) {
      const value = worth(index)
      if (value <= leastWorth) [least, leastWorth] = [index, value]
    }
    removed.push(...left.splice(least, 1).map(({ entry }) => entry))
  }
  return removed
}

/**
 * The versions that the age limit removes. Each ages from the moment at which
 * the next took its place, so one wrong time expires nothing, and the newest stays.
 */
function tooOld(
  versions: VersionEntry[],
  { maxAgeDays, now, timesOfUse }: Context
): Set<VersionEntry> {
  if (maxAgeDays === 0) return new Set()
  const times = plausibleTimes(versions, now)
  const limit = confirmedNow([...times, ...timesOfUse], now) - maxAgeDays * DAY
  const isOld = (index: number): boolean =>
    Math.max(times[index] ?? now, versions[index]?.time ?? now) < limit
  return new Set(
    versions.filter((_, index) => isOld(index) && isOld(index - 1))
  )
}

/**
 * Returns the originals to remove from a list that is newest first. Each one's age
 * counts from when the next was made, since its file had been overwritten by then.
 */
export function originalsToThin(
  originals: VersionEntry[],
  versions: VersionEntry[],
  context: Context
): VersionEntry[] {
  const old = tooOld(originals, {
    ...context,
    maxAgeDays: ORIGINAL_DAYS,
    timesOfUse: plausibleTimes(versions, context.now)
  })
  return originals
    .slice(MIN_ORIGINALS)
    .filter((entry) => old.has(entry) && !isKept(entry, context.held))
}

/** Returns the versions that exceed the user's limits. `versions` is newest first. */
export function versionsToThin(
  versions: VersionEntry[],
  context: Context
): VersionEntry[] {
  const { maxVersions, now, held, ran } = context
  const old = tooOld(versions, context)
  const expired: VersionEntry[] = []
  const edits: VersionEntry[] = []
  // Seeds change with every run, so they are counted apart from the edits.
  const seedRuns: VersionEntry[] = []
  const seedEdits: VersionEntry[] = []
  for (const version of versions) {
    if (isKept(version, held)) continue
    if (old.has(version)) expired.push(version)
    else if (version.summary.scope !== 'seed') edits.push(version)
    else (ran.has(version.id) ? seedRuns : seedEdits).push(version)
  }
  return [
    ...expired,
    ...thin(edits, maxVersions, now),
    ...thin(seedEdits, maxVersions, now),
    ...seedRuns.slice(Math.max(maxVersions, MIN_SEED_RUNS))
  ]
}
