/** Turns a history's versions into the rows of its list. */
import type { Run, Version } from '@/history/types'
import { startOfDay } from '@/ui/format'

export interface Filters {
  named: boolean
  runs: boolean
  hideLayout: boolean
}

interface Placed {
  key: string
  /** The key of the open fold that holds it. */
  parent?: string
  depth: number
}

export interface VersionRow extends Placed {
  kind: 'version'
  version: Version
}

export interface FoldRow extends Placed {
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

/** The user chose to keep it. */
function isMarked({ name, note, pinned }: Version): boolean {
  return Boolean(name || note || pinned)
}

function passes(version: Version, listing: Listing): boolean {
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

/** Calls back with each longest stretch of neighbours that belong together. */
function eachStretch(
  versions: Version[],
  together: (a: Version, b: Version) => boolean,
  visit: (stretch: Version[], first: Version) => void
): void {
  let start = 0
  versions.forEach((version, index) => {
    const next = versions[index + 1]
    if (next && together(version, next)) return
    visit(versions.slice(start, index + 1), versions[start] ?? version)
    start = index + 1
  })
}

/** Seed-only versions share a number until an edit, even a hidden one, parts them. */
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
  const shown = listing.versions.filter((it) => passes(it, listing))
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
    // A day has 23 to 25 hours.
    day = { start, end: startOfDay(start + 26 * 60 * 60 * 1000) }
    rows.push({ kind: 'day', key: `day:${id}`, time })
  }

  function placeIn(fold?: FoldRow): Omit<Placed, 'key'> {
    return { parent: fold?.key, depth: fold ? fold.depth + 1 : 0 }
  }

  function addVersions(versions: Version[], within?: FoldRow): void {
    const { parent, depth } = placeIn(within)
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
    // Keyed by its oldest, so that it stays open as versions join at the top.
    const key = foldKey(kind, versions.at(-1) ?? newest)
    const isOpen = opened.has(key)
    const fold = { kind, key, versions, isOpen, ...placeIn(within) }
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
    eachStretch(versions, inOneSeries, (stretch, newest) => {
      if (stretch.length > 1) addFold('seeds', stretch, newest, within)
      else addVersions(stretch, within)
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
    eachStretch(
      shown.slice(from, to),
      (a, b) => !standsOut(a) && !standsOut(b),
      (stretch, newest) => {
        if (stretch.length > 1) addFold('automatic', stretch, newest)
        else addVersions(stretch)
      }
    )
    addFoldingSeeds(shown.slice(to))
  }
  return rows
}
