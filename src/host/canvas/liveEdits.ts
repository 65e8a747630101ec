/** Changes single nodes on the canvas, without loading the workflow again. */
import type { Change, LinkSource } from '@/workflow/change'
import { INPUT_NODE, OUTPUT_NODE } from '@/workflow/graph/links'
import type { GraphId } from '@/workflow/graph/walk'
import type { NodeId } from '@/workflow/types'

import { findLiveGraph, findLiveNode } from './liveGraph'

/** Sets a node's title. Undefined resets it to the title of the node's type. */
export function setNodeTitle(
  graph: GraphId,
  id: NodeId,
  title: string | undefined
): void {
  const node = findLiveNode(graph, id)
  if (node) node.title = title ?? node.constructor.title ?? ''
}

/**
 * Whether a title change has no effect. The host omits a title that equals the
 * type's, so that title and none are the same.
 */
export function isSameTitle({
  kind,
  graph,
  node,
  before,
  after
}: Change): boolean {
  if (kind !== 'title' || node === undefined) return false
  const usual = findLiveNode(graph, node)?.constructor.title
  return (before ?? usual) === (after ?? usual)
}

export function setNodeMode(graph: GraphId, id: NodeId, mode: number): void {
  const node = findLiveNode(graph, id)
  if (node) node.mode = mode
}

/**
 * Connects an input to a source. It does nothing unless both slots exist and
 * the host allows the link.
 */
export function connectInput(
  graphId: GraphId,
  id: string,
  inputName: string,
  source: LinkSource
): void {
  const graph = findLiveGraph(graphId)
  const origin = findLiveNode(graphId, source.node)
  const target = findLiveNode(graphId, id)
  const named = <Slot extends { name: string }>(
    slots: Slot[] | undefined,
    name: string
  ): Slot | undefined => slots?.find((slot) => slot.name === name)

  // If the output at this slot has another name now, it may be a different
  // output.
  const output = origin?.outputs?.[source.slot]
  const isOutputKnown = origin && output?.name === source.output
  const input = named(target?.inputs, inputName)
  try {
    if (id === OUTPUT_NODE) {
      if (isOutputKnown)
        named(graph?.outputs, inputName)?.connect(output, origin)
    } else if (!target || !input) return
    else if (source.node === INPUT_NODE) {
      named(graph?.inputs, source.output)?.connect(input, target)
    } else if (isOutputKnown) {
      origin.connect(source.slot, target, target.inputs?.indexOf(input) ?? -1)
    }
  } catch (error) {
    // A pack's code has thrown. The caller reads the canvas back, and so finds
    // what is missing.
    reportError(error)
  }
}
