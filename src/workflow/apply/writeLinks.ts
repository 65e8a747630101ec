import { slotNames } from '../graph/attributes'
import { INPUT_NODE, OUTPUT_NODE } from '../graph/links'
import type { Link } from '../graph/links'
import type { GraphModel } from '../graph/model'
import { rerouteChains } from '../graph/routing'
import type { Routing } from '../graph/routing'
import type { Definitions } from '../graph/walk'
import type { GraphJson, NodeId } from '../types'
import { groupBy, asRecord, recordsIn, setMember } from '../values'
import type { JsonRecord } from '../values'
import { originSlot } from './links'

interface WrittenLink {
  id: unknown
  origin_id: NodeId
  origin_slot: number
  target_id: NodeId
  target_slot: number
  type: unknown
  parentId?: unknown
}

const LIST_FORM = [
  'id',
  'origin_id',
  'origin_slot',
  'target_id',
  'target_slot',
  'type'
] as const

function toWrittenLink(
  graph: GraphModel,
  { id, target, input, source, parentId }: Link,
  definitions: Definitions
): WrittenLink | undefined {
  const node = graph.nodes.get(target)?.json
  const inputs = target === OUTPUT_NODE ? graph.json.outputs : node?.inputs
  const link = {
    id,
    origin_id: graph.nodes.get(source.node)?.json.id ?? Number(INPUT_NODE),
    origin_slot: originSlot(graph, source, definitions),
    target_id: node?.id ?? Number(OUTPUT_NODE),
    target_slot: slotNames(inputs).indexOf(input),
    type: source.dataType,
    parentId
  }
  return link.origin_slot < 0 || link.target_slot < 0 ? undefined : link
}

/** Writes the link ids that each slot and port repeats. */
function writeSlots({ json, nodes }: GraphModel, links: WrittenLink[]): void {
  const leaving = groupBy(links, (l) => `${l.origin_id}/${l.origin_slot}`)
  const entering = groupBy(links, (l) => `${l.target_id}/${l.target_slot}`)
  const ids = (found: WrittenLink[] = []): unknown[] =>
    found.map(({ id }) => id)
  for (const [id, node] of nodes) {
    recordsIn(node.json.inputs).forEach((input, slot) => {
      input.link = entering.get(`${id}/${slot}`)?.[0]?.id ?? null
    })
    recordsIn(node.json.outputs).forEach((output, slot) => {
      const held = ids(leaving.get(`${id}/${slot}`))
      if (held.length > 0 || output.links) output.links = held
    })
  }
  recordsIn(json.inputs).forEach((port, slot) => {
    port.linkIds = ids(leaving.get(`${INPUT_NODE}/${slot}`))
  })
  recordsIn(json.outputs).forEach((port, slot) => {
    port.linkIds = ids(entering.get(`${OUTPUT_NODE}/${slot}`))
  })
}

/** The reroutes still in use. A reroute carries links of one origin only. */
function usedReroutes(
  reroutes: JsonRecord[],
  links: WrittenLink[],
  floating: JsonRecord[]
): JsonRecord[] {
  const chainOf = rerouteChains(reroutes)
  const carried = new Map<JsonRecord, WrittenLink[]>()
  for (const link of links) {
    const chain = chainOf(link.parentId)
    const isTaken = chain.some((reroute) => {
      const [other = link] = carried.get(reroute) ?? []
      return (
        other.origin_id !== link.origin_id ||
        other.origin_slot !== link.origin_slot
      )
    })
    if (isTaken || chain.length === 0) delete link.parentId
    else
      for (const r of chain) carried.set(r, [...(carried.get(r) ?? []), link])
  }
  const loose = new Set(floating.flatMap(({ parentId }) => chainOf(parentId)))
  return reroutes
    .filter((reroute) => carried.has(reroute) || loose.has(reroute))
    .map((reroute) => ({
      ...reroute,
      linkIds: (carried.get(reroute) ?? []).map(({ id }) => id)
    }))
}

function setList(owner: JsonRecord, key: string, list: unknown[]): void {
  if (list.length > 0 || owner[key]) owner[key] = list
}

/**
 * Whether links are lists and reroutes are in `extra`, as in root graphs before
 * schema 1.
 */
function hasListLinks(graph: GraphJson): boolean {
  const [first] = Array.isArray(graph.links) ? graph.links : []
  if (first) return Array.isArray(first)
  return !graph.inputNode && !(Number(graph.version) >= 1)
}

/** Writes a graph's links back, without any whose slot or node is gone. */
export function writeLinks(
  graph: GraphModel,
  routing: Routing,
  definitions: Definitions
): void {
  const { json, nodes } = graph
  const links = [...graph.links.values()].flatMap(
    (link) => toWrittenLink(graph, link, definitions) ?? []
  )
  writeSlots(graph, links)

  const floating = routing.floatingLinks.filter((link) =>
    [link.origin_id, link.target_id].every(
      (id) => Number(id) < 0 || nodes.has(String(id))
    )
  )
  setList(json, 'floatingLinks', floating)
  const reroutes = usedReroutes(routing.reroutes, links, floating)
  const extra = asRecord(json.extra)
  if (hasListLinks(json)) {
    json.links = links.map((link) => LIST_FORM.map((field) => link[field]))
    const routed = links.filter((link) => 'parentId' in link)
    setList(extra, 'reroutes', reroutes)
    setList(
      extra,
      'linkExtensions',
      routed.map(({ id, parentId }) => ({ id, parentId }))
    )
  } else {
    json.links = links
    setList(json, 'reroutes', reroutes)
  }

  const written = new Set(links.map(({ id }) => id))
  const presented = [...graph.links.values()]
    .filter(({ id, presentation }) => presentation != null && written.has(id))
    .map(({ id, presentation }) => [String(id), presentation])
  const presentation = presented.length > 0 && Object.fromEntries(presented)
  setMember(extra, 'linkPresentation', presentation || undefined)
  if (Object.keys(extra).length > 0) json.extra = extra
}
