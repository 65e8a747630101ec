import { isDefinitionChange } from '../change'
import type { Change } from '../change'
import { graphModel } from '../model/model'
import type { GraphId } from '../walk'
import type { Draft } from './draft'

/** A definition comes only together with those that it has instances of. */
export function addDefinitions(draft: Draft, changes: Change[]): Change[] {
  const { definitions, graphs } = draft
  const additions = changes
    .filter(isDefinitionChange)
    .filter(({ after }) => after)
  const coming = new Map(additions.map((change) => [change.graph, change]))
  for (let size = Infinity; coming.size < size;) {
    size = coming.size
    for (const [id, { nested }] of coming) {
      if (nested.some((one) => !definitions.has(one) && !coming.has(one)))
        coming.delete(id)
    }
  }
  const added = [...coming.values()].flatMap(({ after }) =>
    after && !definitions.has(after.id) ? after : []
  )
  for (const subgraph of added) definitions.set(subgraph.id, subgraph)
  for (const subgraph of added) {
    graphs.set(
      subgraph.id,
      graphModel(subgraph, definitions, () => undefined)
    )
  }
  return additions.filter(({ graph }) => !coming.has(graph))
}

/** A definition stays for as long as a graph that stays has an instance of it. */
export function removeDefinitions(draft: Draft, changes: Change[]): Change[] {
  const removals = changes.filter(({ kind }) => kind === 'subgraph-removed')
  const leaving = new Set<GraphId>(removals.map(({ graph }) => graph))
  const staying = [...draft.graphs.keys()].filter((id) => !leaving.has(id))
  for (const id of staying) {
    for (const { json } of draft.graphs.get(id)?.nodes.values() ?? []) {
      if (leaving.delete(json.type)) staying.push(json.type)
    }
  }
  for (const id of leaving) {
    draft.graphs.delete(id)
    draft.definitions.delete(id ?? '')
  }
  return removals.filter(({ graph }) => !leaving.has(graph))
}
