/** Finds, for the nodes of one workflow, their counterparts in another. */
import { allNodes, definitionsOf } from '../graph/walk'
import type { GraphId, NodeEntry } from '../graph/walk'
import { Pairing } from '../pairing'
import type { SubgraphJson, WorkflowJson } from '../types'
import { groupBy } from '../values'

export interface Matching {
  pairs: [source: NodeEntry, target: NodeEntry][]
  /** Source nodes without a counterpart, or with several equally good ones. */
  unmatched: { source: NodeEntry; ambiguous: boolean }[]
}

function keyOf(...parts: unknown[]): string {
  return JSON.stringify(parts.map(String))
}

/** Returns the key of a definition's name together with the ids of its instances. */
function byNameAndInstances(
  workflow: WorkflowJson
): (definition: SubgraphJson) => string {
  const byType = groupBy(allNodes(workflow), ({ node }) => node.type)
  return ({ id, name }) =>
    keyOf(
      name,
      byType
        .get(id)
        ?.map(({ node }) => node.id)
        .sort()
    )
}

/** The target's id for each definition of the source. Pasting gives a subgraph a new id. */
function matchDefinitions(
  source: WorkflowJson,
  target: WorkflowJson
): Map<GraphId, GraphId> {
  const pairing = new Pairing(
    definitionsOf(source).values(),
    definitionsOf(target).values()
  )
  pairing.byUniqueKey(({ id }) => keyOf(id))
  pairing.byUniqueKey(byNameAndInstances(source), byNameAndInstances(target))
  pairing.byUniqueKey(({ name }) => keyOf(name))
  return new Map([...pairing.pairs].map(([from, to]) => [from.id, to.id]))
}

type Field = 'graph' | 'id' | 'title' | 'type'

/** The last rule, for a node that has moved into or out of a subgraph. */
const ANY_GRAPH: Field[] = ['title', 'type']

/** The fields in which two nodes must agree, the most reliable rule first. */
const RULES: Field[][] = [
  ['graph', 'id', 'title', 'type'],
  ['graph', 'id', 'type'],
  ['graph', 'title', 'type'],
  ANY_GRAPH
]

/** Returns a node's key under a rule, with definition ids translated by `ids`. */
function byRule(
  rule: Field[],
  ids?: Map<GraphId, GraphId>
): (entry: NodeEntry) => string {
  return ({ graphId, node: { id, title, type } }) => {
    const fields = {
      graph: ids?.get(graphId) ?? graphId,
      id,
      title: title ?? '',
      type: ids?.get(type) ?? type
    }
    return keyOf(...rule.map((field) => fields[field]))
  }
}

/** Matches the nodes by `RULES`. It never chooses between two candidates. */
export function matchNodes(
  source: WorkflowJson,
  target: WorkflowJson
): Matching {
  const ids = matchDefinitions(source, target)
  const pairing = new Pairing(allNodes(source), allNodes(target))
  for (const rule of RULES) pairing.byUniqueKey(byRule(rule, ids), byRule(rule))

  const candidates = new Set([...pairing.unpairedRight].map(byRule(ANY_GRAPH)))
  const unmatched = [...pairing.unpairedLeft].map((entry) => ({
    source: entry,
    ambiguous: candidates.has(byRule(ANY_GRAPH, ids)(entry))
  }))
  return { pairs: [...pairing.pairs], unmatched }
}
