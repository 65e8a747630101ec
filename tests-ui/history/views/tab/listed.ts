import type { Run, Version } from '@/history/types'

export const noon = new Date(2026, 2, 10, 12).getTime()

export function version(id: string, more = {}): Version {
  const { scope = 'edit', items = [], ...rest } = more
  return {
    id,
    historyId: 'h',
    time: noon,
    cause: 'edit',
    pinned: false,
    beforeReplacement: false,
    hasThumbnail: false,
    summary: { scope, nodes: 3, items, more: 0 },
    ...rest
  }
}

export function run(versionId: string, more: Partial<Run> = {}): Run {
  return {
    promptId: `run of ${versionId}`,
    historyId: 'h',
    versionId,
    time: noon,
    outcome: 'success',
    seeds: [],
    hasThumbnail: false,
    ...more
  }
}

export function runsOf(...runs: Run[]) {
  return new Map(runs.map((it) => [it.versionId, [it]]))
}
