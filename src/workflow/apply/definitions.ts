import { isDefinitionChange } from '../change'
import type { Change } from '../change'
import { graphModel } from '../graph/model'
import type { GraphId } from '../graph/walk'
import type { Draft } from './draft'

/** Adds definitions. Skips and returns those that use a subgraph which would be missing. */
export function addDefinitions(draft: Draft, changes: Change[]): Change[] {
  const { definitions, graphs } = draft
  const additions = changes
    .filter(isDefinitionChange)
    .filter(({ after }) => after)
  const pending = new Map(additions.map((change) => [change.graph, change]))
  for (let size = Infinity; pending.size < size;) {
    size = pending.size
    for (const [id, { nested }] of pending) {
      if (nested.some((one) => !definitions.has(one) && !pending.has(one)))
        pending.delete(id)
    }
  }
  const added = [...pending.values()].flatMap(({ after }) =>
    after && !definitions.has(after.id) ? after : []
  )
  for (const subgraph of added) definitions.set(subgraph.id, subgraph)
  for (const subgraph of added) {
    graphs.set(
      subgraph.id,
      graphModel(subgraph, definitions, () => undefined)
    )
  }
  return additions.filter(({ graph }) => !pending.has(graph))
}

/** Removes definitions. Skips and returns those that a remaining graph still uses. */
export function removeDefinitions(draft: Draft, changes: Change[]): Change[] {
  const removals = changes.filter(({ kind }) => kind === 'subgraph-removed')
  const removable = new Set<GraphId>(removals.map(({ graph }) => graph))
  const kept = [...draft.graphs.keys()].filter((id) => !removable.has(id))
  for (const id of kept) {
    for (const { json } of draft.graphs.get(id)?.nodes.values() ?? []) {
      if (removable.delete(json.type)) kept.push(json.type)
    }
  }
  for (const id of removable) {
    draft.graphs.delete(id)
    draft.definitions.delete(id ?? '')
  }
  return removals.filter(({ graph }) => !removable.has(graph))
}
