import type { GraphJson, WorkflowWithWidgetNames, NodeJson } from '../types'
import { recordsIn, stableText } from '../values'
import type { JsonRecord } from '../values'
import { slotNames } from './attributes'
import { readLinks } from './links'
import type { Link, Links } from './links'
import { allGraphs, definitionsOf, nodeKey, nodesOf } from './walk'
import type { Definitions, GraphId } from './walk'
import { knownWidgetNames } from './widgets'

export interface NodeModel {
  json: NodeJson
  /** One name for each value; blank where it is not known. */
  widgetNames: string[]
}

export interface GraphModel {
  json: GraphJson
  nodes: Map<string, NodeModel>
  links: Links
}

/**
 * A workflow with its graphs, nodes and links in maps, so that their order and
 * the ids of links do not matter. Comparing, hashing and applying all start
 * from it.
 */
export interface WorkflowModel {
  definitions: Definitions
  graphs: Map<GraphId, GraphModel>
}

export function graphModel(
  json: GraphJson,
  definitions: Definitions,
  recordedNames: (node: NodeJson) => string[] | undefined
): GraphModel {
  const nodes = new Map<string, NodeModel>()
  for (const node of nodesOf(json)) {
    const widgetNames = knownWidgetNames(node, recordedNames(node))
    nodes.set(String(node.id), { json: node, widgetNames })
  }
  return { json, nodes, links: readLinks(json, definitions) }
}

export function workflowModel({
  workflow,
  widgetNames
}: WorkflowWithWidgetNames): WorkflowModel {
  const definitions = definitionsOf(workflow)
  const graphs = new Map<GraphId, GraphModel>()
  for (const { graphId, graph } of allGraphs(workflow)) {
    const recordedNames = (node: NodeJson): string[] | undefined =>
      widgetNames[nodeKey(graphId, node.id)]
    graphs.set(graphId, graphModel(graph, definitions, recordedNames))
  }
  return { definitions, graphs }
}

/** Each node of `own` that `other` has too, with the same id and type. */
export function* counterparts(
  own: WorkflowModel,
  other: WorkflowModel
): Generator<{ key: string; node: NodeModel; match: NodeModel }> {
  for (const [graphId, { nodes }] of own.graphs) {
    for (const [id, node] of nodes) {
      const match = other.graphs.get(graphId)?.nodes.get(id)
      if (match?.json.type !== node.json.type) continue
      yield { key: nodeKey(graphId, id), node, match }
    }
  }
}

/** The node that really feeds a link, behind any Reroute nodes, which a host may convert. */
export function sourceBehindReroutes(
  graph: GraphModel,
  link: Link
): string | undefined {
  const seen = new Set<string>()
  let { node } = link.source
  while (graph.nodes.get(node)?.json.type === 'Reroute') {
    const reroute = node
    const feed = [...graph.links.values()].find((it) => it.target === reroute)
    if (!feed || seen.has(reroute)) return undefined
    seen.add(reroute)
    node = feed.source.node
  }
  return node
}

export const PORT_LISTS = { input: 'inputs', output: 'outputs' } as const

/** A definition's or a node's inputs or outputs by name, in their order. */
export function portsOf(
  owner: JsonRecord,
  list: 'inputs' | 'outputs'
): Map<string, JsonRecord> {
  const names = slotNames(owner[list])
  return new Map(
    recordsIn(owner[list]).map((port, index) => [names[index] ?? '', port])
  )
}

export function portIdentity({ name, type, label }: JsonRecord): string {
  return stableText([type, label || name])
}
