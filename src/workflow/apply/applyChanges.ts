import {
  isAttributeChange,
  isGroupChange,
  isNodeChange,
  isPortChange
} from '../change'
import type { AttributeChange, Change, NodeChange } from '../change'
import type { GraphModel, NodeModel } from '../graph/model'
import type { Routing } from '../graph/routing'
import { knownWidgetNames } from '../graph/widgets'
import type { WorkflowWithWidgetNames } from '../types'
import { groupBy } from '../values'
import { setGraphAttribute, setNodeAttribute } from './attributes'
import { addDefinitions, removeDefinitions } from './definitions'
import { createDraft, finishDraft } from './draft'
import type { Draft } from './draft'
import { applyGroups } from './groups'
import { applyLink, applyRouting } from './links'
import { applyPort, followDefinition, orderPorts } from './ports'
import { applyValues } from './values'

export interface Applied {
  result: WorkflowWithWidgetNames
  /**
   * The changes that were not applied, since the target lacks their node, slot
   * or widget.
   */
  skipped: Change[]
  /** Those of `skipped` whose row cannot be told from another. */
  unsure: Change[]
}

/** Applies some kinds of change to one graph, and returns the ones it skipped. */
type Step = (changes: Change[], graph: GraphModel, draft: Draft) => Change[]

/** The node that a change is about. A node with that id but another type is not it. */
function nodeOf(graph: GraphModel, change: Change): NodeModel | undefined {
  const node = graph.nodes.get(change.node ?? '')
  const type = change.nodeType ?? node?.json.type
  return node?.json.type === type ? node : undefined
}

function isPortOrder({ kind, field, node }: Change): boolean {
  const isList = field === 'inputs' || field === 'outputs'
  return kind === 'layout' && node === undefined && isList
}

const portStep: Step = (changes, { json }) => {
  for (const { field, after } of changes.filter(isPortOrder)) {
    orderPorts(json, field === 'inputs' ? 'inputs' : 'outputs', after)
  }
  return changes
    .filter(isPortChange)
    .sort((a, b) => (a.index?.after ?? -1) - (b.index?.after ?? -1))
    .filter((change) => !applyPort(json, change))
}

function applyNode(
  graph: GraphModel,
  change: NodeChange,
  draft: Draft
): boolean {
  const { node: id = '', before, after } = change
  const type = graph.nodes.get(id)?.json.type
  if (type === after?.json.type) return true
  if (type !== before?.json.type) return false
  if (!after) return graph.nodes.delete(id)
  const { json, isInstance } = after
  if (isInstance && !draft.definitions.has(json.type)) return false
  graph.nodes.set(id, { json, widgetNames: knownWidgetNames(json, undefined) })
  return true
}

const nodeStep: Step = (changes, graph, draft) =>
  changes.filter(isNodeChange).filter((one) => !applyNode(graph, one, draft))

const valueStep: Step = (changes, graph, { unsure }) => {
  const values = changes.filter(({ kind, list }) => kind === 'value' || list)
  return [...groupBy(values, (change) => nodeOf(graph, change))].flatMap(
    ([node, ofNode]) => (node ? applyValues(node, ofNode, unsure) : ofNode)
  )
}

const linkStep: Step = (changes, graph, { definitions }) =>
  changes.filter(
    (change) => change.kind === 'link' && !applyLink(graph, change, definitions)
  )

function applyAttribute(
  graph: GraphModel,
  change: AttributeChange,
  draft: Draft
): boolean {
  if (change.node !== undefined) {
    const node = nodeOf(graph, change)
    if (node) setNodeAttribute(node, change)
    return node !== undefined
  }
  if (change.layout && change.field === 'routing') {
    const routing = change.after as Routing
    draft.routings.set(change.graph, routing)
    applyRouting(graph, routing)
  } else if (!isPortOrder(change)) setGraphAttribute(graph.json, change)
  return true
}

const attributeStep: Step = (changes, graph, draft) =>
  changes
    .filter(isAttributeChange)
    .filter((change) => !applyAttribute(graph, change, draft))

const groupStep: Step = (changes, { json }) => {
  const groups = changes.filter(isGroupChange)
  return groups.length > 0 ? applyGroups(json, groups) : []
}

function updateInstances(draft: Draft, changes: Change[]): void {
  const altered = new Set(
    changes
      .filter((change) => isPortChange(change) || isPortOrder(change))
      .map(({ graph }) => graph)
  )
  for (const { nodes } of draft.graphs.values()) {
    for (const node of nodes.values()) {
      const { type } = node.json
      const definition = altered.has(type) && draft.definitions.get(type)
      if (definition) followDefinition(node, definition)
    }
  }
}

/**
 * Returns a copy of `target` with the changes made. `target` need not be either
 * side of the comparison. Pass the changes through `withDependencies` first;
 * even without that, the result has no link to a missing node or slot.
 */
export function applyChanges(
  target: WorkflowWithWidgetNames,
  chosen: Change[]
): Applied {
  const draft = createDraft(target)
  const changes = structuredClone(chosen)
  const byGraph = groupBy(changes, ({ graph }) => graph)
  const run = (...steps: Step[]): Change[] =>
    [...byGraph].flatMap(([id, ofGraph]) => {
      const graph = draft.graphs.get(id)
      if (graph) return steps.flatMap((step) => step(ofGraph, graph, draft))
      return ofGraph.filter(({ kind }) => kind !== 'subgraph-removed')
    })

  const skippedEarly = [
    ...addDefinitions(draft, changes),
    ...run(portStep, nodeStep, valueStep)
  ]
  updateInstances(draft, changes)
  const skipped = new Set([
    ...skippedEarly,
    ...run(linkStep, attributeStep, groupStep),
    ...removeDefinitions(draft, changes)
  ])
  const among = (found: Set<Change>): Change[] =>
    chosen.filter((_, index) => found.has(changes[index] as Change))
  return {
    result: finishDraft(draft),
    skipped: among(skipped),
    unsure: among(draft.unsure)
  }
}
