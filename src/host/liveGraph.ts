import type {
  JsonValue,
  NamedWorkflow,
  NodeId,
  WidgetNames,
  WorkflowJson
} from '@/workflow/types'
import { allGraphs, nodeKey, nodesOf } from '@/workflow/walk'

import { comfyApp } from './internals'

interface LiveWidget {
  name: string
  value?: JsonValue
  serialize?: boolean
}

interface LiveNode {
  type: string
  widgets?: LiveWidget[]
  inputs?: { name: string; widgetId?: string }[]
  isSubgraphNode?(): boolean
  onRemoved?(): void
}

interface LiveGraph {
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

function liteGraph(): LiteGraph {
  return (window as unknown as { LiteGraph: LiteGraph }).LiteGraph
}

function namesOf(node: LiveNode, valueCount: number): string[] {
  if (node.isSubgraphNode?.()) {
    const promoted = (node.inputs ?? []).filter(({ widgetId }) => widgetId)
    if (promoted.length > 0) return promoted.map(({ name }) => name)
  } else if (!liteGraph().registered_node_types[node.type]) {
    // The stand-in for a node that is not installed makes its names up.
    return []
  }
  const widgets = node.widgets ?? []
  const stored = widgets.filter(({ serialize }) => serialize !== false)
  // Before frontend 1.62, a widget that is not stored leaves a gap in the list.
  const hasGaps = valueCount > stored.length
  return (hasGaps ? widgets : stored).map(({ name }) => name)
}

/** Names the values of `state`, which must be of the graph on the canvas. */
export function liveWidgetNames(state: WorkflowJson): WidgetNames {
  const root = rootGraph()
  const names: WidgetNames = {}
  for (const { graphId, graph } of allGraphs(state)) {
    const live = graphId === null ? root : root.subgraphs.get(graphId)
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

/** The canvas as it is now, also with text that is still being typed. */
export function readLiveGraph(): NamedWorkflow {
  // What `serialize` gives shares objects with the graph, and holds proxies.
  const workflow = JSON.parse(
    JSON.stringify(rootGraph().serialize())
  ) as WorkflowJson
  return { workflow, widgetNames: liveWidgetNames(workflow) }
}

/** The values, by widget name, that a new node of this type starts with. */
export function defaultWidgetValues(type: string): Map<string, JsonValue> {
  const node = liteGraph().createNode(type)
  const values = (node?.widgets ?? []).map(
    ({ name, value }) => [name, value ?? null] as const
  )
  node?.onRemoved?.()
  return new Map(values)
}
