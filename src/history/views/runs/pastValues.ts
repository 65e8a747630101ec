import type { NodeValues, Run, Version } from '@/history/types'
import { newestFirst } from '@/history/worker/format/clocks'
import { isSeed } from '@/workflow/graph/widgets'
import type { WidgetValue } from '@/workflow/graph/widgets'
import type { JsonValue } from '@/workflow/types'
import { groupBy, stableText } from '@/workflow/values'

import { currentParts, partsIn, toWidgetValues } from './nodeParts'

export interface PastValue {
  value: JsonValue
  isCurrent: boolean
  /** The time of the newest version with this value, or undefined if none is stored yet. */
  time?: number
  /** Newest first. */
  runs: Run[]
}

export interface WidgetPast {
  name: string
  /** The current value, then the others, newest first. */
  values: PastValue[]
}

interface NodePast {
  current: WidgetValue[]
  stored: readonly NodeValues[]
  /** Newest first. */
  versions: readonly Version[]
  runs: readonly Run[]
}

/** Returns the distinct values of each part of a node that has had more than one. */
export function pastValues(past: NodePast): WidgetPast[] {
  const { current } = past
  const earlier = new Map(
    past.stored.map(({ versionId, values }) => [
      versionId,
      toWidgetValues(values)
    ])
  )
  const stored = new Map(
    [...earlier].map(([id, values]) => [id, partsIn(current, values)])
  )
  const runs = groupBy(past.runs, (run) => run.versionId)

  function valuesOf(name: string, now: JsonValue): PastValue[] {
    const distinct = new Map<string, PastValue>([
      [stableText(now), { value: now, isCurrent: true, runs: [] }]
    ])
    for (const { id, time } of past.versions) {
      const value = stored.get(id)?.get(name)
      if (value === undefined) continue
      const key = stableText(value)
      const entry = distinct.get(key) ?? { value, isCurrent: false, runs: [] }
      entry.time ??= time
      entry.runs.push(...(runs.get(id) ?? []))
      distinct.set(key, entry)
    }
    for (const entry of distinct.values()) entry.runs.sort(newestFirst)
    return [...distinct.values()]
  }

  // Seeds come last. They change with every run, and would bury the values that
  // the user chose.
  const isSeedName = (name: string): boolean =>
    isSeed(
      current,
      current.findIndex((it) => it.name === name)
    )
  return [...currentParts(current, [...earlier.values()])]
    .sort(([a], [b]) => Number(isSeedName(a)) - Number(isSeedName(b)))
    .map(([name, now]) => ({ name, values: valuesOf(name, now) }))
    .filter(({ values }) => values.length > 1)
}
