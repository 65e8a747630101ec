/**
 * Incidental changes are those that the user did not make: what nodes show of a
 * run's results, and what packs do as they load. A version lists those that were
 * seen on a canvas which showed it, as hashes, so that they are known again
 * after a reload.
 */
import { applyChanges } from '@/workflow/apply/applyChanges'
import { alteredPart } from '@/workflow/change'
import type { Change } from '@/workflow/change'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import type { WorkflowWithWidgetNames } from '@/workflow/types'
import { stableText } from '@/workflow/values'

import { digest } from './codec'
import type { Incidental } from './entries'

const DIGITS = 8

/** How many of a field's results a version keeps, and how many the next one takes over. */
const KEPT_RESULTS = 16
const INHERITED_RESULTS = 3
const KEPT_LOAD_CHANGES = 500

function fieldHash({ id }: Change): string {
  return digest(id, DIGITS)
}

function sideHash(change: Change, side: 'before' | 'after'): string {
  return digest(stableText(alteredPart(change, side)), DIGITS)
}

function changeHash(change: Change): string {
  const sides = sideHash(change, 'before') + sideHash(change, 'after')
  return digest(change.id + sides, DIGITS)
}

/** Keeps the first, which the version itself may hold, and the latest. */
function capped(results: string[], limit: number): string[] {
  const [first, ...rest] = new Set(results)
  return first ? [first, ...rest.slice(1 - limit)] : []
}

export function isShownResult(
  { shown }: Incidental,
  change: Change,
  side: 'before' | 'after'
): boolean {
  return shown?.[fieldHash(change)]?.includes(sideHash(change, side)) ?? false
}

/** Like `isShownResult`, for a value whose widget is not known by name. */
export function isAnyResult(
  { shown = {} }: Incidental,
  change: Change,
  side: 'before' | 'after'
): boolean {
  return (
    change.kind === 'value' &&
    /^#\d+$/.test(change.field ?? '') &&
    Object.values(shown).flat().includes(sideHash(change, side))
  )
}

export function isIncidental(known: Incidental, change: Change): boolean {
  return (
    isShownResult(known, change, 'after') ||
    (known.loaded?.includes(changeHash(change)) ?? false)
  )
}

export function withResults(known: Incidental, changes: Change[]): Incidental {
  const shown = { ...known.shown }
  for (const change of changes) {
    const field = fieldHash(change)
    const results = [...(shown[field] ?? []), sideHash(change, 'after')]
    shown[field] = capped(results, KEPT_RESULTS)
  }
  return { ...known, shown }
}

export function withLoadChanges(
  known: Incidental,
  changes: Change[]
): Incidental {
  if (changes.length === 0) return known
  const loaded = new Set([...(known.loaded ?? []), ...changes.map(changeHash)])
  return { ...known, loaded: [...loaded].slice(-KEPT_LOAD_CHANGES) }
}

/**
 * What the next version takes over, given its changes. A field that the user has
 * edited shows a result no longer, so typing an earlier one there is an edit too.
 */
export function inherited(known: Incidental, changes: Change[]): Incidental {
  if (!known.shown) return {}
  const shown = new Map(Object.entries(known.shown))
  for (const change of changes) {
    const field = fieldHash(change)
    if (!isShownResult(known, change, 'after')) shown.delete(field)
    else
      shown.set(field, [sideHash(change, 'after'), ...(shown.get(field) ?? [])])
  }
  const kept = [...shown].map(([field, results]) => [
    field,
    capped(results, INHERITED_RESULTS)
  ])
  return kept.length > 0 ? { shown: Object.fromEntries(kept) } : {}
}

/**
 * Returns `older` with the incidental changes that `newer` has, so that only the
 * user's are left between the two.
 */
export function withIncidentalOf(
  older: WorkflowWithWidgetNames,
  newer: WorkflowWithWidgetNames,
  known: Incidental
): WorkflowWithWidgetNames {
  if (!known.shown && !known.loaded) return older
  const changes = diffWorkflows(older, newer).filter((change) =>
    isIncidental(known, change)
  )
  return changes.length > 0 ? applyChanges(older, changes).result : older
}
