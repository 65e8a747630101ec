import type { LinkChange, LinkSource } from '../change'
import { slotNames } from '../graph/attributes'
import {
  isIdentifiedByName,
  INPUT_NODE,
  linkKey,
  OUTPUT_NODE
} from '../graph/links'
import type { GraphModel } from '../graph/model'
import type { Routing } from '../graph/routing'
import type { Definitions } from '../graph/walk'
import { ensureInput, ensureOutput } from './ports'

/** The current index of the source's output, or -1 if it or its node is gone. */
export function originSlot(
  { json, nodes }: GraphModel,
  source: LinkSource,
  definitions: Definitions
): number {
  if (source.node === INPUT_NODE) {
    return slotNames(json.inputs).indexOf(source.output)
  }
  const origin = nodes.get(source.node)?.json
  if (!origin) return -1
  const slots = slotNames(origin.outputs)
  if (isIdentifiedByName({ ...source, nodeType: origin.type }, definitions)) {
    return slots.indexOf(source.output)
  }
  const wasReplaced = origin.type !== source.nodeType
  return wasReplaced && source.slot >= slots.length ? -1 : source.slot
}

export function applyLink(
  graph: GraphModel,
  change: LinkChange,
  definitions: Definitions
): boolean {
  const { node: target = '', field: input = '', after: source } = change
  const key = linkKey(target, input)
  const previous = graph.links.get(key)
  if (!source) {
    graph.links.delete(key)
    return true
  }

  const node = graph.nodes.get(target)?.json
  const origin = graph.nodes.get(source.node)?.json
  const definition = node && definitions.get(node.type)
  const ports = target === OUTPUT_NODE ? graph.json.outputs : definition?.inputs
  const fits =
    (target === OUTPUT_NODE || (node && node.type === change.nodeType)) &&
    (ports === undefined || slotNames(ports).includes(input)) &&
    (origin?.type ?? '') === source.nodeType &&
    originSlot(graph, source, definitions) >= 0
  if (!fits) return false

  if (node) ensureInput(node, input, source.dataType, source.toWidget)
  if (origin && !isIdentifiedByName(source, definitions)) {
    ensureOutput(origin, source.slot, source.output, source.dataType)
  }
  // Move it to the end of the map, so that unchanged links keep their reroutes.
  graph.links.delete(key)
  graph.links.set(key, { ...previous, id: undefined, target, input, source })
  return true
}

export function applyRouting({ links }: GraphModel, routing: Routing): void {
  const routes = new Map(routing.links)
  for (const [key, link] of links) {
    link.parentId = routes.get(key)?.parentId
    link.presentation = routes.get(key)?.presentation
  }
}
