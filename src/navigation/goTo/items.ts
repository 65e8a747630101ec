import type { Bounds } from '@/host/canvas/canvasView'
import { displayTitle } from '@/host/canvas/nodeTitles'
import {
  executionId,
  resolveExecutionId,
  shortestTrails
} from '@/workflow/graph/instances'
import type { NodeInInstance } from '@/workflow/graph/instances'
import { definitionsOf, nodesOf, nodeTitle } from '@/workflow/graph/walk'
import type { Definitions } from '@/workflow/graph/walk'
import { widgetValuesOf } from '@/workflow/graph/widgets'
import type { WorkflowWithWidgetNames } from '@/workflow/types'
import { recordsIn } from '@/workflow/values'

import type { Bookmark } from '../bookmarks/bookmarkFile'
import { describeTrail, followInstances, instancesOf } from '../place'
import { namesOf, workflowName, type Place } from '../place'

/** One thing that Go to can find. */
export interface Item {
  kind: 'bookmark' | 'recent' | 'subgraph' | 'group' | 'node' | 'workflow'
  title: string
  /** The names of what it lies in, outermost first. */
  path: string[]
  place: Place
  bounds?: Bounds
  node?: {
    type: string
    executionId: string
    texts: { name: string; text: string }[]
  }
  bookmark?: Bookmark
  /** A bookmark's number among those of the active workflow, from 1. */
  number?: number
}

function nodeItem(
  named: WorkflowWithWidgetNames,
  definitions: Definitions,
  graphPlace: Place,
  { graphId, node, trail }: NodeInInstance
): Item {
  const title = displayTitle(nodeTitle(node, definitions))
  const texts = widgetValuesOf(named, graphId, node).flatMap(
    ({ name, value }) =>
      // Some packs keep a model's name in an object, beside its strength.
      (typeof value === 'object' ? Object.values(value ?? {}) : [value])
        .filter((text) => typeof text === 'string')
        .map((text) => ({ name, text }))
  )
  return {
    kind: 'node',
    title,
    path: namesOf(graphPlace),
    place: { ...graphPlace, node: { id: String(node.id), title } },
    node: {
      type: definitions.has(node.type) ? '' : String(node.type),
      executionId: executionId(trail, node.id),
      texts
    }
  }
}

export function placeItem(kind: 'subgraph' | 'recent', place: Place): Item {
  const path = namesOf(place)
  return { kind, title: path.pop() ?? '', path, place }
}

export function bookmarkItem(bookmark: Bookmark, number?: number): Item {
  const { name: title, place } = bookmark
  return {
    kind: 'bookmark',
    title,
    path: namesOf(place),
    place,
    bookmark,
    number
  }
}

export function workflowItem(path: string): Item {
  return {
    kind: 'workflow',
    title: workflowName(path),
    path: path
      .split('/')
      .slice(0, -1)
      .filter((name) => name !== '..'),
    place: { workflow: path, trail: [] }
  }
}

function groupItems(groups: unknown, place: Place): Item[] {
  return recordsIn(groups).flatMap(({ title, bounding }): Item[] => {
    if (!Array.isArray(bounding)) return []
    const bounds = bounding.map(Number) as Bounds
    const path = namesOf(place)
    return [{ kind: 'group', title: String(title ?? ''), path, place, bounds }]
  })
}

/**
 * Lists every subgraph, group and node once. A shared subgraph is listed under the
 * user's own trail if that passes through it, and otherwise under the shortest.
 */
export function workflowContents(
  named: WorkflowWithWidgetNames,
  here: Place
): Item[] {
  const { workflow } = named
  const definitions = definitionsOf(workflow)
  const trails = shortestTrails(workflow)
  const taken = followInstances(workflow, instancesOf(here))
  taken.forEach(({ subgraph }, at) =>
    trails.set(subgraph.id, taken.slice(0, at + 1))
  )

  return [...trails].flatMap(([graphId, trail]) => {
    const graph = trail.at(-1)?.subgraph ?? workflow
    const place = { workflow: here.workflow, trail: describeTrail(trail) }
    return [
      ...(graphId === null ? [] : [placeItem('subgraph', place)]),
      ...groupItems(graph.groups, place),
      ...nodesOf(graph).map((node) =>
        nodeItem(named, definitions, place, { graphId, node, trail })
      )
    ]
  })
}

/** Returns the node that an execution id names, under exactly those instances. */
export function itemAtExecutionId(
  named: WorkflowWithWidgetNames,
  workflow: string,
  id: string
): Item | undefined {
  const placed = resolveExecutionId(named.workflow, id)
  if (!placed) return undefined
  const place = { workflow, trail: describeTrail(placed.trail) }
  return nodeItem(named, definitionsOf(named.workflow), place, placed)
}
