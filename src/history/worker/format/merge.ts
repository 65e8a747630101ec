/** How two copies of an entry become one, whichever arrives first. */
import type { Cause } from '@/history/types'
import { stableText } from '@/workflow/values'

import { digest } from './codec'
import type {
  Entry,
  GoneEntry,
  HistoryEntry,
  Labels,
  VersionEntry
} from './entries'

/**
 * The causes from weakest to strongest. A version captured twice keeps the
 * stronger one.
 */
const CAUSE_ORDER: Cause[] = [
  'edit',
  'before-restore',
  'run',
  'load',
  'save',
  'import',
  'node',
  'manual'
]

function strongerCause(a: Cause, b: Cause): Cause {
  return CAUSE_ORDER.indexOf(a) > CAUSE_ORDER.indexOf(b) ? a : b
}

/** The version after a later capture of the same state. */
export function withCause(version: VersionEntry, cause: Cause): VersionEntry {
  if (cause === 'load' || cause === 'edit') return version
  return { ...version, cause: strongerCause(version.cause, cause) }
}

/**
 * Returns a stamp that is later than `previous`, even if this machine's clock is
 * behind.
 */
export function stampAfter(previous: number | undefined, now: number): number {
  return Math.max(now, (previous ?? 0) + 1)
}

function later<T>(a: T, b: T, stampOf: (value: T) => number): T {
  if (stampOf(a) !== stampOf(b)) return stampOf(a) > stampOf(b) ? a : b
  return stableText(a) >= stableText(b) ? a : b
}

function mergeLabels(a?: Labels, b?: Labels): Labels | undefined {
  if (!a || !b) return a ?? b
  const merged: Record<string, [number, unknown]> = { ...a }
  for (const [name, label] of Object.entries(b)) {
    merged[name] = later(merged[name] ?? label, label, ([stamp]) => stamp)
  }
  return merged
}

export function isLabelled({ labels }: { labels?: Labels }): boolean {
  return Object.values(labels ?? {}).some(([, value]) => value)
}

/**
 * Whether a version is shown in the list. An original is shown only once it has a
 * label.
 */
export function isListed(version: VersionEntry): boolean {
  return version.original === undefined || isLabelled(version)
}

export function withLabels(
  version: VersionEntry,
  values: { [Name in keyof Labels]?: NonNullable<Labels[Name]>[1] },
  now: number
): VersionEntry {
  const labels: Record<string, [number, unknown]> = { ...version.labels }
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) continue
    labels[name] = [stampAfter(labels[name]?.[0], now), value]
  }
  return Object.keys(labels).length > 0 ? { ...version, labels } : version
}

/**
 * Returns the tombstone of a version that retention removes. It keeps the cleared
 * labels, so that an old copy with a name cannot revive the version.
 */
export function thinned({ id, labels }: VersionEntry | GoneEntry): GoneEntry {
  return { kind: 'thinned', id, ...(labels && { labels }) }
}

function mergeVersions(
  a: VersionEntry | GoneEntry,
  b: VersionEntry | GoneEntry
): Entry {
  if (a.kind === 'deleted') return a
  if (b.kind === 'deleted') return b
  const labels = mergeLabels(a.labels, b.labels)
  if (a.kind === 'version' && b.kind === 'version') {
    const cause = strongerCause(a.cause, b.cause)
    const incidental =
      a.incidental && b.incidental
        ? later(a.incidental, b.incidental, ([stamp]) => stamp)
        : (a.incidental ?? b.incidental)
    return {
      ...(a.base <= b.base ? a : b),
      cause,
      ...(labels && { labels }),
      ...(incidental && { incidental })
    }
  }
  // A version that another machine has named, noted or pinned survives thinning.
  const survivor = { ...(a.kind === 'version' ? a : b), labels }
  return isLabelled(survivor) ? survivor : thinned(survivor)
}

function mergeHistories(a: HistoryEntry, b: HistoryEntry): HistoryEntry {
  const [{ unsaved: markA, ...restA }, { unsaved: markB, ...restB }] = [a, b]
  const unsaved =
    markA && markB
      ? later(markA, markB, ({ stamp }) => stamp)
      : (markA ?? markB)
  const entry = later(restA, restB, ({ stamp }) => stamp)
  return unsaved ? { ...entry, unsaved } : entry
}

export function merge(a: Entry, b: Entry): Entry {
  if (a.kind === 'history' && b.kind === 'history') return mergeHistories(a, b)
  if ('stamp' in a && 'stamp' in b) return later(a, b, ({ stamp }) => stamp)
  if ('stamp' in a || 'stamp' in b) return a
  return mergeVersions(a, b)
}

const fingerprints = new WeakMap<Entry, string>()

/** Returns a short hash of an entry, whose first letter is that of the entry's kind. */
export function fingerprint(entry: Entry): string {
  let known = fingerprints.get(entry)
  if (!known) {
    known = entry.kind.charAt(0).toUpperCase() + digest(stableText(entry), 8)
    fingerprints.set(entry, known)
  }
  return known
}

export function isVersionFingerprint(fingerprint: string): boolean {
  return fingerprint.startsWith('V')
}
