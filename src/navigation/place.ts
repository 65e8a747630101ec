import * as v from 'valibot'

import { displayTitle } from '@/host/canvas/nodeTitles'
import { shortestTrails, type TrailStep } from '@/workflow/graph/instances'
import { definitionsOf, findNode, nodeTitle } from '@/workflow/graph/walk'
import type { GraphId } from '@/workflow/graph/walk'
import type { WorkflowJson } from '@/workflow/types'

const finite = v.pipe(v.number(), v.finite())

/**
 * A graph in a workflow, with the trail to it and perhaps a node and a view. It
 * holds names too, so that it can be listed while its workflow is closed.
 */
export const placeSchema = v.object({
  /** The path under workflows/. */
  workflow: v.string(),
  /** The instances from the root down, each with the subgraph that it opens. */
  trail: v.array(
    v.object({ instance: v.string(), graph: v.string(), name: v.string() })
  ),
  node: v.optional(v.object({ id: v.string(), title: v.string() })),
  view: v.optional(
    v.object({ x: finite, y: finite, scale: v.pipe(finite, v.gtValue(0)) })
  )
})

export type Place = v.InferOutput<typeof placeSchema>

export function graphOf(place: Pick<Place, 'trail'>): GraphId {
  return place.trail.at(-1)?.graph ?? null
}

export function instancesOf(place: Pick<Place, 'trail'>): string[] {
  return place.trail.map(({ instance }) => instance)
}

/** Whether both are in the same graph by the same trail. View and node may differ. */
export function isSameTrail(a: Place, b: Place): boolean {
  return (
    a.workflow === b.workflow &&
    graphOf(a) === graphOf(b) &&
    instancesOf(a).join(':') === instancesOf(b).join(':')
  )
}

export function workflowName(path: string): string {
  return path.replace(/^.*\//, '').replace(/(\.app)?\.json$/, '')
}

/** Returns the names from the workflow down to the node. */
export function namesOf({ workflow, trail, node }: Place): string[] {
  const names = [workflowName(workflow), ...trail.map(({ name }) => name)]
  return node ? [...names, node.title] : names
}

export function pathText(names: string[]): string {
  return names.join(' › ')
}

export function describeTrail(trail: TrailStep[]): Place['trail'] {
  return trail.map(({ instance, subgraph }) => ({
    instance: String(instance.id),
    graph: subgraph.id,
    name: String(subgraph.name)
  }))
}

/** Returns the place at a trail's end, with the node if that graph has it. */
export function placeAt(
  workflow: string,
  outline: WorkflowJson,
  trail: TrailStep[],
  nodeId?: string
): Place {
  const place: Place = { workflow, trail: describeTrail(trail) }
  const graph = trail.at(-1)?.subgraph ?? outline
  const node = nodeId === undefined ? undefined : findNode(graph, nodeId)
  if (!node) return place
  const title = displayTitle(nodeTitle(node, definitionsOf(outline)))
  return { ...place, node: { id: String(node.id), title } }
}

/** Returns the trail through these instances, up to the first that is missing. */
export function followInstances(
  outline: WorkflowJson,
  instanceIds: string[]
): TrailStep[] {
  const definitions = definitionsOf(outline)
  const trail: TrailStep[] = []
  for (const id of instanceIds) {
    const instance = findNode(trail.at(-1)?.subgraph ?? outline, id)
    const subgraph = instance && definitions.get(instance.type)
    if (!instance || !subgraph) break
    trail.push({ instance, subgraph })
  }
  return trail
}

/** Returns the first preferred trail that reaches the graph, or else the shortest. */
export function trailTo(
  outline: WorkflowJson,
  graph: GraphId,
  preferred: string[][] = []
): TrailStep[] | undefined {
  if (graph === null) return []
  for (const instanceIds of preferred) {
    const trail = followInstances(outline, instanceIds)
    const depth = trail.findLastIndex(({ subgraph }) => subgraph.id === graph)
    if (depth >= 0) return trail.slice(0, depth + 1)
  }
  return shortestTrails(outline).get(graph)
}

/**
 * Returns the trail to the place's graph, or to its deepest ancestor that still
 * exists.
 */
export function nearestTrail(outline: WorkflowJson, place: Place): TrailStep[] {
  for (const { graph } of place.trail.toReversed()) {
    const trail = trailTo(outline, graph, [instancesOf(place)])
    if (trail) return trail
  }
  return []
}

/** Returns the instance that was left, if the move went up within one trail. */
export function instanceLeft(from: Place, to: Place): string | undefined {
  const above = { ...from, trail: from.trail.slice(0, to.trail.length) }
  return isSameTrail(above, to)
    ? from.trail[to.trail.length]?.instance
    : undefined
}
