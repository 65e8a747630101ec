import { point } from '../graph/attributes'
import { workflowModel } from '../graph/model'
import type { GraphModel } from '../graph/model'
import { allGraphs, allNodes, nodeKey, nodesOf } from '../graph/walk'
import type { GraphId } from '../graph/walk'
import { promotionsOf } from '../graph/widgets'
import { Pairing } from '../pairing'
import type { GraphJson, WorkflowWithWidgetNames, NodeJson } from '../types'
import {
  groupBy,
  highestId,
  isRecord,
  asRecord,
  recordsIn,
  stableText
} from '../values'

/** Each node's new id, by its old one. */
type Numbering = Map<string, string>

/**
 * The member that keeps a node's original id while it has the id of the node
 * that replaced it.
 */
const ORIGINAL_ID = 'backtrailOwnId'

/** What a node is recognized by, the most reliable key first. */
const NODE_KEYS: ((node: NodeJson) => unknown[])[] = [
  ({ type, pos, title, widgets_values: values }) => [
    type,
    point(pos),
    title,
    values
  ],
  ({ type, id }) => [type, String(id)],
  ({ type, pos }) => [type, point(pos)]
]

/** Returns a function that gives the inputs which a node feeds, as one text. */
function consumers(
  { links }: GraphModel,
  numbering?: Numbering
): (id: string) => string | undefined {
  const leaving = groupBy(links.values(), ({ source }) => source.node)
  return (id) =>
    leaving
      .get(id)
      ?.map(
        ({ target, input }) => `${numbering?.get(target) ?? target}/${input}`
      )
      .sort()
      .join()
}

function pairNodes(own: GraphModel, other: GraphModel): Numbering {
  const pairing = new Pairing(own.nodes.entries(), other.nodes.entries())
  const numbering = (): Numbering =>
    new Map([...pairing.pairs].map(([[from], [to]]) => [from, to]))
  for (const keyOf of NODE_KEYS) {
    pairing.byUniqueKey(([, { json }]) => stableText(keyOf(json)))
  }
  // A new node that feeds the same inputs as a removed one has replaced it.
  const [fed, otherFed] = [consumers(own, numbering()), consumers(other)]
  pairing.byUniqueKey(
    ([id]) => fed(id),
    ([id]) => otherFed(id)
  )
  return numbering()
}

function renumberLinks(
  graph: GraphJson,
  newId: (id: unknown) => unknown
): void {
  for (const link of [graph.links, graph.floatingLinks].flat()) {
    if (Array.isArray(link))
      [link[1], link[3]] = [newId(link[1]), newId(link[3])]
    else if (isRecord(link)) {
      link.origin_id = newId(link.origin_id)
      link.target_id = newId(link.target_id)
    }
  }
}

/** Updates the ids of the inner nodes whose widgets and previews an instance shows. */
function renumberPromotions(
  instance: NodeJson,
  inner: Numbering | undefined
): void {
  for (const entry of promotionsOf(instance))
    entry[0] = inner?.get(String(entry[0])) ?? entry[0]
  const { previewExposures } = asRecord(instance.properties)
  for (const entry of recordsIn(previewExposures)) {
    entry.sourceNodeId =
      inner?.get(String(entry.sourceNodeId)) ?? entry.sourceNodeId
  }
}

/** Applies the new ids. It changes the workflow in place. */
function renumber(
  named: WorkflowWithWidgetNames,
  numberings: Map<GraphId, Numbering>
): WorkflowWithWidgetNames {
  const { workflow } = named
  const widgetNames = new Map<string, string[]>()
  for (const { graphId, graph } of allGraphs(workflow)) {
    const newId = <Id>(id: Id): Id | string | number => {
      const mapped = numberings.get(graphId)?.get(String(id))
      if (mapped === undefined) return id
      return /^\d+$/.test(mapped) ? Number(mapped) : mapped
    }
    renumberLinks(graph, newId)
    for (const node of nodesOf(graph)) {
      const names = named.widgetNames[nodeKey(graphId, node.id)]
      node.id = newId(node.id)
      if (names) widgetNames.set(nodeKey(graphId, node.id), names)
      renumberPromotions(node, numberings.get(node.type))
    }
  }
  return { workflow, widgetNames: Object.fromEntries(widgetNames) }
}

/**
 * `named` with the node ids of `reference`, so that comparing the two shows a
 * renumbered node as unchanged, and one that took another's place as replaced.
 * The host renumbers nodes of subgraphs as it loads a file.
 */
export function alignNodeIds(
  named: WorkflowWithWidgetNames,
  reference: WorkflowWithWidgetNames
): WorkflowWithWidgetNames {
  const [own, other] = [
    workflowModel(named).graphs,
    workflowModel(reference).graphs
  ]
  const graphs = [...own.values(), ...other.values()]
  let lastId = highestId(graphs.flatMap(({ nodes }) => [...nodes.keys()]))
  const numberings = new Map<GraphId, Numbering>()
  for (const [graphId, graph] of own) {
    const counterpart = other.get(graphId)
    const numbering = counterpart && pairNodes(graph, counterpart)
    if (!numbering || [...numbering].every(([from, to]) => from === to))
      continue
    const taken = new Set(numbering.values())
    for (const id of graph.nodes.keys()) {
      if (!numbering.has(id) && taken.has(id))
        numbering.set(id, String(++lastId))
    }
    numberings.set(graphId, numbering)
  }
  if (numberings.size === 0) return named

  const copy = structuredClone(named)
  for (const { graphId, node } of allNodes(copy.workflow)) {
    const id = numberings.get(graphId)?.get(String(node.id))
    const successor = other.get(graphId)?.nodes.get(id ?? '')?.json
    if (successor && successor.type !== node.type) node[ORIGINAL_ID] = node.id
  }
  return renumber(copy, numberings)
}

/**
 * Returns a copy in which each node that `alignNodeIds` paired with its
 * replacement has its original id again, which scripts and links refer to. An
 * id that is taken, or that ComfyUI may yet assign, is not restored.
 */
export function restoreOriginalIds(
  named: WorkflowWithWidgetNames
): WorkflowWithWidgetNames {
  const copy = structuredClone(named)
  const nodes = allNodes(copy.workflow)
  const taken = new Set(nodes.map(({ node }) => String(node.id)))
  const numberings = new Map<GraphId, Numbering>()
  for (const { graphId, node } of nodes) {
    const id = String(node[ORIGINAL_ID] ?? node.id)
    Reflect.deleteProperty(node, ORIGINAL_ID)
    if (taken.has(id) || Number(id) > Number(copy.workflow.last_node_id))
      continue
    taken.add(id)
    const numbering = numberings.get(graphId) ?? new Map()
    numberings.set(graphId, numbering.set(String(node.id), id))
  }
  return renumber(copy, numberings)
}
