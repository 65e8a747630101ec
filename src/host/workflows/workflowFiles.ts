/** Where a tab comes from, and what happens to its file. */
import { parseJson } from '@/workflow/json'
import type { WorkflowJson } from '@/workflow/types'
import { isRecord } from '@/workflow/values'

import { guarded } from '../guarded'
import { listUserFiles, readUserFile } from '../server/userData'
import { trackerOf } from './changeTracker'
import { handleOf, hostWorkflowOf, hostWorkflowStore } from './workflowHandles'
import type { HostWorkflow, WorkflowHandle } from './workflowHandles'
import { activeWorkflow, openWorkflows, savedWorkflows } from './workflows'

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

/** Duplicate has no action of its own. It leaves this name and a new id. */
function sourceOfDuplicate(
  fileName: string,
  copy: WorkflowJson
): WorkflowHandle | undefined {
  const outline = ({ nodes }: WorkflowJson): string =>
    nodes
      .map(({ id, type }) => `${id}/${type}`)
      .sort()
      .join()
  const candidates = [activeWorkflow() ?? [], openWorkflows(), savedWorkflows()]
  return candidates.flat().find(({ name, isSaved, state }) => {
    const copyName =
      name.replace(/\s*\(\d+\)$/, '') + (isSaved ? ' (Copy)' : '')
    return (
      fileName === `${copyName}.json` &&
      state !== null &&
      state.id !== copy.id &&
      outline(state) === outline(copy)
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

/** `state` is what the file now holds. */
export function onWorkflowSaved(
  listener: (tab: WorkflowHandle, state: WorkflowJson) => void
): () => void {
  return afterAction('saveWorkflow', ([workflow]) => {
    const tab = handle(workflow)
    const state = trackerOf(tab)?.initialState
    if (state) listener(tab, state)
  })
}

/** Also when Save As overwrites it. */
export function onWorkflowDeleted(
  listener: (file: WorkflowHandle) => void
): () => void {
  return afterAction('deleteWorkflow', ([file]) => listener(handle(file)))
}

/** Frontend 1.62 gives a tab a new id if another tab has the file's. */
export function graphIdInFile(file: WorkflowHandle): string | undefined {
  const { originalContent } = hostWorkflowOf(file)
  try {
    const { id } = JSON.parse(originalContent ?? '') as WorkflowJson
    return typeof id === 'string' ? id : undefined
  } catch {
    return undefined
  }
}

/** The text of the tab's file as ComfyUI last read or wrote it. */
export function textInFile(tab: WorkflowHandle): string | undefined {
  return (tab.hasFile && hostWorkflowOf(tab).originalContent) || undefined
}

/**
 * From the server, because the host's own list is as old as the page. Only the
 * subgraph blueprints come from that list.
 */
export async function workflowPathsOnServer(): Promise<string[]> {
  const blueprints = hostWorkflowStore()
    .workflows.map(handleOf)
    .filter(({ hasFile, isSaved }) => hasFile && !isSaved)
  const files = await listUserFiles('workflows')
  return [...files, ...blueprints].map(({ path }) => path)
}

/** Also for a tab that came back in the background and has not been shown. */
export async function stateOfTab(tab: WorkflowHandle): Promise<WorkflowJson> {
  if (tab.state) return tab.state
  const { path, content } = hostWorkflowOf(tab)
  const text = content ?? new TextDecoder().decode(await readUserFile(path))
  return parseJson(text) as WorkflowJson
}
