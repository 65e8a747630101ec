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
  /** Frontend 1.62: the instances whose promoted values the canvas shows. */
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
 * The active workflow's graphs as they are now, without serializing them. Of a
 * node, only `id`, `type` and `title` are as in a file.
 */
export function readOutline(): WorkflowJson & { id: string } {
  const { id, nodes, subgraphs } = rootGraph()
  return { id, nodes, definitions: { subgraphs: [...subgraphs.values()] } }
}

export function openGraphId(): GraphId {
  const { graph } = liveCanvas()
  return graph === rootGraph() ? null : graph.id
}

/** A file without a valid id gets a new one from the host at every load. */
export function hasLastingRootId(workflow: WorkflowHandle): boolean {
  const { originalContent } = hostWorkflowOf(workflow)
  return originalContent?.includes(rootGraph().id) ?? false
}

/** Older hosts show the first way to a subgraph, not the one that was taken. */
export function setBreadcrumb(trail: TrailStep[]): void {
  const navigation = privateStore<HostNavigation>('subgraphNavigation')
  const ids = trail.map(({ subgraph }) => subgraph.id)
  if (navigation?.exportState().join() !== ids.join()) {
    navigation?.restoreState(ids)
  }
}

/** Takes a trail through `readOutline()`, whose instances are the live nodes. */
export async function openTrail(trail: TrailStep[]): Promise<void> {
  const canvas = liveCanvas()
  const navigation = privateStore<HostNavigation>('subgraphNavigation')
  const instances = trail.map(({ instance }) => instance as LiveNode)
  const target = instances.at(-1)?.subgraph ?? rootGraph()

  if (navigation && 'currentHostPath' in navigation) {
    // This host learns each instance only by seeing it opened.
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

/** The host's keys edit the selection, and are recorded, only from there. */
export function focusCanvas(): void {
  if (!isModalOpen()) liveCanvas().canvas.focus({ preventScroll: true })
}
