import type { VersionEntry } from './entries'
import { isLabelled } from './merge'

export interface Limits {
  maxVersions: number
  /** 0 is no limit. */
  maxAgeDays: number
}

interface Context extends Limits {
  now: number
  /** Versions that a tab set refers to. */
  held: Set<string>
  /** Versions that have been run. */
  ran: Set<string>
}

const DAY = 86_400_000

/** A seed's version takes a few hundred bytes, and is worth finding again. */
const MIN_SEED_RUNS = 1000

/** Of two versions as close to their neighbours, the layout change goes first. */
const LAYOUT_WORTH = 0.25

export function isKept(version: VersionEntry, held: Set<string>): boolean {
  return (
    isLabelled(version) ||
    held.has(version.id) ||
    version.imported === true ||
    version.cause === 'manual'
  )
}

/**
 * Keeps the newer half whole. From the rest it takes those whose loss leaves
 * the smallest gap for their age, so that spacing grows with age.
 */
function thin(versions: VersionEntry[], limit: number): VersionEntry[] {
  const left = [...versions]
  const newest = versions[0]?.time ?? 0
  const worth = (index: number): number => {
    const [newer, version, older] = [
      left[index - 1],
      left[index],
      left[index + 1]
    ]
    if (!newer || !version || !older) return Infinity
    const share = (newer.time - older.time) / (newest - version.time + 1)
    return version.summary.scope === 'layout' ? share * LAYOUT_WORTH : share
  }
  const removed: VersionEntry[] = []
  while (left.length > limit) {
    let least = Math.ceil(limit / 2)
    let leastWorth = Infinity
    for (let index = least; index < left.length; index++) {
      const value = worth(index)
      if (value <= leastWorth) [least, leastWorth] = [index, value]
    }
    removed.push(...left.splice(least, 1))
  }
  return removed
}

/** `versions` is newest first. */
export function versionsToRemove(
  versions: VersionEntry[],
  { maxVersions, maxAgeDays, now, held, ran }: Context
): VersionEntry[] {
  const expired: VersionEntry[] = []
  const edits: VersionEntry[] = []
  // Seeds change with every run, so they are counted apart from the edits.
  const seedRuns: VersionEntry[] = []
  const seedEdits: VersionEntry[] = []
  for (const version of versions) {
    if (isKept(version, held)) continue
    const isOld = maxAgeDays > 0 && now - version.time > maxAgeDays * DAY
    if (isOld && version !== versions[0]) expired.push(version)
    else if (version.summary.scope !== 'seed') edits.push(version)
    else (ran.has(version.id) ? seedRuns : seedEdits).push(version)
  }
  return [
    ...expired,
    ...thin(edits, maxVersions),
    ...thin(seedEdits, maxVersions),
    ...seedRuns.slice(Math.max(maxVersions, MIN_SEED_RUNS))
  ]
}
