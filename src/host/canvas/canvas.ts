/** Reads and changes which graph the canvas shows, and what is selected in it. */
import type { TrailStep } from '@/workflow/graph/instances'
import { findNode, type GraphId } from '@/workflow/graph/walk'
import type { NodeId, NodeJson, WorkflowJson } from '@/workflow/types'

import { comfyApp } from '../internals'
import { isModalOpen } from '../ui/page'
import { privateStore } from '../vueApp'
import {
  hostWorkflowOf,
  type WorkflowHandle
} from '../workflows/workflowHandles'

export interface LiveNode extends NodeJson {
  pos: [number, number]
  size: [number, number]
  flags?: { collapsed?: boolean }
  subgraph?: LiveGraph
}

type LiveGraph = { id: string; name: string; nodes: LiveNode[] }
type RootGraph = LiveGraph & { subgraphs: Map<string, LiveGraph> }

interface LiveCanvas {
  canvas: HTMLCanvasElement
  graph: LiveGraph
  ds: { scale: number; offset: [number, number] }
  setGraph(graph: LiveGraph): void
  openSubgraph(subgraph: LiveGraph, instance: LiveNode): void
  selectItems(items: LiveNode[]): void
  setDirty(foreground: boolean, background: boolean): void
}

interface HostNavigation {
  /** The instances whose promoted values the canvas shows. Only frontend 1.62 has it. */
  currentHostPath?: NodeId[]
  exportState(): string[]
  restoreState(subgraphIds: string[]): void
}

function rootGraph(): RootGraph {
  return comfyApp<{ rootGraph: RootGraph }>().rootGraph
}

export function liveCanvas(): LiveCanvas {
  return comfyApp<{ canvas: LiveCanvas }>().canvas
}

export function liveNode(nodeId: NodeId): LiveNode | undefined {
  return findNode(liveCanvas().graph, nodeId) as LiveNode | undefined
}

/**
 * Returns the active workflow's live graphs without serializing them. Of a
 * node's fields, only `id`, `type` and `title` are the same as in a file.
 */
export function readOutline(): WorkflowJson & { id: string } {
  const { id, nodes, subgraphs } = rootGraph()
  return { id, nodes, definitions: { subgraphs: [...subgraphs.values()] } }
}

export function openGraphId(): GraphId {
  const { graph } = liveCanvas()
  return graph === rootGraph() ? null : graph.id
}

/**
 * Whether the root graph's id is stored in the file. A file without a valid id
 * gets a new one from the host at every load.
 */
export function hasLastingRootId(workflow: WorkflowHandle): boolean {
  const { originalContent } = hostWorkflowOf(workflow)
  return originalContent?.includes(rootGraph().id) ?? false
}

/**
 * Makes the host's breadcrumb show this trail. Older hosts show the first path
 * to a subgraph, not the one that the user took.
 */
export function setBreadcrumb(trail: TrailStep[]): void {
  const navigation = privateStore<HostNavigation>('subgraphNavigation')
  const ids = trail.map(({ subgraph }) => subgraph.id)
  if (navigation?.exportState().join() !== ids.join()) {
    navigation?.restoreState(ids)
  }
}

/**
 * Opens the subgraph at the end of a trail. The trail must come from
 * `readOutline()`, so that its instances are live nodes.
 */
export async function openTrail(trail: TrailStep[]): Promise<void> {
  const canvas = liveCanvas()
  const navigation = privateStore<HostNavigation>('subgraphNavigation')
  const instances = trail.map(({ instance }) => instance as LiveNode)
  const target = instances.at(-1)?.subgraph ?? rootGraph()

  if (navigation && 'currentHostPath' in navigation) {
    // Frontend 1.62 tracks the instances only as they are opened, so we open
    // each in turn.
    const open = navigation.currentHostPath?.map(String) ?? []
    const fork = instances.findIndex(({ id }, at) => String(id) !== open[at])
    const shared = fork < 0 ? instances.length : fork
    canvas.setGraph(instances[shared - 1]?.subgraph ?? rootGraph())
    for (const instance of instances.slice(shared)) {
      if (instance.subgraph) canvas.openSubgraph(instance.subgraph, instance)
    }
  } else if (canvas.graph !== target) {
    canvas.setGraph(target)
  }

  // Frontend 1.41 restores its view and breadcrumb in a watcher; let it run.
  await Promise.resolve()
  if (canvas.graph === target) setBreadcrumb(trail)
}

export function selectNode(nodeId: NodeId): void {
  const node = liveNode(nodeId)
  if (node) liveCanvas().selectItems([node])
}

/**
 * Focuses the canvas, unless a dialog is open. Only then do the host's keys
 * edit the selection, and only then are those edits recorded.
 */
export function focusCanvas(): void {
  if (!isModalOpen()) liveCanvas().canvas.focus({ preventScroll: true })
}
