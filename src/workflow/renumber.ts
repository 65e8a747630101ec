import { point } from './model/attributes'
import { workflowModel } from './model/model'
import type { GraphModel } from './model/model'
import type { GraphJson, NamedWorkflow, NodeJson } from './types'
import { groupBy, isRecord, recordOr, recordsIn, stableText } from './values'
import { allGraphs, allNodes, nodeKey, nodesOf } from './walk'
import type { GraphId } from './walk'
import { promotionsOf } from './widgets'

/** Each node's new id, by its old one. */
type Numbering = Map<string, string>

/** On a node that has the id of the one that took its place: its own id. */
const OWN_ID = 'backtrailOwnId'

/** From the surest sign that two nodes are the same one to the weakest. */
const LIKENESSES: ((node: NodeJson) => unknown[])[] = [
  ({ type, pos, title, widgets_values: values }) => [
    type,
    point(pos),
    title,
    values
  ],
  ({ type, id }) => [type, String(id)],
  ({ type, pos }) => [type, point(pos)]
]

/** For each node, the inputs that it feeds. */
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
  const numbering: Numbering = new Map()
  const jsonOf = ({ nodes }: GraphModel): Set<NodeJson> =>
    new Set([...nodes.values()].map(({ json }) => json))
  const [left, right] = [jsonOf(own), jsonOf(other)]

  /** Pairs only where one node on each side has the key. */
  function pairBy(
    keyOf: (node: NodeJson) => unknown,
    otherKeyOf = keyOf
  ): void {
    const candidates = groupBy(right, otherKeyOf)
    for (const [key, [node, rival]] of groupBy(left, keyOf)) {
      const [match, otherRival] = candidates.get(key) ?? []
      if (!key || !node || !match || rival || otherRival) continue
      numbering.set(String(node.id), String(match.id))
      left.delete(node)
      right.delete(match)
    }
  }

  for (const likeness of LIKENESSES)
    pairBy((node) => stableText(likeness(node)))
  // A new node that feeds just what a lost one fed has taken its place.
  const [fed, otherFed] = [consumers(own, numbering), consumers(other)]
  pairBy(
    ({ id }) => fed(String(id)),
    ({ id }) => otherFed(String(id))
  )
  return numbering
}

function relink(graph: GraphJson, newId: (id: unknown) => unknown): void {
  for (const link of [graph.links, graph.floatingLinks].flat()) {
    if (Array.isArray(link))
      [link[1], link[3]] = [newId(link[1]), newId(link[3])]
    else if (isRecord(link)) {
      link.origin_id = newId(link.origin_id)
      link.target_id = newId(link.target_id)
    }
  }
}

/** An instance names the inner nodes whose widgets and previews it shows. */
function repoint(instance: NodeJson, inner: Numbering | undefined): void {
  for (const entry of promotionsOf(instance))
    entry[0] = inner?.get(String(entry[0])) ?? entry[0]
  const { previewExposures } = recordOr(instance.properties)
  for (const entry of recordsIn(previewExposures)) {
    entry.sourceNodeId =
      inner?.get(String(entry.sourceNodeId)) ?? entry.sourceNodeId
  }
}

/** Changes the workflow in place. */
function renumber(
  named: NamedWorkflow,
  numberings: Map<GraphId, Numbering>
): NamedWorkflow {
  const { workflow } = named
  const widgetNames = new Map<string, string[]>()
  for (const { graphId, graph } of allGraphs(workflow)) {
    const newId = <Id>(id: Id): Id | string | number => {
      const mapped = numberings.get(graphId)?.get(String(id))
      if (mapped === undefined) return id
      return /^\d+$/.test(mapped) ? Number(mapped) : mapped
    }
    relink(graph, newId)
    for (const node of nodesOf(graph)) {
      const names = named.widgetNames[nodeKey(graphId, node.id)]
      node.id = newId(node.id)
      if (names) widgetNames.set(nodeKey(graphId, node.id), names)
      repoint(node, numberings.get(node.type))
    }
  }
  return { workflow, widgetNames: Object.fromEntries(widgetNames) }
}

/**
 * `named` with the node ids of `reference`, so that comparing the two shows a
 * renumbered node as unchanged, and one that took another's place as replaced.
 * The host renumbers nodes of subgraphs as it loads a file.
 */
export function renumberedLike(
  named: NamedWorkflow,
  reference: NamedWorkflow
): NamedWorkflow {
  const [own, other] = [
    workflowModel(named).graphs,
    workflowModel(reference).graphs
  ]
  let lastId = [...own.values(), ...other.values()]
    .flatMap(({ nodes }) => [...nodes.keys()])
    .reduce((max, id) => Math.max(max, Number(id) || 0), 0)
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
    if (successor && successor.type !== node.type) node[OWN_ID] = node.id
  }
  return renumber(copy, numberings)
}

/**
 * Gives each node that has come back in place of another its own id again,
 * which scripts and links go by, unless the host could hand that id out twice.
 */
export function withOwnIds(named: NamedWorkflow): NamedWorkflow {
  const copy = structuredClone(named)
  const nodes = allNodes(copy.workflow)
  const taken = new Set(nodes.map(({ node }) => String(node.id)))
  const numberings = new Map<GraphId, Numbering>()
  for (const { graphId, node } of nodes) {
    const id = String(node[OWN_ID] ?? node.id)
    Reflect.deleteProperty(node, OWN_ID)
    if (taken.has(id) || Number(id) > Number(copy.workflow.last_node_id))
      continue
    taken.add(id)
    const numbering = numberings.get(graphId) ?? new Map()
    numberings.set(graphId, numbering.set(String(node.id), id))
  }
  return renumber(copy, numberings)
}
