import { slotNames } from '../graph/attributes'
import { INPUT_NODE, linkKey } from '../graph/links'
import type { Link } from '../graph/links'
import { sourceBehindReroutes } from '../graph/model'
import type { GraphModel } from '../graph/model'
import { factsOf } from '../packs/table'
import { groupBy, recordsIn } from '../values'

function byEnds(graph: GraphModel): Map<string | undefined, Link[]> {
  const links = [...graph.links.values()].filter(
    ({ target }) => graph.nodes.get(target)?.json.type !== 'Reroute'
  )
  return groupBy(links, (link) => {
    const source = sourceBehindReroutes(graph, link)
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
    factsOf(source.nodeType).isPrimitive === true &&
    (after.links.has(linkKey(target, input)) ||
      isFedBySubgraphInput(after, target, input))
  return [...byEnds(before)].flatMap(([ends, links]) => {
    const kept = remaining.get(ends) ?? []
    if (!ends || kept.length >= links.length) return []
    return links
      .filter(
        (link) =>
          !isGone(link.target) && !isGone(sourceBehindReroutes(before, link))
      )
      .filter((link) => !isConverted(link))
      .filter(({ input }) => !kept.some((it) => it.input === input))
      .slice(0, links.length - kept.length)
  })
}
