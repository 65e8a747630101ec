/** Reports how a tab was created and what happens to its file, and reads that file. */
import { parseJson } from '@/workflow/json'
import type { WorkflowJson } from '@/workflow/types'
import { isRecord } from '@/workflow/values'

import { guarded } from '../guarded'
import { listUserFiles, readUserFile } from '../server/userData'
import { trackerOf } from './changeTracker'
import {
  handleOf,
  hostWorkflowOf,
  hostWorkflowStore,
  nodeSignature
} from './workflowHandles'
import type { HostWorkflow, WorkflowHandle } from './workflowHandles'
import { activeWorkflow, openWorkflows, savedWorkflows } from './workflows'

/**
 * How a tab without a file was created. A draft is a tab that the host restored
 * at its start.
 */
export type Beginning =
  | { kind: 'new' | 'draft' }
  | { kind: 'save-as' | 'duplicate'; source: WorkflowHandle }

/** Calls back once one of the workflow store's actions has succeeded. */
function afterAction(
  action: string,
  listener: (args: unknown[], result: unknown) => void
): () => void {
  return hostWorkflowStore().$onAction(({ name, args, after }) => {
    if (name === action) after(guarded((result) => listener(args, result)))
  }, true)
}

const handle = (workflow: unknown): WorkflowHandle =>
  handleOf(workflow as HostWorkflow)

/**
 * Returns the workflow that a new tab duplicates, if any. The host's Duplicate
 * has no store action of its own, so we recognise it by the copy's name, its
 * new id and its nodes.
 */
function sourceOfDuplicate(
  fileName: string,
  copy: WorkflowJson
): WorkflowHandle | undefined {
  const candidates = [activeWorkflow() ?? [], openWorkflows(), savedWorkflows()]
  return candidates.flat().find(({ name, isSaved, state }) => {
    const copyName =
      name.replace(/\s*\(\d+\)$/, '') + (isSaved ? ' (Copy)' : '')
    return (
      fileName === `${copyName}.json` &&
      state !== null &&
      state.id !== copy.id &&
      nodeSignature(state) === nodeSignature(copy)
    )
  })
}

/** Fires for each tab that has no file yet, before it is shown. */
export function onWorkflowCreated(
  listener: (tab: WorkflowHandle, beginning: Beginning) => void
): () => void {
  const stops = [
    afterAction('saveAs', ([source], copy) =>
      listener(handle(copy), { kind: 'save-as', source: handle(source) })
    ),
    // The host restores the drafts behind the first tab with this action.
    afterAction('createTemporary', (_args, tab) =>
      listener(handle(tab), { kind: 'draft' })
    ),
    afterAction('createNewTemporary', ([fileName, state], tab) => {
      const source =
        typeof fileName === 'string' && isRecord(state)
          ? sourceOfDuplicate(fileName, state as WorkflowJson)
          : undefined
      if (source) listener(handle(tab), { kind: 'duplicate', source })
      // The first tab of a page is the draft that was open last, if any.
      else listener(handle(tab), { kind: activeWorkflow() ? 'new' : 'draft' })
    })
  ]
  return () => stops.forEach((stop) => stop())
}

/** Fires after each save. `state` is what the file now holds. */
export function onWorkflowSaved(
  listener: (tab: WorkflowHandle, state: WorkflowJson) => void
): () => void {
  return afterAction('saveWorkflow', ([workflow]) => {
    const tab = handle(workflow)
    const state = trackerOf(tab)?.initialState
    if (state) listener(tab, state)
  })
}

/** Fires when a file is deleted, or overwritten by Save As. */
export function onWorkflowDeleted(
  listener: (file: WorkflowHandle) => void
): () => void {
  return afterAction('deleteWorkflow', ([file]) => listener(handle(file)))
}

/**
 * Returns the graph id that the file holds. The tab's may differ: frontend 1.62
 * gives a tab a new id if another tab has the same.
 */
export function graphIdInFile(file: WorkflowHandle): string | undefined {
  const { originalContent } = hostWorkflowOf(file)
  try {
    const { id } = JSON.parse(originalContent ?? '') as WorkflowJson
    return typeof id === 'string' ? id : undefined
  } catch {
    return undefined
  }
}

/** Returns the text of the tab's file as ComfyUI last read or wrote it. */
export function textInFile(tab: WorkflowHandle): string | undefined {
  return (tab.hasFile && hostWorkflowOf(tab).originalContent) || undefined
}

/**
 * Lists the paths of all workflow files. It asks the server, because the host's
 * list is as old as the page. Only subgraph blueprints come from the host's
 * list.
 */
export async function workflowPathsOnServer(): Promise<string[]> {
  const blueprints = hostWorkflowStore()
    .workflows.map(handleOf)
    .filter(({ hasFile, isSaved }) => hasFile && !isSaved)
  const files = await listUserFiles('workflows')
  return [...files, ...blueprints].map(({ path }) => path)
}

/**
 * Returns a tab's state. For a tab that was restored in the background and not
 * shown yet, it reads the draft or the file.
 */
export async function stateOfTab(tab: WorkflowHandle): Promise<WorkflowJson> {
  if (tab.state) return tab.state
  const { path, content } = hostWorkflowOf(tab)
  const text = content ?? new TextDecoder().decode(await readUserFile(path))
  return parseJson(text) as WorkflowJson
}
