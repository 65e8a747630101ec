import { slotNames } from '../graph/attributes'
import { INPUT_NODE, linkKey } from '../graph/links'
import type { Link } from '../graph/links'
import type { GraphModel } from '../graph/model'
import { groupBy, recordsIn } from '../values'

/** The node that really feeds a link, behind any Reroute nodes, which a host may convert. */
function sourceOf(graph: GraphModel, link: Link): string | undefined {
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

function byEnds(graph: GraphModel): Map<string | undefined, Link[]> {
  const links = [...graph.links.values()].filter(
    ({ target }) => graph.nodes.get(target)?.json.type !== 'Reroute'
  )
  return groupBy(links, (link) => {
    const source = sourceOf(graph, link)
    return source && JSON.stringify([source, link.target])
  })
}

/**
 * Whether the graph's list of links feeds this input from the subgraph's inputs.
 * A node whose type is missing keeps its old link's id, so the model has no link.
 */
function isFedBySubgraphInput(
  graph: GraphModel,
  target: string,
  input: string
): boolean {
  const slot = slotNames(graph.nodes.get(target)?.json.inputs).indexOf(input)
  return recordsIn(graph.json.links).some(
    (link) =>
      String(link.origin_id) === INPUT_NODE &&
      String(link.target_id) === target &&
      link.target_slot === slot
  )
}

/**
 * The links that are gone between nodes that are still there. Hosts rename and
 * reorder slots, so the links between two nodes are counted rather than matched.
 */
export function lostLinks(before: GraphModel, after: GraphModel): Link[] {
  const remaining = byEnds(after)
  const isGone = (id = ''): boolean =>
    before.nodes.has(id) && !after.nodes.has(id)
  // Newer hosts replace a promoted Primitive node's links with a subgraph input's.
  const isConverted = ({ source, target, input }: Link): boolean =>
    source.nodeType === 'PrimitiveNode' &&
    (after.links.has(linkKey(target, input)) ||
      isFedBySubgraphInput(after, target, input))
  return [...byEnds(before)].flatMap(([ends, links]) => {
    const kept = remaining.get(ends) ?? []
    if (!ends || kept.length >= links.length) return []
    return links
      .filter((link) => !isGone(link.target) && !isGone(sourceOf(before, link)))
      .filter((link) => !isConverted(link))
      .filter(({ input }) => !kept.some((it) => it.input === input))
      .slice(0, links.length - kept.length)
  })
}
