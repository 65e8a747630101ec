/** Finds, for the nodes of one workflow, their counterparts in another. */
import type { SubgraphJson, WorkflowJson } from './types'
import { groupBy } from './values'
import { allNodes, definitionsOf } from './walk'
import type { GraphId, NodeEntry } from './walk'

export interface Matching {
  pairs: [source: NodeEntry, target: NodeEntry][]
  /** Source nodes without a counterpart, or with several equally good ones. */
  unmatched: { source: NodeEntry; ambiguous: boolean }[]
}

/** An item with what it is known by, strongest first. */
interface Candidate<T> {
  item: T
  keys: string[]
}

/** Each pass pairs the items, of those left, that are alone with a key on both sides. */
function pairUp<T>(sources: Candidate<T>[], targets: Candidate<T>[]): [T, T][] {
  const [left, right] = [new Set(sources), new Set(targets)]
  const pairs: [T, T][] = []
  for (const pass of sources[0]?.keys.keys() ?? []) {
    const byKey = ({ keys }: Candidate<T>): string | undefined => keys[pass]
    const rivals = groupBy(right, byKey)
    for (const [key, [source, otherSource]] of groupBy(left, byKey)) {
      const [target, otherTarget] = rivals.get(key) ?? []
      if (!source || !target || otherSource || otherTarget) continue
      pairs.push([source.item, target.item])
      left.delete(source)
      right.delete(target)
    }
  }
  return pairs
}

function keyOf(...parts: unknown[]): string {
  return JSON.stringify(parts.map(String))
}

/** Pasting a subgraph gives it a new id, so its name and instances count too. */
function describeDefinitions(
  workflow: WorkflowJson
): Candidate<SubgraphJson>[] {
  const nodesByType = groupBy(allNodes(workflow), ({ node }) => node.type)
  return [...definitionsOf(workflow).values()].map((item) => ({
    item,
    keys: [
      keyOf(item.id),
      keyOf(
        item.name,
        nodesByType
          .get(item.id)
          ?.map(({ node }) => node.id)
          .sort()
      ),
      keyOf(item.name)
    ]
  }))
}

/** `shared` gives the id by which both workflows know a paired definition. */
function describeNodes(
  workflow: WorkflowJson,
  shared: (id: GraphId) => GraphId
): Candidate<NodeEntry>[] {
  return allNodes(workflow).map((item) => {
    const { id, title, type } = item.node
    const graph = shared(item.graphId)
    const kind = shared(type)
    return {
      item,
      keys: [
        keyOf(graph, id, title ?? '', kind),
        keyOf(graph, id, kind),
        keyOf(graph, title ?? '', kind),
        // The node may have been moved into a subgraph, or out of one.
        keyOf(title ?? '', kind)
      ]
    }
  })
}

/**
 * By id, title and type; then id and type; then title and type. It never
 * chooses between two candidates.
 */
export function matchNodes(
  source: WorkflowJson,
  target: WorkflowJson
): Matching {
  const targetIds = new Map<GraphId, GraphId>(
    pairUp(describeDefinitions(source), describeDefinitions(target)).map(
      ([from, to]) => [from.id, to.id]
    )
  )
  const sources = describeNodes(source, (id) => targetIds.get(id) ?? id)
  const targets = describeNodes(target, (id) => id)
  const pairs = pairUp(sources, targets)

  const paired = new Set(pairs.flat())
  const free = new Set(
    targets
      .filter(({ item }) => !paired.has(item))
      .map(({ keys }) => keys.at(-1))
  )
  const unmatched = sources
    .filter(({ item }) => !paired.has(item))
    .map(({ item, keys }) => ({
      source: item,
      ambiguous: free.has(keys.at(-1))
    }))
  return { pairs, unmatched }
}
