/**
 * Each function takes the canvas to one kind of destination, or as near as it
 * can get, and tells the user what was missing. It returns the place reached, or
 * undefined if it chose none.
 */
import { hasLastingRootId, readOutline } from '@/host/canvas/canvas'
import type { Bounds } from '@/host/canvas/canvasView'
import { toast } from '@/host/ui/dialogs'
import { activeWorkflow, findSavedWorkflow } from '@/host/workflows/workflows'
import { openWorkflows, type WorkflowHandle } from '@/host/workflows/workflows'
import { t } from '@/ui/i18n'
import { resolveExecutionId } from '@/workflow/graph/instances'
import { definitionsOf } from '@/workflow/graph/walk'

import { resolveAddress, type Address } from './address'
import { enterWorkflow, showTarget } from './canvasPlace'
import { graphOf, nearestTrail, workflowName, type Place } from './place'

export type PlaceReached = Promise<Place | undefined>

export interface NodeDestination {
  executionId: string
  /** The active workflow by default. */
  workflow?: WorkflowHandle
}

/** The longest name that a message quotes, since a link can hold any amount of text. */
const MAX_QUOTED = 200

function reportMissing(what: string, name: string = ''): void {
  const quoted =
    name.length > MAX_QUOTED ? `${name.slice(0, MAX_QUOTED)}…` : name
  toast(
    'warn',
    t('navigation.missing.title'),
    t(`navigation.missing.${what}`, { name: quoted })
  )
}

export function openTabAt(path: string): WorkflowHandle | undefined {
  return openWorkflows().find((workflow) => workflow.path === path)
}

/** Finds a tab that has the graph, the active one first: many workflows share ids. */
function tabWithGraph(graph: string): WorkflowHandle | undefined {
  return [activeWorkflow(), ...openWorkflows()].find((tab) => {
    const state = tab && tab === activeWorkflow() ? readOutline() : tab?.state
    return state && (state.id === graph || definitionsOf(state).has(graph))
  })
}

/**
 * Follows an address. It is untrusted, so it only selects among the user's
 * workflows.
 */
export async function toAddress(address: Address): PlaceReached {
  const { workflow: path, graph, node, via } = address
  const workflow = path
    ? await findSavedWorkflow(path)
    : (graph && tabWithGraph(graph)) || activeWorkflow()
  if (!workflow) return path ? void reportMissing('workflow', path) : undefined

  await enterWorkflow(workflow)
  const { wrong, ...target } = resolveAddress(readOutline(), address)
  for (const part of wrong) {
    // A root graph without a lasting id had another one when the link was made.
    const isExcused = part === 'graph' && path && !hasLastingRootId(workflow)
    if (!isExcused) reportMissing(part, { graph, node, via }[part])
  }
  return showTarget(target)
}

async function enterPath(path: string): Promise<boolean> {
  const workflow = openTabAt(path) ?? (await findSavedWorkflow(path))
  if (workflow) await enterWorkflow(workflow)
  else reportMissing('closed', workflowName(path))
  return workflow !== undefined
}

/** Opens a workflow, and leaves the graph and the view for the host to restore. */
export async function toWorkflow(path: string): PlaceReached {
  await enterPath(path)
  return undefined
}

export async function toPlace(place: Place, bounds?: Bounds): PlaceReached {
  if (!(await enterPath(place.workflow))) return undefined
  const trail = nearestTrail(readOutline(), place)
  if ((trail.at(-1)?.subgraph.id ?? null) !== graphOf(place)) {
    reportMissing('subgraph', place.trail.at(-1)?.name)
    return showTarget({ trail })
  }
  return showTarget({ trail, nodeId: place.node?.id, view: place.view, bounds })
}

export async function toNode({
  executionId,
  workflow = activeWorkflow()
}: NodeDestination): PlaceReached {
  if (!workflow?.isOpen && !workflow?.isSaved) {
    return void reportMissing('closed', workflow?.name)
  }
  await enterWorkflow(workflow)
  const placed = resolveExecutionId(readOutline(), executionId)
  if (!placed) return void reportMissing('node', executionId)
  return showTarget({ trail: placed.trail, nodeId: String(placed.node.id) })
}
