/**
 * Wraps ComfyUI's workflow objects in read-only handles, which features use in
 * their place.
 */
import { markRaw, toRaw } from 'vue'

import type { NodeJson, WorkflowJson } from '@/workflow/types'

import { extensionManager } from '../internals'
import type { HostStore } from '../internals'

const WORKFLOWS_FOLDER = 'workflows/'

/** ComfyUI's own record of a workflow file or tab. */
export interface HostWorkflow {
  path: string
  filename: string
  isPersisted: boolean
  isModified: boolean
  activeState: WorkflowJson | null
  content: string | null
  originalContent: string | null
  changeTracker: { initialState: WorkflowJson } | null
}

interface HostWorkflowStore extends HostStore {
  activeWorkflow: HostWorkflow | null
  openWorkflows: (HostWorkflow | undefined)[]
  /** Includes the subgraph blueprints, which `persistedWorkflows` leaves out. */
  workflows: HostWorkflow[]
  persistedWorkflows: HostWorkflow[]
  createNewTemporary(fileName: string, state: WorkflowJson): HostWorkflow
  closeWorkflow(workflow: HostWorkflow): Promise<void>
  openedWorkflowIndexShift(shift: number): HostWorkflow | null
  syncWorkflows(): Promise<unknown>
}

/**
 * A workflow tab or saved file. There is one handle for each, through saves
 * and renames, so compare with `===`. Its fields are live but not reactive.
 */
export interface WorkflowHandle {
  /** Unique until the page reloads. */
  readonly id: number
  /** The path relative to workflows/, with `.json`. A never-saved tab has one too. */
  readonly path: string
  /** The name that the tab shows, without folder or extension. */
  readonly name: string
  /** Whether `path` is a file in the user's workflows folder. */
  readonly isSaved: boolean
  /** Like `isSaved`, but also true for a subgraph blueprint. */
  readonly hasFile: boolean
  readonly isModified: boolean
  readonly isOpen: boolean
  /**
   * The graph as the host last serialized it. Do not change it. It is null for
   * a closed file, and for a tab that was restored in the background and not
   * shown yet.
   */
  readonly state: WorkflowJson | null
}

export function hostWorkflowStore(): HostWorkflowStore {
  return extensionManager<{ workflow: HostWorkflowStore }>().workflow
}

const handles = new WeakMap<HostWorkflow, WorkflowHandle>()
const hostWorkflows = new WeakMap<WorkflowHandle, HostWorkflow>()
let lastId = 0

export function handleOf(workflow: HostWorkflow): WorkflowHandle {
  const raw = toRaw(workflow)
  const known = handles.get(raw)
  if (known) return known

  const handle: WorkflowHandle = markRaw({
    id: ++lastId,
    get path() {
      // A subgraph blueprint opens as a tab too, from a folder of its own.
      return raw.path.startsWith(WORKFLOWS_FOLDER)
        ? raw.path.slice(WORKFLOWS_FOLDER.length)
        : `../${raw.path}`
    },
    get name() {
      return raw.filename
    },
    get isSaved() {
      return raw.isPersisted && raw.path.startsWith(WORKFLOWS_FOLDER)
    },
    get hasFile() {
      return raw.isPersisted
    },
    get isModified() {
      return raw.isModified
    },
    get isOpen() {
      return hostWorkflowStore().openWorkflows.some((it) => toRaw(it) === raw)
    },
    get state() {
      return toRaw(raw.activeState)
    }
  })
  handles.set(raw, handle)
  hostWorkflows.set(handle, workflow)
  return handle
}

/** Returns the host's own object behind a handle. Only host modules may use it. */
export function hostWorkflowOf(handle: WorkflowHandle): HostWorkflow {
  const workflow = hostWorkflows.get(handle)
  if (!workflow) throw new Error(`"${handle.name}" is not a workflow handle.`)
  return workflow
}

/** Returns a text that is equal for two graphs with the same node ids and types. */
export function nodeSignature(graph: { nodes: NodeJson[] } | null): string {
  return (graph?.nodes ?? [])
    .map(({ id, type }) => `${id}/${type}`)
    .sort()
    .join()
}
