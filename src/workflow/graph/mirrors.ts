/** Finds the widgets that must hold the same value as another node's. */
import { factsOf } from '../packs/table'
import { sameValue } from '../values'
import { linkKey } from './links'
import { sourceBehindReroutes } from './model'
import type { NodeModel, WorkflowModel } from './model'
import type { GraphId } from './walk'
import { labelledValues, widgetValueList } from './widgets'

/** One widget of one node. */
export interface WidgetLocation {
  graph: GraphId
  node?: string
  field?: string
}

function firstWidget(
  graph: GraphId,
  id: string,
  { json, widgetNames }: NodeModel
): WidgetLocation {
  return { graph, node: id, field: labelledValues(json, widgetNames)[0]?.name }
}

/** The widget of the primitive that writes its value into this widget at each run. */
export function primitiveOf(
  { graphs }: WorkflowModel,
  { graph: graphId, node = '', field = '' }: WidgetLocation
): WidgetLocation | undefined {
  const graph = graphs.get(graphId)
  const link = graph?.links.get(linkKey(node, field))
  const id = (graph && link && sourceBehindReroutes(graph, link)) ?? ''
  const origin = graph?.nodes.get(id)
  if (!origin || !factsOf(origin.json.type).isPrimitive) return undefined
  return firstWidget(graphId, id, origin)
}

/**
 * The getters that read a setter by its name. In another graph, a setter of that
 * name takes precedence.
 */
function gettersOf(
  { graphs }: WorkflowModel,
  setter: NodeModel,
  getterType: string
): WidgetLocation[] {
  const [name] = widgetValueList(setter.json)
  if (!name) return []
  return [...graphs].flatMap(([graphId, { nodes }]) => {
    const ofType = (type: string): [string, NodeModel][] =>
      [...nodes].filter(
        ([, { json }]) =>
          json.type === type && sameValue(widgetValueList(json)[0], name)
      )
    if (ofType(setter.json.type).some(([, node]) => node !== setter)) return []
    return ofType(getterType).map(([id, it]) => firstWidget(graphId, id, it))
  })
}

/** The widgets that follow this one: a primitive's targets, or a setter's getters. */
export function mirrorsOf(
  model: WorkflowModel,
  { graph: graphId, node: id = '', field }: WidgetLocation
): WidgetLocation[] {
  const graph = model.graphs.get(graphId)
  const node = graph?.nodes.get(id)
  if (!graph || !node) return []
  const { isPrimitive, getter } = factsOf(node.json.type)
  if (!isPrimitive && !getter) return []
  if (firstWidget(graphId, id, node).field !== field) return []
  if (getter) return gettersOf(model, node, getter)
  return [...graph.links]
    .filter(([, link]) => sourceBehindReroutes(graph, link) === id)
    .map(([, { target, input }]) => ({
      graph: graphId,
      node: target,
      field: input
    }))
}
