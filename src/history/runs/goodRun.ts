import type { Run } from '../types'
import { orderOf } from '../worker/format/clocks'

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
      // It may have left out the very branch that is broken.
      !run.partial &&
      isBetter(run)
  )
}
