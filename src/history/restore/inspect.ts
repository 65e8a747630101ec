/** Compares what was meant for the canvas with what the canvas made of it. */
import type { WidgetAddress, WidgetInfo } from '@/host/canvas/liveWidgets'
import { alignWith } from '@/workflow/align/alignWith'
import { alignPromotions, valueOf } from '@/workflow/align/promotions'
import { alignNodeIds } from '@/workflow/align/renumber'
import { alteredPart, isBookkeeping } from '@/workflow/change'
import type { Change } from '@/workflow/change'
import { diffWorkflows } from '@/workflow/diff/diffWorkflows'
import { portsOf, workflowModel } from '@/workflow/graph/model'
import type { NodeModel, WorkflowModel } from '@/workflow/graph/model'
import { nodeKey } from '@/workflow/graph/walk'
import type { GraphId } from '@/workflow/graph/walk'
import { toHostJson } from '@/workflow/json'
import type {
  JsonValue,
  WorkflowWithWidgetNames,
  WorkflowJson
} from '@/workflow/types'
import { isRecord, sameValue } from '@/workflow/values'

import { matchValues } from './matchValues'
import type { WidgetValue } from '@/workflow/graph/widgets'

export interface Inspection {
  /** The changes from the intended workflow to the canvas. Empty if the two are equal. */
  differences: Change[]
  /** The values that are certain to bring the canvas closer. */
  corrections: { address: WidgetAddress; value: JsonValue }[]
}

/**
 * Returns the address of the widget for the value at `index`, given the names of
 * all values.
 */
export function addressOf(
  graph: GraphId,
  node: string,
  names: string[],
  index: number
): WidgetAddress {
  const name = names[index] ?? ''
  const occurrence = names.slice(0, index).filter((it) => it === name).length
  return { graph, node, name, occurrence }
}

/** Whether `live` has all of `meant`, apart from the version that wrote it. */
function includes(live: unknown, meant: unknown): boolean {
  if (meant === undefined) return true
  if (!isRecord(live) || !isRecord(meant)) return sameValue(live, meant)
  return Object.keys(meant).every(
    (key) => key === 'version' || includes(live[key], meant[key])
  )
}

/**
 * Whether a difference should be reported. Layout is not, because the host sizes
 * and snaps nodes by its own settings. Nor is the list of promoted widgets, which
 * the host rewrites; their values and inputs are compared separately.
 */
function matters(change: Change): boolean {
  const { kind, layout, member } = change
  if (layout || kind === 'promoted') return false
  if (!isBookkeeping(change)) return true
  return (
    !member?.includes('version') &&
    !includes(alteredPart(change, 'after'), alteredPart(change, 'before'))
  )
}

/** The workflow as it reaches the host, which has no bigint and no NaN. */
function asLoaded({
  workflow,
  widgetNames
}: WorkflowWithWidgetNames): WorkflowWithWidgetNames {
  const text = JSON.stringify(toHostJson(workflow))
  return {
    workflow: JSON.parse(text) as WorkflowJson,
    widgetNames: { ...widgetNames }
  }
}

/**
 * Returns the inner values behind a subgraph node's inputs, or undefined for other
 * nodes.
 */
function innerValues(
  node: NodeModel,
  model: WorkflowModel
): WidgetValue[] | undefined {
  const definition = model.definitions.get(node.json.type)
  return (
    definition &&
    [...portsOf(definition, 'inputs').keys()].map((name) => ({
      name,
      value: valueOf(model, node, name) ?? null
    }))
  )
}

export function inspect(
  meant: WorkflowWithWidgetNames,
  canvas: WorkflowWithWidgetNames,
  widgetsOf: (graph: GraphId, node: string) => WidgetInfo[]
): Inspection {
  const expected = alignPromotions(
    alignNodeIds(asLoaded(meant), canvas),
    canvas
  )
  const liveModel = workflowModel(canvas)
  const corrections: Inspection['corrections'] = []

  for (const [graph, { nodes }] of workflowModel(expected).graphs) {
    for (const [id, node] of nodes) {
      const live = liveModel.graphs.get(graph)?.nodes.get(id)
      if (live?.json.type !== node.json.type) continue
      const match = matchValues(
        node,
        live,
        widgetsOf(graph, id),
        innerValues(live, liveModel)
      )
      node.json.widgets_values = match.expected.map(
        ({ value }): JsonValue => value
      )
      delete node.json.widgets_values_named
      expected.widgetNames[nodeKey(graph, id)] = match.expected.map(
        ({ name }) => name
      )
      for (const [index, value] of match.corrections) {
        const address = addressOf(graph, id, live.widgetNames, index)
        corrections.push({ address, value })
      }
    }
  }
  const changes = diffWorkflows(alignWith(expected, canvas), canvas)
  return { differences: changes.filter(matters), corrections }
}
