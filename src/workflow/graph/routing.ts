import type { GraphJson } from '../types'
import { asRecord, recordsIn, stableText } from '../values'
import type { JsonRecord } from '../values'
import { point } from './attributes'
import type { Link, Links } from './links'

/** How a graph's links are drawn. None of it affects a run. */
export interface Routing {
  reroutes: JsonRecord[]
  /** Links with one loose end, which hang from a reroute. */
  floatingLinks: JsonRecord[]
  /** The links that have a reroute, a label or are hidden, by `linkKey`. */
  links: [string, Pick<Link, 'parentId' | 'presentation'>][]
}

export function readRouting(graph: GraphJson, links: Links): Routing {
  return {
    reroutes: recordsIn(graph.reroutes ?? asRecord(graph.extra).reroutes),
    floatingLinks: recordsIn(graph.floatingLinks),
    links: [...links]
      .filter(([, link]) => link.parentId != null || link.presentation != null)
      .map(([key, { parentId, presentation }]) => [
        key,
        { parentId, presentation }
      ])
  }
}

/** Returns a function that lists a link's reroutes, from its target back to its origin. */
export function rerouteChains(
  reroutes: JsonRecord[]
): (parentId: unknown) => JsonRecord[] {
  const byId = new Map(reroutes.map((reroute) => [reroute.id, reroute]))
  return (parentId) => {
    const chain = new Set<JsonRecord>()
    let reroute = byId.get(parentId)
    while (reroute && !chain.has(reroute)) {
      chain.add(reroute)
      reroute = byId.get(reroute.parentId)
    }
    return [...chain]
  }
}

/** A text that is equal for routings that look the same, whatever their ids. */
export function routingIdentity(routing: Routing): string {
  const chainOf = rerouteChains(routing.reroutes)
  const route = (parentId: unknown): number[][] =>
    chainOf(parentId).map(({ pos }) => point(pos))
  const attached = routing.links.flatMap(([key, link]) => {
    const points = route(link.parentId)
    const isPlain = points.length === 0 && link.presentation == null
    return isPlain ? [] : stableText([key, points, link.presentation])
  })
  const floating = routing.floatingLinks.map((link) =>
    stableText([`${link.origin_id}>${link.target_id}`, route(link.parentId)])
  )
  return [...attached, ...floating].sort().join()
}
