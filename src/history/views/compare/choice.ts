/** Works out which changes must be chosen together. */
import { isDefinitionChange, isNodeChange } from '@/workflow/change'
import type { Change } from '@/workflow/change'
import { withDependencies } from '@/workflow/diff/dependencies'

/** Returns the changes that require one of `ids`. */
function requiring(ids: string[], all: Change[]): Change[] {
  const needed = new Set(ids)
  return all.filter(({ requires }) => requires.some((id) => needed.has(id)))
}

const idsOf = (changes: Change[]): string[] => changes.map(({ id }) => id)

/**
 * Returns the changes with all that must go with them: their dependencies, the
 * instances of a definition that they add, and the links of a node that they
 * add. Without those, the addition would be of no use.
 */
export function takenWith(ids: Iterable<string>, all: Change[]): Change[] {
  const wanted = new Set(ids)
  const chosen = all.filter(({ id }) => wanted.has(id))
  const isAddition = (change: Change): boolean => change.before === undefined
  const definitions = chosen.filter(isDefinitionChange).filter(isAddition)
  chosen.push(...requiring(idsOf(definitions), all).filter(isNodeChange))
  const nodes = chosen.filter(isNodeChange).filter(isAddition)
  const links = requiring(idsOf(nodes), all).filter(
    ({ kind }) => kind === 'link'
  )
  return withDependencies([...chosen, ...links], all)
}

/**
 * Returns the chosen ids after a click on one. Ticking adds what must go with
 * the change, and unticking drops what requires it.
 */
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
    dropped = idsOf(requiring(dropped, all)).filter((one) => kept.has(one))
  }
  return kept
}
