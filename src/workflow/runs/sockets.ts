/** Finds the output whose value went through a socket in a run. */
import type { GraphJson, WorkflowJson } from '../types'
import { recordsIn } from '../values'
import { resolveExecutionId } from '../graph/instances'
import { INPUT_NODE, linkKey, OUTPUT_NODE, readLinks } from '../graph/links'
import type { Link, Links } from '../graph/links'
import { BYPASSED, MUTED } from '../graph/modes'
import { definitionsOf, findNode } from '../graph/walk'

export interface Socket {
  /** The ids of the instances that lead from the root to its graph. */
  instances: string[]
  /** A node's id, or `INPUT_NODE` or `OUTPUT_NODE` for a subgraph's own sockets. */
  node: string
  side: 'input' | 'output'
  name: string
  index: number
}

/** The execution id of a node, and the index of one of its outputs. */
export type Output = [executionId: string, index: number]

/** The links that the server ran, by execution id and input name. */
export type SentLinks = Record<string, Record<string, Output>>

/** Ends a walk round a ring of reroutes, or into a subgraph that holds itself. */
const MAX_STEPS = 500

/**
 * Follows a socket upstream, across the boundaries of subgraphs and through
 * nodes that only pass a value on. `sent` decides where it can, since packs
 * add links that the workflow does not have.
 */
export function outputBehind(
  workflow: WorkflowJson,
  sent: SentLinks,
  start: Socket
): Output | undefined {
  const definitions = definitionsOf(workflow)
  const linksByGraph = new Map<GraphJson, Links>()

  function graphAt(instances: string[]): GraphJson | undefined {
    if (instances.length === 0) return workflow
    const instance = resolveExecutionId(workflow, instances.join(':'))?.node
    return instance && definitions.get(instance.type)
  }

  function linksOf(graph: GraphJson): Links {
    const links = linksByGraph.get(graph) ?? readLinks(graph, definitions)
    linksByGraph.set(graph, links)
    return links
  }

  function stepBack(socket: Socket): Socket | Output | undefined {
    const { instances, node: nodeId, name, index } = socket
    const graph = graphAt(instances)
    if (!graph) return undefined
    const idOf = (id: string): string => [...instances, id].join(':')
    const sentTo = (id: string, input: string): Output | undefined =>
      sent[idOf(id)]?.[input]
    const sourceOf = (link: Link | undefined): Socket | undefined =>
      link && {
        instances,
        node: link.source.node,
        side: 'output',
        name: link.source.output,
        index: link.source.slot
      }

    if (socket.side === 'input') {
      const link = linksOf(graph).get(linkKey(nodeId, name))
      return sentTo(nodeId, name) ?? sourceOf(link)
    }
    if (nodeId === INPUT_NODE) {
      const outer = instances.slice(0, -1)
      const node = instances.at(-1) ?? ''
      return { ...socket, instances: outer, node, side: 'input' }
    }
    const node = findNode(graph, nodeId)
    if (!node || node.mode === MUTED) return undefined
    if (definitions.has(node.type) && node.mode !== BYPASSED) {
      const inner = [...instances, nodeId]
      return { ...socket, instances: inner, node: OUTPUT_NODE, side: 'input' }
    }
    if (sent[idOf(nodeId)]) return [idOf(nodeId), index]

    // The node has no linked input, or the server never saw it: it is bypassed,
    // a reroute or a pack's virtual node.
    const links = [...linksOf(graph).values()]
    const taken = links
      .filter(({ source }) => source.node === nodeId && source.slot === index)
      .map(({ target, input }) => sentTo(target, input))
    const type = recordsIn(node.outputs)[index]?.type
    const passedOn = links.find(
      ({ target, source }) =>
        target === nodeId &&
        (source.dataType === type || node.type === 'Reroute')
    )
    return taken.find(Boolean) ?? sourceOf(passedOn) ?? [idOf(nodeId), index]
  }

  let found: Socket | Output | undefined = start
  for (let steps = 0; found && steps < MAX_STEPS; steps++) {
    if (Array.isArray(found)) return found
    found = stepBack(found)
  }
  return undefined
}
