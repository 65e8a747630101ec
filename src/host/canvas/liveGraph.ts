/** Finds the live graphs and nodes of the active workflow, and serializes them. */
import { allGraphs, nodeKey, nodesOf } from '@/workflow/graph/walk'
import type { GraphId } from '@/workflow/graph/walk'
import { hostJsonText } from '@/workflow/json'
import type {
  JsonValue,
  WorkflowWithWidgetNames,
  NodeId,
  NodeJson,
  WidgetNames,
  WorkflowJson
} from '@/workflow/types'

import { comfyApp } from '../internals'

export interface LiveWidget {
  name: string
  type?: string
  value?: JsonValue
  serialize?: boolean
  options?: { serialize?: boolean; values?: unknown; property?: string }
  callback?(value: JsonValue, canvas: unknown, node: LiveNode): void
}

interface LiveSlot {
  name: string
  widgetId?: string
}

export interface LiveNode {
  constructor: { title?: string }
  id: NodeId
  type: string
  title: string
  mode: number
  isVirtualNode?: boolean
  properties?: Record<string, unknown>
  widgets?: LiveWidget[]
  inputs?: LiveSlot[]
  outputs?: LiveSlot[]
  connect(slot: number, target: LiveNode, targetSlot: number): unknown
  setProperty(name: string, value: JsonValue): void
  isSubgraphNode?(): boolean
  onWidgetChanged?(
    name: string,
    value: JsonValue,
    previous: JsonValue | undefined,
    widget: LiveWidget
  ): void
  onRemoved?(): void
  onExecuted?: unknown
  serialize(): NodeJson
}

/** One of a subgraph's own inputs and outputs. */
interface LivePort {
  name: string
  connect(slot: LiveSlot, node: LiveNode): unknown
}

interface LiveGraph {
  inputs?: LivePort[]
  outputs?: LivePort[]
  getNodeById(id: NodeId): LiveNode | null | undefined
}

interface RootGraph extends LiveGraph {
  subgraphs: Map<string, LiveGraph>
  serialize(): WorkflowJson
}

interface LiteGraph {
  registered_node_types: Record<string, unknown>
  createNode(type: string): LiveNode | null
}

function rootGraph(): RootGraph {
  return comfyApp<{ rootGraph: RootGraph }>().rootGraph
}

export function liteGraph(): LiteGraph {
  return (window as unknown as { LiteGraph: LiteGraph }).LiteGraph
}

export function findLiveGraph(graphId: GraphId): LiveGraph | undefined {
  return graphId === null ? rootGraph() : rootGraph().subgraphs.get(graphId)
}

export function findLiveNode(
  graphId: GraphId,
  id: NodeId
): LiveNode | undefined {
  return findLiveGraph(graphId)?.getNodeById(id) ?? undefined
}

function namesOf(node: LiveNode, valueCount: number): string[] {
  if (node.isSubgraphNode?.()) {
    const promoted = (node.inputs ?? []).filter(({ widgetId }) => widgetId)
    if (promoted.length > 0) return promoted.map(({ name }) => name)
  } else if (!liteGraph().registered_node_types[node.type]) {
    // The host's placeholder for a node that is not installed has made-up
    // widget names.
    return []
  }
  const widgets = node.widgets ?? []
  const stored = widgets.filter(({ serialize }) => serialize !== false)
  // Before frontend 1.62, a widget that is not stored leaves a gap in the list.
  const hasGaps = valueCount > stored.length
  return (hasGaps ? widgets : stored).map(({ name }) => name)
}

/**
 * Returns the widget names for `state`, which must be a state of the graph on
 * the canvas.
 */
export function liveWidgetNames(state: WorkflowJson): WidgetNames {
  const names: WidgetNames = {}
  for (const { graphId, graph } of allGraphs(state)) {
    const live = findLiveGraph(graphId)
    for (const { id, type, widgets_values: values } of nodesOf(graph)) {
      if (!Array.isArray(values) || values.length === 0) continue
      const node = live?.getNodeById(id)
      if (node?.type !== type) continue
      const known = namesOf(node, values.length).slice(0, values.length)
      if (known.length > 0) names[nodeKey(graphId, id)] = known.map(String)
    }
  }
  return names
}

/** Returns the JSON of a node and the names of its values. */
export function nodeText(node: LiveNode): string {
  const json = node.serialize()
  const { length } = Object.keys(json.widgets_values ?? [])
  return JSON.stringify({ json, widgetNames: namesOf(node, length) })
}

/** Returns the JSON of what `readLiveGraph` returns, without making that copy. */
export function liveGraphText(): string {
  const workflow = rootGraph().serialize()
  return hostJsonText({ workflow, widgetNames: liveWidgetNames(workflow) })
}

/** Serializes the canvas as it is now, including text that is still being typed. */
export function readLiveGraph(): WorkflowWithWidgetNames {
  // Copy the result of `serialize`, which shares objects with the graph and
  // holds proxies.
  const workflow = JSON.parse(
    JSON.stringify(rootGraph().serialize())
  ) as WorkflowJson
  return { workflow, widgetNames: liveWidgetNames(workflow) }
}
