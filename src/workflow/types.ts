/**
 * Any JSON value. A `bigint` is an integer in a file that a `number` would
 * round, such as a 64-bit seed. Graphs captured from the canvas never hold one.
 */
export type JsonValue =
  | string
  | number
  | bigint
  | boolean
  | null
  | JsonValue[]
  | { [key: string]: JsonValue }

/** A node's id. Strings and numbers both occur, so compare ids as strings. */
export type NodeId = string | number

export interface NodeJson {
  id: NodeId
  type: string
  title?: string
  widgets_values?: JsonValue[] | Record<string, JsonValue>
  [field: string]: unknown
}

export interface GraphJson {
  id?: string
  nodes: NodeJson[]
  definitions?: { subgraphs?: SubgraphJson[] }
  [field: string]: unknown
}

/** A definition. Its instances are the nodes whose `type` is its `id`. */
export interface SubgraphJson extends GraphJson {
  id: string
  name: string
}

export type WorkflowJson = GraphJson

/**
 * The name of each entry of a node's `widgets_values`. The key is the node's id
 * in the root graph, and `<subgraph id>:<node id>` in a definition.
 */
export type WidgetNames = Record<string, string[]>

/** A workflow together with the names of its widgets. */
export interface WorkflowWithWidgetNames {
  workflow: WorkflowJson
  widgetNames: WidgetNames
}

/** A node with the names of its values. */
interface NamedNode {
  json: NodeJson
  widgetNames: string[]
}

/** A node has got a run's output. */
export interface ShownResult {
  /** The id of its definition, or null in the root graph. */
  graphId: string | null
  nodeId: NodeId
  /** Missing if the node has not changed at once, though it may yet resize itself. */
  change?: { before: NamedNode; after: NamedNode }
}

/** What a run executes. */
export interface RunPrompt {
  /** Each node's inputs, by its execution id. A link is `[execution id, slot]`. */
  inputs: Map<string, Record<string, unknown>>
  /** The execution ids of all output nodes, if they are known. */
  outputs?: unknown[]
}
