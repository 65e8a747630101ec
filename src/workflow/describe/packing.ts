import type { Change } from '../change'
import { nodesOf } from '../graph/walk'

interface Packing {
  /** The number of nodes that went into the subgraph. */
  packed: number
  /** The adding of its instance, and the removal of those nodes around it. */
  implied: Set<Change>
}

/** Recognizes "Convert to subgraph", which otherwise reads as a deletion. */
export function findPacking(changes: Change[]): Packing | undefined {
  const [definition, ...others] = changes.flatMap((change) =>
    change.kind === 'subgraph-added' ? (change.after ?? []) : []
  )
  if (!definition || others.length > 0) return undefined
  const instance = changes.find(
    ({ kind, nodeType }) => kind === 'node-added' && nodeType === definition.id
  )
  if (!instance) return undefined

  const inside = new Set(
    nodesOf(definition).map(({ id, type }) => `${id}/${type}`)
  )
  const moved = changes.filter(
    ({ kind, graph, node, nodeType }) =>
      kind === 'node-removed' &&
      graph === instance.graph &&
      inside.has(`${node}/${nodeType}`)
  )
  return { packed: moved.length, implied: new Set([instance, ...moved]) }
}
