/**
 * Decides which runs keep what went through their wires. Every seed gives other
 * values, so keeping them all would outweigh the versions.
 */
import type { Run } from '../types'
import { lastGoodRun } from './runDetails'

const LATEST_RUNS = 4
const LATEST_FAILURES = 4

export function hasValues({ attachments }: Run): boolean {
  return attachments?.values !== undefined
}

/**
 * Returns the runs whose values can go. The latest runs and failures keep theirs,
 * as do the good runs that a failure is, or will be, compared with. `runs` are
 * newest first.
 */
export function runsWithSpareValues(runs: readonly Run[]): Run[] {
  const described = runs.filter(hasValues)
  const failures = described
    .filter(({ outcome }) => outcome === 'error')
    .slice(0, LATEST_FAILURES)
  const kept = new Set([
    ...described.slice(0, LATEST_RUNS),
    ...failures.flatMap((failure) => [failure, lastGoodRun(runs, failure)]),
    runs.find(({ outcome, partial }) => outcome === 'success' && !partial)
  ])
  return described.filter((run) => !kept.has(run))
}
