import type { Change } from '@/workflow/change'
import { mayAffectRun } from '@/workflow/change'
import { nodeKey } from '@/workflow/graph/walk'
import { groupBy } from '@/workflow/values'

export type SectionKind = 'upstream' | 'other' | 'changes' | 'layout'

export interface Section {
  kind: SectionKind
  /** The changes, with those of the same node or graph next to each other. */
  changes: Change[]
}

/** Returns the key of the node that a change belongs to, or else of its graph. */
export function subjectKey({ graph, node }: Change): string {
  return nodeKey(graph, node ?? '')
}

/**
 * Sorts changes into the list's sections, with layout last. `upstream` holds
 * the keys of the nodes that feed a failed node. Their changes come first, the
 * nearest at the top.
 */
export function sectionsOf(
  changes: Change[],
  upstream: string[] = []
): Section[] {
  const distances = new Map(upstream.map((key, index) => [key, index]))
  const distance = (change: Change): number =>
    distances.get(subjectKey(change)) ?? -1
  const byKind = groupBy(changes, (change): SectionKind => {
    if (change.layout) return 'layout'
    if (upstream.length === 0) return 'changes'
    return distance(change) >= 0 && mayAffectRun(change) ? 'upstream' : 'other'
  })
  byKind.get('upstream')?.sort((a, b) => distance(a) - distance(b))
  return (['upstream', 'other', 'changes', 'layout'] as const).flatMap(
    (kind) => {
      const ofKind = byKind.get(kind)
      if (!ofKind) return []
      return { kind, changes: [...groupBy(ofKind, subjectKey).values()].flat() }
    }
  )
}
