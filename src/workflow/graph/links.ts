import type { LinkSource } from '../change'
import type { GraphJson } from '../types'
import { isRecord, asRecord, recordsIn } from '../values'
import type { JsonRecord } from '../values'
import { slotNames } from './attributes'
import { nodesOf, nodeTitle } from './walk'
import type { Definitions } from './walk'

/** The ids that links use for a definition's own inputs and outputs. */
export const INPUT_NODE = '-10'
export const OUTPUT_NODE = '-20'

/** The highest output index that is believed. A higher one means a damaged file. */
const MAX_OUTPUTS = 10_000

export interface Link {
  target: string
  input: string
  source: LinkSource
  /** Missing until a link that a change has added is written. */
  id?: unknown
  /** The last reroute on the way. */
  parentId?: unknown
  /** Whether the link is hidden, and its label. */
  presentation?: unknown
}

/**
 * A graph's links by `linkKey`. An input takes only one link, so it identifies
 * the link.
 */
export type Links = Map<string, Link>

export function linkKey(target: string, input: string): string {
  return `${target}/${input}`
}

/**
 * Whether the source's output is identified by name. A subgraph's ports are,
 * since they shift when one is removed. Other outputs are identified by index,
 * as in a run, since nodes rename them freely.
 */
export function isIdentifiedByName(
  source: LinkSource,
  definitions: Definitions
): boolean {
  return source.node === INPUT_NODE || definitions.has(source.nodeType)
}

export function sourceIdentity(
  source: LinkSource,
  definitions: Definitions
): string {
  const output = isIdentifiedByName(source, definitions)
    ? source.output
    : source.slot
  return JSON.stringify([source.node, output])
}

/** Links by id, from the older list form as well as the object form. */
export function linkRecords(graph: GraphJson): Map<unknown, JsonRecord> {
  const parents = new Map(
    recordsIn(asRecord(graph.extra).linkExtensions).map((extension) => [
      extension.id,
      extension.parentId
    ])
  )
  const records = new Map<unknown, JsonRecord>()
  for (const link of Array.isArray(graph.links) ? graph.links : []) {
    if (isRecord(link)) records.set(link.id, link)
    else if (Array.isArray(link)) {
      const [id, origin_id, origin_slot, target_id, target_slot, type] = link
      const ends = { origin_id, origin_slot, target_id, target_slot }
      records.set(id, { id, ...ends, type, parentId: parents.get(id) })
    }
  }
  return records
}

interface Origin {
  nodeType: string
  title: string
  outputs: string[]
}

function originsOf(
  graph: GraphJson,
  definitions: Definitions
): Map<string, Origin> {
  const origins = new Map<string, Origin>()
  origins.set(INPUT_NODE, {
    nodeType: '',
    title: '',
    outputs: slotNames(graph.inputs)
  })
  for (const node of nodesOf(graph)) {
    origins.set(String(node.id), {
      nodeType: node.type,
      title: nodeTitle(node, definitions),
      outputs: slotNames(node.outputs)
    })
  }
  return origins
}

/**
 * The links that take effect: an input refers to them, and their origin exists.
 * A link's own `target_slot` is not used, since a file may omit unlinked
 * inputs.
 */
export function readLinks(graph: GraphJson, definitions: Definitions): Links {
  const records = linkRecords(graph)
  const origins = originsOf(graph, definitions)
  const presentations = asRecord(asRecord(graph.extra).linkPresentation)
  const links: Links = new Map()

  function read(target: string, input: string, slot: JsonRecord): void {
    const record = [slot.link, slot.linkIds]
      .flat()
      .map((id) => records.get(id))
      .find((held) => held && String(held.target_id) === target)
    const node = String(record?.origin_id)
    const origin = origins.get(node)
    if (!record || !origin) return
    const index = Number(record.origin_slot)
    const source: LinkSource = {
      node,
      nodeType: origin.nodeType,
      title: origin.title,
      output: origin.outputs[index] ?? '',
      slot: index,
      dataType: record.type,
      toWidget: isRecord(slot.widget)
    }
    const isSlot = isIdentifiedByName(source, definitions)
      ? index in origin.outputs
      : Number.isInteger(index) && index >= 0 && index < MAX_OUTPUTS
    if (!isSlot) return
    const { id, parentId } = record
    const presentation = presentations[String(id)]
    const link = { target, input, source, id, parentId, presentation }
    links.set(linkKey(target, input), link)
  }

  const targets = [
    ...nodesOf(graph),
    { id: OUTPUT_NODE, inputs: graph.outputs }
  ]
  for (const { id, inputs } of targets) {
    const names = slotNames(inputs)
    recordsIn(inputs).forEach((slot, index) => {
      read(String(id), names[index] ?? '', slot)
    })
  }
  return links
}
