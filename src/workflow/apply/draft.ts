import type { Change } from '../change'
import { workflowModel } from '../graph/model'
import type { GraphModel, WorkflowModel } from '../graph/model'
import { readRouting } from '../graph/routing'
import type { Routing } from '../graph/routing'
import { nodeKey } from '../graph/walk'
import type { GraphId } from '../graph/walk'
import type { WorkflowWithWidgetNames, WorkflowJson } from '../types'
import { highestId, asRecord, recordsIn } from '../values'
import type { JsonRecord } from '../values'
import { writeLinks } from './writeLinks'

/** The copy of a workflow that changes are applied to. */
export interface Draft extends WorkflowModel {
  workflow: WorkflowJson
  routings: Map<GraphId, Routing>
  /** The changes that were skipped because their row cannot be told from another. */
  unsure: Set<Change>
}

export function createDraft(target: WorkflowWithWidgetNames): Draft {
  const workflow = structuredClone(target.workflow)
  const model = workflowModel({ ...target, workflow })
  return { ...model, workflow, routings: new Map(), unsure: new Set() }
}

function raise(counters: JsonRecord, key: string, id: number): void {
  if (key in counters) counters[key] = Math.max(Number(counters[key]) || 0, id)
}

/** Gives new links their ids, and raises the counters so that ComfyUI reuses no id. */
function updateCounters(workflow: WorkflowJson, graphs: GraphModel[]): void {
  const states = graphs.map(({ json }) => asRecord(json.state))
  const links = graphs.flatMap((graph) => [...graph.links.values()])
  let lastLink = highestId([
    workflow.last_link_id,
    ...states.map(({ lastLinkId }) => lastLinkId),
    ...links.map(({ id }) => id)
  ])
  for (const link of links) link.id ??= ++lastLink
  const lastNode = highestId(graphs.flatMap(({ nodes }) => [...nodes.keys()]))
  const lastGroup = highestId(
    graphs.flatMap(({ json }) => recordsIn(json.groups).map(({ id }) => id))
  )
  raise(workflow, 'last_link_id', lastLink)
  raise(workflow, 'last_node_id', lastNode)
  for (const state of states) {
    raise(state, 'lastLinkId', lastLink)
    raise(state, 'lastNodeId', lastNode)
    raise(state, 'lastGroupId', lastGroup)
  }
}

export function finishDraft(draft: Draft): WorkflowWithWidgetNames {
  const { workflow, graphs, definitions, routings } = draft
  updateCounters(workflow, [...graphs.values()])
  const widgetNames = new Map<string, string[]>()
  for (const [graphId, graph] of graphs) {
    const { json, nodes, links } = graph
    json.nodes = [...nodes.values()].map((node) => node.json)
    const routing = routings.get(graphId) ?? readRouting(json, links)
    writeLinks(graph, routing, definitions)
    if (graphId !== null) delete json.definitions
    for (const [id, node] of nodes) {
      widgetNames.set(nodeKey(graphId, id), node.widgetNames)
    }
  }
  if (definitions.size > 0 || workflow.definitions) {
    const subgraphs = [...definitions.values()]
    workflow.definitions = { ...workflow.definitions, subgraphs }
  }
  return { workflow, widgetNames: Object.fromEntries(widgetNames) }
}
