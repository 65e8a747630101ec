/** Lists, opens and switches ComfyUI's workflow tabs, and reports what happens to them. */
import { createSerial } from '@/util/serial'
import { removeRepeatedInputs } from '@/workflow/graph/repeatedInputs'
import { toHostJson } from '@/workflow/json'
import type { WorkflowJson } from '@/workflow/types'

import { guarded } from '../guarded'
import { comfyApi, extensionManager } from '../internals'
import { handleOf, hostWorkflowOf, hostWorkflowStore } from './workflowHandles'
import type { HostWorkflow, WorkflowHandle } from './workflowHandles'

export type { WorkflowHandle }

type Unsubscribe = () => void

/**
 * Returns the active tab. There is none until the host has restored its first
 * tab, which is after `setup`.
 */
export function activeWorkflow(): WorkflowHandle | undefined {
  const workflow = hostWorkflowStore().activeWorkflow
  return workflow ? handleOf(workflow) : undefined
}

/** Returns the open workflows in the order of their tabs. */
export function openWorkflows(): WorkflowHandle[] {
  return hostWorkflowStore().openWorkflows.flatMap((workflow) =>
    workflow ? [handleOf(workflow)] : []
  )
}

/** Returns the user's files as the host last listed them, open or not. */
export function savedWorkflows(): WorkflowHandle[] {
  return hostWorkflowStore()
    .persistedWorkflows.map(handleOf)
    .filter((workflow) => workflow.isSaved)
}

/** Finds a file by its path. If the host's list lacks it, the list is refreshed first. */
export async function findSavedWorkflow(
  path: string
): Promise<WorkflowHandle | undefined> {
  const find = (): WorkflowHandle | undefined =>
    savedWorkflows().find((workflow) => workflow.path === path)
  if (!find()) await hostWorkflowStore().syncWorkflows()
  return find()
}

/**
 * Switches tabs as a click does, which keeps the tab's live graph where the
 * host has one, waits in the host's load queue and shows its warnings. The
 * service behind the click is private. But the "next tab" command passes it
 * whatever `openedWorkflowIndexShift` returns, and calls that before its first
 * `await`, so we replace that function for one call.
 */
function clickTab(workflow: HostWorkflow): unknown {
  const { command } = extensionManager<{
    command: { commands: { id: string; function(): unknown }[] }
  }>()
  const nextTab = command.commands.find(
    ({ id }) => id === 'Workspace.NextOpenedWorkflow'
  )
  const store = hostWorkflowStore()
  const { openedWorkflowIndexShift } = store
  store.openedWorkflowIndexShift = () => workflow
  try {
    return nextTab?.function()
  } finally {
    store.openedWorkflowIndexShift = openedWorkflowIndexShift
  }
}

async function activate(handle: WorkflowHandle): Promise<void> {
  if (activeWorkflow() === handle) return
  const workflow = hostWorkflowOf(handle)
  const tracker = workflow.changeTracker
  const savedState = workflow.isModified ? tracker?.initialState : undefined
  await clickTab(workflow)
  // When older hosts load a tab, they take its edited state for the saved one.
  // An edit and its undo would then clear the unsaved mark.
  if (tracker && savedState) tracker.initialState = savedState
  if (activeWorkflow() !== handle) {
    throw new Error(`ComfyUI could not open "${handle.name}".`)
  }
}

const serially = createSerial()

/**
 * Shows an open tab, or opens a saved file, with its edits and undo intact.
 * Rejects if the host fails to. Never await it inside one of the host's load
 * hooks: the newest host would wait for itself.
 */
export function switchToWorkflow(workflow: WorkflowHandle): Promise<void> {
  // Older hosts have one graph and no queue, and would mix two loads.
  return serially(() => activate(workflow))
}

/**
 * Opens a workflow in a new unsaved tab. A name that is taken gets a number. We
 * avoid the host's `loadGraphData`, which would write into an existing workflow
 * of that name.
 */
export async function openInNewTab(
  state: WorkflowJson,
  name: string
): Promise<WorkflowHandle> {
  const store = hostWorkflowStore()
  const fileName = `${name.replace(/\.json$/i, '').replace(/[/\\]/g, '-')}.json`
  const json = toHostJson(state)
  removeRepeatedInputs(json)
  const created = store.createNewTemporary(fileName, json)
  const workflow = handleOf(created)
  try {
    await switchToWorkflow(workflow)
  } catch (error) {
    if (activeWorkflow() !== workflow) await store.closeWorkflow(created)
    throw error
  }
  return workflow
}

/** Calls `start` as an action begins, and what it returns as the action ends. */
function aroundAction(
  action: string,
  start: (workflow: WorkflowHandle) => () => void
): Unsubscribe {
  return hostWorkflowStore().$onAction(({ name, args, after, onError }) => {
    if (name !== action) return
    const end = guarded(start(handleOf(args[0] as HostWorkflow)))
    after(end)
    onError(end)
  }, true)
}

/**
 * Fires as the tab becomes active, before the host restores its view and, on
 * a first load, replaces the file's JSON in `state` with the graph's own.
 * Undo and redo do not fire it.
 */
export function onActiveWorkflowChanged(
  listener: (active: WorkflowHandle, previous?: WorkflowHandle) => void
): Unsubscribe {
  let known = activeWorkflow()
  return aroundAction('openWorkflow', () => () => {
    const previous = known
    known = activeWorkflow()
    if (known && known !== previous) listener(known, previous)
  })
}

/**
 * Fires when a file is renamed or moved, open or not, and at a first save under
 * a new name.
 */
export function onWorkflowRenamed(
  listener: (workflow: WorkflowHandle, oldPath: string) => void
): Unsubscribe {
  return aroundAction('renameWorkflow', (workflow) => {
    const oldPath = workflow.path
    return () => {
      if (workflow.path !== oldPath) listener(workflow, oldPath)
    }
  })
}

/** Fires when a never-saved tab, or the copy made by Save As, gets its file. */
export function onWorkflowFirstSaved(
  listener: (workflow: WorkflowHandle) => void
): Unsubscribe {
  return aroundAction('saveWorkflow', (workflow) => {
    const wasSaved = workflow.isSaved
    return () => {
      if (!wasSaved && workflow.isSaved) listener(workflow)
    }
  })
}

/** Fires once the tab is gone, with the state that it had last. */
export function onWorkflowClosed(
  listener: (workflow: WorkflowHandle, lastState: WorkflowJson | null) => void
): Unsubscribe {
  return aroundAction('closeWorkflow', (workflow) => {
    const { isOpen: wasOpen, state } = workflow
    return () => {
      if (wasOpen && !workflow.isOpen) listener(workflow, state)
    }
  })
}

/** Calls back after each edit, undo and redo. Returns the unsubscriber. */
export function onGraphChanged(listener: () => void): Unsubscribe {
  comfyApi().addEventListener('graphChanged', listener)
  return () => comfyApi().removeEventListener('graphChanged', listener)
}
