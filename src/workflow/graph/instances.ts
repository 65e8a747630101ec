import type { NodeId, NodeJson, SubgraphJson, WorkflowJson } from '../types'
import { definitionsOf, findNode, nodesOf } from './walk'
import type { GraphId, NodeEntry } from './walk'

/** One step down: an instance, and the definition that it opens. */
export interface TrailStep {
  instance: NodeJson
  subgraph: SubgraphJson
}

/** A node as it is reached through particular instances. */
export interface NodeInInstance extends NodeEntry {
  trail: TrailStep[]
}

/** The id under which a node runs: `12:7:5` is node 5 in instance 7 in instance 12. */
export function executionId(trail: TrailStep[], nodeId: NodeId): string {
  return [...trail.map(({ instance }) => instance.id), nodeId].join(':')
}

export function resolveExecutionId(
  workflow: WorkflowJson,
  id: string
): NodeInInstance | undefined {
  const definitions = definitionsOf(workflow)
  const [rootId = '', ...innerIds] = id.split(':')
  const trail: TrailStep[] = []
  let node = findNode(workflow, rootId)
  for (const innerId of innerIds) {
    const subgraph = node && definitions.get(node.type)
    if (!node || !subgraph) return undefined
    trail.push({ instance: node, subgraph })
    node = findNode(subgraph, innerId)
  }
  return node && { graphId: trail.at(-1)?.subgraph.id ?? null, node, trail }
}

/**
 * The shortest way from the root to each graph that has an instance. Each
 * definition is entered once, so one that contains itself does no harm.
 */
export function shortestTrails(
  workflow: WorkflowJson
): Map<GraphId, TrailStep[]> {
  const definitions = definitionsOf(workflow)
  const trails = new Map<GraphId, TrailStep[]>([[null, []]])
  for (const trail of trails.values()) {
    for (const instance of nodesOf(trail.at(-1)?.subgraph ?? workflow)) {
      const subgraph = definitions.get(instance.type)
      if (subgraph && !trails.has(subgraph.id)) {
        trails.set(subgraph.id, [...trail, { instance, subgraph }])
      }
    }
  }
  return trails
}

/** True if some definition holds an instance of itself, at any depth. */
export function hasRecursiveSubgraph(workflow: WorkflowJson): boolean {
  const unresolved = definitionsOf(workflow)
  for (let size = Infinity; unresolved.size < size;) {
    size = unresolved.size
    for (const [id, subgraph] of unresolved) {
      const isLeaf = !nodesOf(subgraph).some(({ type }) => unresolved.has(type))
      if (isLeaf) unresolved.delete(id)
    }
  }
  return unresolved.size > 0
}
