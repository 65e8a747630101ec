import type { Run, Version } from '@/history/types'

import type { Side } from './comparison'

interface Listing {
  /** Newest first, as are the runs. */
  versions: readonly Version[]
  runs: readonly Run[]
  /** The version that equals the canvas, if one does. */
  currentVersionId?: string
}

/**
 * Returns the latest run with a result for one side of a comparison. For the canvas
 * it looks back past changes of seed and layout, since a run moves the seed on.
 */
export function runOfSide(
  side: Side,
  { versions, runs, currentVersionId }: Listing
): Run | undefined {
  const runOf = (id?: string): Run | undefined =>
    runs.find((run) => run.versionId === id && run.hasThumbnail)
  if (side.kind === 'workflow') return undefined
  if (side.kind === 'version') return runOf(side.version.id)
  const at = versions.findIndex(({ id }) => id === currentVersionId)
  if (at < 0) return undefined
  for (const { id, summary } of versions.slice(at)) {
    const hasRun = runs.some(({ versionId }) => versionId === id)
    if (hasRun || !['seed', 'layout'].includes(summary.scope)) return runOf(id)
  }
  return undefined
}
