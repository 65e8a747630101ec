import { isDefinitionChange, isNodeChange } from '@/workflow/change'
import type { Change } from '@/workflow/change'
import { withDependencies } from '@/workflow/diff/dependencies'

/** The changes that need one of `ids`. */
function needing(ids: string[], all: Change[]): Change[] {
  const needed = new Set(ids)
  return all.filter(({ requires }) => requires.some((id) => needed.has(id)))
}

const idsOf = (changes: Change[]): string[] => changes.map(({ id }) => id)

/**
 * All that goes with the changes: what they depend on, a returning definition's
 * instances and a returning node's links, without which it would be of no use.
 */
export function takenWith(ids: Iterable<string>, all: Change[]): Change[] {
  const wanted = new Set(ids)
  const chosen = all.filter(({ id }) => wanted.has(id))
  const returning = (change: Change): boolean => change.before === undefined
  const definitions = chosen.filter(isDefinitionChange).filter(returning)
  chosen.push(...needing(idsOf(definitions), all).filter(isNodeChange))
  const nodes = chosen.filter(isNodeChange).filter(returning)
  const links = needing(idsOf(nodes), all).filter(({ kind }) => kind === 'link')
  return withDependencies([...chosen, ...links], all)
}

/** Ticking takes along what goes with a change; unticking drops what needs it. */
export function toggled(
  chosen: ReadonlySet<string>,
  id: string,
  all: Change[]
): Set<string> {
  if (!chosen.has(id))
    return new Set([...chosen, ...idsOf(takenWith([id], all))])
  const kept = new Set(chosen)
  for (let dropped = [id]; dropped.length > 0;) {
    for (const one of dropped) kept.delete(one)
    dropped = idsOf(needing(dropped, all)).filter((one) => kept.has(one))
  }
  return kept
}
