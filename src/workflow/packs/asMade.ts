/** Reads a workflow as the user made it, without what the table knows to come from runs. */
import { linkRecords } from '../graph/links'
import { workflowModel } from '../graph/model'
import type { GraphModel, NodeModel, WorkflowModel } from '../graph/model'
import { allGraphs } from '../graph/walk'
import { widgetValueList } from '../graph/widgets'
import type {
  GraphJson,
  JsonValue,
  WorkflowJson,
  WorkflowWithWidgetNames
} from '../types'
import { asRecord, isRecord, setMember } from '../values'
import { factsOf, RESULT_MEMBERS, RUN_LINK_LISTS } from './table'

/** The ids of the links that a pack has added to a graph for one run. */
function runLinkIds({ extra }: GraphJson): Set<unknown> {
  return new Set(RUN_LINK_LISTS.flatMap((list) => asRecord(extra)[list] ?? []))
}

/**
 * Takes the links that a canvas really has off those lists, so that cutting one is
 * an edit. Without the pack, they load as any others do. Returns whether it had any.
 */
export function adoptRunLinks(workflow: WorkflowJson): boolean {
  const graphs = allGraphs(workflow).filter(({ graph }) => {
    const ids = [...runLinkIds(graph)]
    const links = ids.length > 0 && linkRecords(graph)
    return links && ids.some((id) => links.has(id))
  })
  for (const { graph } of graphs) {
    for (const list of RUN_LINK_LISTS)
      setMember(asRecord(graph.extra), list, undefined)
  }
  return graphs.length > 0
}

function withoutResultMember(value: JsonValue, name = ''): JsonValue {
  const member = RESULT_MEMBERS.get(name)
  if (!member || !isRecord(value)) return value
  const { [member]: result, ...own } = value
  return own
}

function withoutResults(node: NodeModel): NodeModel {
  const { resultsFrom } = factsOf(node.json.type)
  const hasResults =
    resultsFrom !== undefined ||
    node.widgetNames.some((name) => RESULT_MEMBERS.has(name))
  if (!hasResults) return node
  const { widgets_values_named, ...json } = node.json
  const widgetNames = node.widgetNames.slice(0, resultsFrom)
  const values = widgetValueList(json)
    .slice(0, resultsFrom)
    .map((value, index) => withoutResultMember(value, widgetNames[index]))
  json.widgets_values = isRecord(json.widgets_values)
    ? Object.fromEntries(values.map((value, i) => [widgetNames[i], value]))
    : values
  return { ...node, json, widgetNames }
}

/**
 * Drops the links that were added for a run. One that `other` has too stays:
 * without its pack, ComfyUI loads it as a link like any other.
 */
function dropRunLinks(graph: GraphModel, other?: GraphModel): void {
  const ids = runLinkIds(graph.json)
  if (ids.size === 0) return
  const othersIds = other && runLinkIds(other.json)
  for (const [key, { id }] of graph.links) {
    const match = other?.links.get(key)
    const isMade = match?.id === id && !othersIds?.has(id)
    if (ids.has(id) && !isMade) graph.links.delete(key)
  }
}

function reduce(model: WorkflowModel, other?: WorkflowModel): WorkflowModel {
  for (const [graphId, graph] of model.graphs) {
    for (const [id, node] of graph.nodes) {
      graph.nodes.set(id, withoutResults(node))
    }
    dropRunLinks(graph, other?.graphs.get(graphId))
  }
  return model
}

/** The model to hash. Its nodes may be copies, so never write to it. */
export function modelAsMade(named: WorkflowWithWidgetNames): WorkflowModel {
  return reduce(workflowModel(named))
}

/** Like `modelAsMade`, for two workflows that are compared. */
export function modelsAsMade(
  before: WorkflowWithWidgetNames,
  after: WorkflowWithWidgetNames
): [WorkflowModel, WorkflowModel] {
  const [old, now] = [workflowModel(before), workflowModel(after)]
  return [reduce(old, now), reduce(now, old)]
}
