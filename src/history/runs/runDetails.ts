/** Pure functions that read a run's outputs, and choose a run to compare it with. */
import type { Run, Thumbnail } from '../types'
import { orderOf } from '../worker/format/clocks'

interface SnapshotReport {
  name: string
  thumbnail?: Thumbnail
}

/** Reads what `backtrail/snapshot_node.py` reports: `[name, JPEG in base64]`. */
export function snapshotReport(
  output: Record<string, unknown>
): SnapshotReport | undefined {
  const reports = output.backtrail_snapshot
  // A node that is fed a list reports once for each item.
  const first: unknown = Array.isArray(reports) ? reports[0] : undefined
  if (!Array.isArray(first)) return undefined
  const [name, jpeg]: unknown[] = first
  return {
    name: typeof name === 'string' ? name.trim() : '',
    thumbnail:
      typeof jpeg === 'string' ? `data:image/jpeg;base64,${jpeg}` : undefined
  }
}

/**
 * The run to compare a bad one with: for a failure the last success, and for a
 * success the last one with fewer findings. `runs` are newest first.
 */
export function lastGoodRun(runs: readonly Run[], bad: Run): Run | undefined {
  const isBetter = ({ findings = 0 }: Run): boolean =>
    bad.outcome === 'error' || findings < (bad.findings ?? 0)
  return runs.find(
    (run) =>
      orderOf(run) < orderOf(bad) &&
      run.outcome === 'success' &&
      // A partial run may have left out the broken branch.
      !run.partial &&
      isBetter(run)
  )
}
