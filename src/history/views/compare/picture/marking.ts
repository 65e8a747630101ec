/** Marks in a picture what was added, removed, changed or moved. */
import type { Change } from '@/workflow/change'
import { linkKey } from '@/workflow/graph/links'
import type { WorkflowModel } from '@/workflow/graph/model'
import type { GraphId } from '@/workflow/graph/walk'
import { groupBy } from '@/workflow/values'

import { draw } from './drawing'
import type { Drawing, DrawnNode, Mark } from './drawing'

/**
 * Returns the graphs with a change other than layout, in themselves or in a
 * subgraph at any depth.
 */
function changedGraphs(
  { graphs }: WorkflowModel,
  changes: Change[]
): Set<GraphId> {
  const instances = [...graphs].flatMap(([graphId, { nodes }]) =>
    [...nodes.values()].map(({ json }) => ({ graphId, type: json.type }))
  )
  const byType = groupBy(instances, ({ type }): GraphId => type)
  const changed = new Set(
    changes.filter(({ layout }) => !layout).map(({ graph }) => graph)
  )
  for (const inner of changed) {
    for (const { graphId } of byType.get(inner) ?? []) changed.add(graphId)
  }
  return changed
}

/**
 * Returns the shown graph if one of its nodes has changed, or else the graph
 * with the most changes.
 */
export function graphToShow(changes: Change[], shown: GraphId): GraphId {
  const ofNodes = changes.filter(({ node }) => node !== undefined)
  const ofContent = ofNodes.filter(({ layout }) => !layout)
  const relevant = ofContent.length > 0 ? ofContent : ofNodes
  const byGraph = groupBy(relevant, ({ graph }) => graph)
  if (byGraph.has(shown)) return shown
  const [busiest] = [...byGraph].sort(([, a], [, b]) => b.length - a.length)
  return busiest ? busiest[0] : shown
}

/**
 * Returns a drawing's marked nodes, in the order of their changes. Those that
 * only moved count if nothing else has changed.
 */
export function changedNodes(
  { nodes }: Drawing,
  changes: Change[],
  graphId: GraphId
): DrawnNode[] {
  const own = changes.filter(({ graph }) => graph === graphId)
  const places = new Map(
    [...new Set(own.map(({ node }) => node))].map((id, at) => [id, at])
  )
  const placeOf = ({ id }: DrawnNode): number => places.get(id) ?? places.size
  const marked = nodes.filter(({ mark }) => mark)
  const edited = marked.filter(({ mark }) => mark !== 'moved')
  return (edited.length > 0 ? edited : marked).sort(
    (a, b) => placeOf(a) - placeOf(b)
  )
}

/** Draws one graph of `after` with marks, and adds what only `before` had. */
export function drawComparison(
  before: WorkflowModel,
  after: WorkflowModel,
  changes: Change[],
  graphId: GraphId
): Drawing {
  const [old, now] = [draw(before, graphId), draw(after, graphId)]
  const [oldIds, newIds] = [old, now].map(
    ({ nodes }) => new Set(nodes.map(({ id }) => id))
  )
  const here = changes.filter(({ graph }) => graph === graphId)
  const byNode = groupBy(here, ({ node }) => node)
  const changedInside = changedGraphs(after, changes)

  function markOf({ id, subgraph }: DrawnNode): Mark | undefined {
    if (!oldIds?.has(id)) return 'added'
    const own = byNode.get(id) ?? []
    const isChanged =
      own.some(({ layout }) => !layout) ||
      (subgraph && changedInside.has(subgraph))
    if (isChanged) return 'changed'
    return own.length > 0 ? 'moved' : undefined
  }

  const relinked = new Set(
    here
      .filter(({ kind }) => kind === 'link')
      .map(({ node = '', field = '' }) => linkKey(node, field))
  )
  const isWhole = !before.graphs.has(graphId) || !after.graphs.has(graphId)
  const differs = ({ key }: { key: string }): boolean =>
    isWhole || relinked.has(key)
  const asRemoved = <Item>(item: Item): Item & { mark: Mark } => ({
    ...item,
    mark: 'removed'
  })
  return {
    groups: after.graphs.has(graphId) ? now.groups : old.groups,
    // Removed nodes are drawn on top, since their replacements often have the
    // same position.
    nodes: [
      ...now.nodes.map((node) => ({ ...node, mark: markOf(node) })),
      ...old.nodes.filter(({ id }) => !newIds?.has(id)).map(asRemoved)
    ],
    links: [
      ...now.links.map((link) =>
        differs(link) ? { ...link, mark: 'added' as const } : link
      ),
      ...old.links.filter(differs).map(asRemoved)
    ]
  }
}
