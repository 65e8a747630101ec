import type {
  GraphJson,
  NodeId,
  NodeJson,
  SubgraphJson,
  WorkflowJson
} from '../types'

/** A definition's id, or null for the root graph. */
export type GraphId = string | null

export interface GraphEntry {
  graphId: GraphId
  graph: GraphJson
}

export interface NodeEntry {
  graphId: GraphId
  node: NodeJson
}

export type Definitions = Map<string, SubgraphJson>

/** A key for a node of a graph. It is the same for all instances of a definition. */
export function nodeKey(graphId: GraphId, nodeId: NodeId): string {
  return graphId === null ? String(nodeId) : `${graphId}:${nodeId}`
}

/** Every definition by id, including those that a file nests in another. */
export function definitionsOf(workflow: WorkflowJson): Definitions {
  const definitions: Definitions = new Map()
  const pending: GraphJson[] = [workflow]
  for (const graph of pending) {
    for (const subgraph of graph.definitions?.subgraphs ?? []) {
      if (definitions.has(subgraph.id)) continue
      definitions.set(subgraph.id, subgraph)
      pending.push(subgraph)
    }
  }
  return definitions
}

/** The root graph, then each definition once. */
export function allGraphs(workflow: WorkflowJson): GraphEntry[] {
  const subgraphs = [...definitionsOf(workflow)].map(([graphId, graph]) => ({
    graphId,
    graph
  }))
  return [{ graphId: null, graph: workflow }, ...subgraphs]
}

/** A graph's own nodes. An empty definition may come without the list. */
export function nodesOf(graph: GraphJson): NodeJson[] {
  return Array.isArray(graph.nodes) ? graph.nodes : []
}

/** Each node once, however many instances its definition has. */
export function allNodes(workflow: WorkflowJson): NodeEntry[] {
  return allGraphs(workflow).flatMap(({ graphId, graph }) =>
    nodesOf(graph).map((node) => ({ graphId, node }))
  )
}

export function findNode(
  graph: GraphJson,
  nodeId: NodeId
): NodeJson | undefined {
  return nodesOf(graph).find((node) => String(node.id) === String(nodeId))
}

/** The node's own title, else its subgraph's name, else its type. */
export function nodeTitle(node: NodeJson, definitions: Definitions): string {
  return String(node.title || definitions.get(node.type)?.name || node.type)
}
