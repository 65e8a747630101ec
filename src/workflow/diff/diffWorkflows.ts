import { createChange } from '../change'
import type { Change, ChangeKind } from '../change'
import { shortestTrails } from '../graph/instances'
import type { GraphModel } from '../graph/model'
import { modelsAsMade } from '../packs/asMade'
import type { WorkflowWithWidgetNames, SubgraphJson } from '../types'
import { paired } from '../values'
import { addDependencies } from './dependencies'
import { diffGraph } from './diffGraph'
import { embedWidgetNames } from './diffNode'
import { markMirrors } from './followers'

/** A definition as a change holds it. Nested definitions get changes of their own. */
function definitionState(graph?: GraphModel): SubgraphJson | undefined {
  if (!graph) return undefined
  const { definitions, ...json } = graph.json as SubgraphJson
  return { ...json, nodes: [...graph.nodes.values()].map(embedWidgetNames) }
}

/**
 * The changes that turn `before` into `after`, with layout last. They share
 * objects with both workflows, so treat them as read-only.
 */
export function diffWorkflows(
  before: WorkflowWithWidgetNames,
  after: WorkflowWithWidgetNames
): Change[] {
  const [old, now] = modelsAsMade(before, after)
  const trails = new Map([
    ...shortestTrails(before.workflow),
    ...shortestTrails(after.workflow)
  ])
  const changes = [...paired(old.graphs, now.graphs)].flatMap(
    ([graph, from, to]) => {
      const names = trails.get(graph)?.map(({ subgraph }) => subgraph.name)
      const path = (names ?? [(to ?? from)?.json.name]).map(String)
      if (from && to) {
        return diffGraph(
          { graph, path },
          { ...from, definitions: old.definitions },
          { ...to, definitions: now.definitions }
        )
      }
      return createChange(
        { graph, path },
        {
          kind: to ? 'subgraph-added' : 'subgraph-removed',
          before: definitionState(from),
          after: definitionState(to),
          nested: [...((to ?? from)?.nodes.values() ?? [])]
            .map(({ json }) => json.type)
            .filter((type) => (to ? now : old).definitions.has(type))
        }
      )
    }
  )
  return addDependencies(
    markMirrors(changes, old, now).sort(
      (a, b) => Number(a.layout) - Number(b.layout)
    )
  )
}

const OPPOSITES: Partial<Record<ChangeKind, ChangeKind>> = {
  'node-added': 'node-removed',
  'node-removed': 'node-added',
  'row-added': 'row-removed',
  'row-removed': 'row-added',
  'subgraph-added': 'subgraph-removed',
  'subgraph-removed': 'subgraph-added'
}

/** The changes that undo a whole comparison. They keep their ids. */
export function invertChanges(changes: Change[]): Change[] {
  const formerTypes = new Map<string, string>()
  const keyOf = ({ graph, node }: Change): string => `${graph}:${node}`
  for (const change of changes) {
    if (change.kind === 'node-replaced' && change.before) {
      formerTypes.set(keyOf(change), change.before.json.type)
    }
  }
  const inverted = changes.map((change) => {
    const { kind, before, after, index, list } = change
    return {
      ...change,
      kind: OPPOSITES[kind] ?? kind,
      nodeType: formerTypes.get(keyOf(change)) ?? change.nodeType,
      before: after,
      after: before,
      index: index && { before: index.after, after: index.before },
      ...(list && { list: { ...list, before: list.after, after: list.before } })
    } as Change
  })
  return addDependencies(inverted)
}
