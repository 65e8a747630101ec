/** Pure functions that read a run's seeds and outputs, and choose a run to compare it with. */
import type { ApiPrompt } from '@/host/runs/runs'
import { isSeed } from '@/workflow/graph/widgets'
import type { JsonValue } from '@/workflow/types'

import type { Run, Thumbnail } from '../types'
import { orderOf } from '../worker/format/clocks'

/** What an input gets, typed in or linked from a primitive node. */
function valueAt(prompt: ApiPrompt, input: unknown): unknown {
  return Array.isArray(input) ? prompt[String(input[0])]?.inputs.value : input
}

/**
 * Returns a run's seeds. They are read from the prompt, because in the workflow a
 * node may be bypassed or hold a placeholder such as -1 for "random".
 */
export function seedsOf(prompt: ApiPrompt): string[] {
  const seeds = Object.values(prompt)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .map(([name, input]) => ({
      name,
      value: valueAt(prompt, input) as JsonValue
    }))
    .filter((input) => isSeed([input], 0))
  return [...new Set(seeds.map(({ value }) => String(value)))]
}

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
      // It may have left out the very branch that is broken.
      !run.partial &&
      isBetter(run)
  )
}
