import type { Run, Version } from '../types'
import { newestFirst } from '../worker/format/clocks'
import type { ListChanges } from '../worker/repository/listings'

export interface HistoryList {
  versions: Version[]
  runs: Run[]
}

export const EMPTY_LIST: HistoryList = { versions: [], runs: [] }

/**
 * Returns the updated list. Unchanged items keep their identity, so Vue does not
 * redraw them.
 */
export function applyListChanges(
  list: HistoryList,
  { isWhole, versions, runs, removed }: ListChanges
): HistoryList {
  const old = isWhole ? EMPTY_LIST : list
  const gone = new Set(removed)
  const stale = new Set([...removed, ...versions.map(({ id }) => id)])
  const newRuns = new Set(runs.map(({ promptId }) => promptId))
  const keptRuns = old.runs.filter(
    ({ promptId, versionId }) => !newRuns.has(promptId) && !gone.has(versionId)
  )
  return {
    versions:
      stale.size === 0
        ? old.versions
        : [
            ...versions,
            ...old.versions.filter(({ id }) => !stale.has(id))
          ].sort(newestFirst),
    runs:
      runs.length === 0 && keptRuns.length === old.runs.length
        ? old.runs
        : [...runs, ...keptRuns].sort(newestFirst)
  }
}
