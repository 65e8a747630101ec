/** Turns a history's versions into the rows of its list, and moves through them by key. */
import type { Run, Version } from '@/history/types'
import { startOfDay } from '@/ui/format'

export interface Filters {
  named: boolean
  runs: boolean
  hideLayout: boolean
}

interface NestedRow {
  key: string
  /** The key of the open fold that holds it. */
  parent?: string
  depth: number
}

export interface VersionRow extends NestedRow {
  kind: 'version'
  version: Version
}

/** One row that stands for several versions, and can be opened to show them. */
export interface FoldRow extends NestedRow {
  kind: 'automatic' | 'seeds'
  /** Newest first. */
  versions: Version[]
  isOpen: boolean
}

export interface DayRow {
  kind: 'day'
  key: string
  time: number
}

export type Row = VersionRow | FoldRow | DayRow

export interface Listing {
  /** Newest first. */
  versions: readonly Version[]
  runs: ReadonlyMap<string, Run[]>
  filters: Filters
  /** The versions that a search found, which are never folded. */
  found?: { has(versionId: string): boolean }
  currentId?: string
  /** The keys of the folds that the user opened. */
  opened: ReadonlySet<string>
}

/** Whether the user gave the version a name, a note or a pin. */
function isMarked({ name, note, pinned }: Version): boolean {
  return Boolean(name || note || pinned)
}

function passesFilters(version: Version, listing: Listing): boolean {
  const { filters, runs, found } = listing
  if (found && !found.has(version.id)) return false
  const hasRun = runs.has(version.id)
  if (filters.named || filters.runs) {
    return (filters.named && isMarked(version)) || (filters.runs && hasRun)
  }
  const isOnlyLayout =
    version.summary.scope === 'layout' &&
    !hasRun &&
    !isMarked(version) &&
    !version.beforeLoss
  return !(filters.hideLayout && isOnlyLayout)
}

/** Splits the versions into groups of neighbours that belong together, and visits each. */
function forEachGroup(
  versions: Version[],
  together: (a: Version, b: Version) => boolean,
  visit: (group: Version[], first: Version) => void
): void {
  let start = 0
  versions.forEach((version, index) => {
    const next = versions[index + 1]
    if (next && together(version, next)) return
    visit(versions.slice(start, index + 1), versions[start] ?? version)
    start = index + 1
  })
}

/**
 * Numbers the seed-only versions by series. An edit starts a new series, even
 * if a filter hides it.
 */
function numberSeedSeries(versions: readonly Version[]): Map<Version, number> {
  const series = new Map<Version, number>()
  let edits = 0
  for (const version of versions) {
    const { scope } = version.summary
    if (scope === 'seed') series.set(version, edits)
    else if (scope !== 'layout') edits++
  }
  return series
}

function foldKey(kind: FoldRow['kind'], version: Version): string {
  return `${kind}:${version.id}`
}

export function buildRows(listing: Listing): Row[] {
  const { currentId, opened, found, filters } = listing
  const shown = listing.versions.filter((it) => passesFilters(it, listing))
  const series = numberSeedSeries(listing.versions)
  const rows: Row[] = []
  let day = { start: Infinity, end: Infinity }

  const standsOut = (version: Version): boolean =>
    isMarked(version) ||
    version.beforeReplacement ||
    Boolean(version.beforeLoss || version.original) ||
    version.id === currentId

  function addDay({ id, time }: Version): void {
    if (time >= day.start && time < day.end) return
    const start = startOfDay(time)
    // A day has 23 to 25 hours, so 26 hours after its start is always in the
    // next day.
    day = { start, end: startOfDay(start + 26 * 60 * 60 * 1000) }
    rows.push({ kind: 'day', key: `day:${id}`, time })
  }

  function nestingIn(fold?: FoldRow): Omit<NestedRow, 'key'> {
    return { parent: fold?.key, depth: fold ? fold.depth + 1 : 0 }
  }

  function addVersions(versions: Version[], within?: FoldRow): void {
    const { parent, depth } = nestingIn(within)
    for (const version of versions) {
      addDay(version)
      rows.push({ kind: 'version', key: version.id, version, parent, depth })
    }
  }

  function addFold(
    kind: FoldRow['kind'],
    versions: Version[],
    newest: Version,
    within?: FoldRow
  ): void {
    // The key names the oldest version, so that the fold stays open as newer
    // ones join it.
    const key = foldKey(kind, versions.at(-1) ?? newest)
    const isOpen = opened.has(key)
    const fold = { kind, key, versions, isOpen, ...nestingIn(within) }
    addDay(newest)
    rows.push(fold)
    if (!isOpen) return
    if (kind === 'automatic') addFoldingSeeds(versions, fold)
    else addVersions(versions, fold)
  }

  function addFoldingSeeds(versions: Version[], within?: FoldRow): void {
    const inOneSeries = (a: Version, b: Version): boolean =>
      series.has(a) &&
      series.get(a) === series.get(b) &&
      !standsOut(a) &&
      !standsOut(b)
    forEachGroup(versions, inOneSeries, (group, newest) => {
      if (group.length > 1) addFold('seeds', group, newest, within)
      else addVersions(group, within)
    })
  }

  if (found) addVersions(shown)
  else if (filters.runs) addFoldingSeeds(shown)
  else {
    const newestMarked = shown.findIndex(isMarked)
    const oldestMarked = shown.findLastIndex(isMarked)
    const from = Math.max(newestMarked, 0)
    const to = oldestMarked + 1
    addFoldingSeeds(shown.slice(0, from))
    forEachGroup(
      shown.slice(from, to),
      (a, b) => !standsOut(a) && !standsOut(b),
      (group, newest) => {
        if (group.length > 1) addFold('automatic', group, newest)
        else addVersions(group)
      }
    )
    addFoldingSeeds(shown.slice(to))
  }
  return rows
}

const ROWS_PER_PAGE = 10

/** Returns the index of the row that a key moves to. Day headings are skipped. */
export function moveFrom(
  rows: readonly Row[],
  index: number,
  key: string
): number | undefined {
  const row = rows[index]
  if (key === 'ArrowLeft' && row && row.kind !== 'day' && row.parent) {
    return rows.findIndex((it) => it.key === row.parent)
  }
  const step = new Map([
    ['ArrowDown', 1],
    ['ArrowUp', -1],
    ['PageDown', ROWS_PER_PAGE],
    ['PageUp', -ROWS_PER_PAGE],
    ['End', rows.length],
    ['Home', -rows.length]
  ]).get(key)
  if (step === undefined) return undefined
  // The first row is always a heading, and the last never is.
  const target = Math.max(1, Math.min(index + step, rows.length - 1))
  return rows[target]?.kind === 'day' ? target + Math.sign(step) : target
}
