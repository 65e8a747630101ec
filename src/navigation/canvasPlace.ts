/** Reads the place on the canvas, and moves the canvas. Adds no entry to the list. */
import { promiseTimeout } from '@vueuse/core'

import { openGraphId, openTrail, readOutline } from '@/host/canvas/canvas'
import { selectNode, setBreadcrumb } from '@/host/canvas/canvas'
import {
  isInView,
  nodeBounds,
  readView,
  showView
} from '@/host/canvas/canvasView'
import { viewOf, viewWithNodes } from '@/host/canvas/canvasView'
import type { Bounds, View } from '@/host/canvas/canvasView'
import { flashNode } from '@/host/canvas/nodeMarks'
import { activeWorkflow, switchToWorkflow } from '@/host/workflows/workflows'
import type { WorkflowHandle } from '@/host/workflows/workflows'
import type { TrailStep } from '@/workflow/graph/instances'

import { graphOf, instanceLeft, instancesOf, placeAt } from './place'
import { trailTo, type Place } from './place'

interface Target {
  trail: TrailStep[]
  nodeId?: string
  /** Without a view, `bounds` or the node is centred. */
  view?: View
  bounds?: Bounds
}

/**
 * Returns the place on the canvas, unless there is no tab or its graph has no
 * instance.
 */
export function readPlace(
  trails: string[][] = [],
  nodeId?: string
): Place | undefined {
  const workflow = activeWorkflow()
  const outline = readOutline()
  const trail = trailTo(outline, openGraphId(), trails)
  if (!workflow || !trail) return undefined
  return { ...placeAt(workflow.path, outline, trail, nodeId), view: readView() }
}

export function isOnCanvas(place: Place): boolean {
  return (
    activeWorkflow()?.path === place.workflow &&
    openGraphId() === graphOf(place)
  )
}

export async function enterWorkflow(workflow: WorkflowHandle): Promise<void> {
  if (workflow === activeWorkflow()) return
  await switchToWorkflow(workflow)
  // The host's watchers and router are still following the switch, and could
  // undo a move made before they are done.
  await promiseTimeout(0)
}

export async function showTarget(target: Target): Promise<Place | undefined> {
  const { trail, nodeId, view } = target
  await openTrail(trail)
  const bounds =
    target.bounds ?? (nodeId === undefined ? undefined : nodeBounds(nodeId))
  showView(view ?? (bounds ? viewOf(bounds) : viewWithNodes()))
  if (nodeId !== undefined) selectNode(nodeId)
  return readPlace([trail.map(({ instance }) => String(instance.id))], nodeId)
}

/** Flashes the instance that a move up has left, and returns its id. */
export function markInstanceLeft(from: Place, to: Place): string | undefined {
  const instance = instanceLeft(from, to)
  if (instance !== undefined) flashNode(graphOf(to), instance)
  return instance
}

/** Completes a move that the user made with the host's own controls. */
export function finishHostMove(from: Place, to: Place): void {
  setBreadcrumb(trailTo(readOutline(), graphOf(to), [instancesOf(to)]) ?? [])
  const instance = markInstanceLeft(from, to)
  // After a link or a jump, the host has no view of the graphs above.
  const bounds = instance === undefined ? undefined : nodeBounds(instance)
  if (bounds && !isInView(bounds)) showView(viewOf(bounds))
}
