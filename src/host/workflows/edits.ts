/** When the graph of a tab changes, by an edit or by a load. */
import { toRaw } from 'vue'

import { removeRepeatedInputs } from '@/workflow/graph/repeatedInputs'
import type { NodeJson, WorkflowJson } from '@/workflow/types'

import { readLiveGraph } from '../canvas/liveGraph'
import { onHostHook } from '../extension/hooks'
import { guarded } from '../guarded'
import { comfyApi, comfyApp } from '../internals'
import type { HostStore } from '../internals'
import { privateStore } from '../vueApp'
import { trackerOf } from './changeTracker'
import { isDefaultWorkflow } from './defaultWorkflows'
import { hostWorkflowStore } from './workflowHandles'
import { activeWorkflow, openWorkflows } from './workflows'
import type { WorkflowHandle } from './workflows'

/** How often, and for how long, to look for an import that is built late. */
const IMPORT_POLL = 50
const IMPORT_PATIENCE = 10_000

/** The workflow that ComfyUI was asked to build. A switch between live graphs has none. */
export interface LoadInput {
  text: string
  isDefault: boolean
}

interface Load {
  tab: WorkflowHandle
  input?: LoadInput
  /** The tab has opened on the earlier tab's graph, and its own is yet to come. */
  isLate?: boolean
}

export interface EditListener {
  /** Also for an undo. `state` is the host's own copy: do not change it. */
  edited(tab: WorkflowHandle, state: WorkflowJson): void
  /** The host learns of typed text only at the next click. */
  typed(tab: WorkflowHandle): void
  /** The canvas is about to show another graph, and still shows the old one. */
  leaving(): void
  /** A tab was opened, switched to, or had a file loaded into it. */
  loaded(tab: WorkflowHandle, state: WorkflowJson, input?: LoadInput): void
  /** The user's first touch after a load, before it has had any effect. */
  settled(tab: WorkflowHandle): void
}

/** While this is so, the canvas may hold half a graph. */
export function isUndoing(): boolean {
  const tab = activeWorkflow()
  return Boolean(tab && trackerOf(tab)?._restoringState)
}

/** Before frontend 1.62 every hook runs after the graph has been emptied. */
function onBeforeLoad(listener: () => void): void {
  onHostHook('beforeLoadGraph', listener)
  privateStore<HostStore>('domWidget')?.$onAction(({ name }) => {
    if (name === 'clear') listener()
  }, true)
}

function liveNodes(): NodeJson[] {
  return comfyApp<{ rootGraph: { nodes: NodeJson[] } }>().rootGraph.nodes
}

function outlineOf(graph: { nodes: NodeJson[] } | null): string {
  return (graph?.nodes ?? [])
    .map(({ id, type }) => `${id}/${type}`)
    .sort()
    .join()
}

export function watchEdits(listener: EditListener): void {
  let loading: Load | undefined
  let input: LoadInput | undefined
  /** What was on the canvas as the load began. No load leaves a node object in place. */
  let left: { tab?: WorkflowHandle; node?: object; outline?: string } = {}
  let untouched: WorkflowHandle | undefined

  /** `state` is given if an edit has replaced the loaded one already. */
  function finishLoad(state?: WorkflowJson): void {
    const load = loading
    loading = undefined
    if (!load?.tab.state) return
    const { tab } = load
    untouched = tab
    const built = load.isLate ? readLiveGraph().workflow : state
    listener.loaded(tab, built ?? load.tab.state, load.input)
  }

  /**
   * Before frontend 1.62, the tab for an A1111 picture opens at once, and the
   * graph is built a request later, with no event.
   */
  function finishWhenBuilt(load: Load, deadline: number): void {
    if (loading !== load) return
    const { tab } = load
    load.isLate ??=
      !load.input && tab !== left.tab && outlineOf(tab.state) === left.outline
    const isBuilt = !load.isLate || liveNodes()[0] !== left.node
    if (isBuilt || performance.now() > deadline) finishLoad()
    else setTimeout(guarded(finishWhenBuilt), IMPORT_POLL, load, deadline)
  }

  function opened(): void {
    const tab = activeWorkflow()
    if (!tab || isUndoing()) return
    input ??= loading?.tab === tab ? loading.input : undefined
    loading = { tab, input }
    input = undefined
    // The host puts the loaded graph in its tracker later in this task.
    const deadline = performance.now() + IMPORT_PATIENCE
    setTimeout(guarded(finishWhenBuilt), 0, loading, deadline)
  }

  function edited(event: Event): void {
    const state = toRaw((event as CustomEvent<WorkflowJson>).detail)
    const tab = openWorkflows().find((open) => open.state === state)
    if (!tab) return
    const isLoading = tab === loading?.tab
    finishLoad(isLoading ? trackerOf(tab)?.undoQueue.at(-1) : undefined)
    untouched = undefined
    listener.edited(tab, state)
  }

  function typed({ target }: Event): void {
    const tab = activeWorkflow()
    const isOurs = target instanceof Element && target.closest('.bt-root')
    if (tab && !isOurs) listener.typed(tab)
  }

  function touched(): void {
    if (untouched && untouched === activeWorkflow()) listener.settled(untouched)
    untouched = undefined
  }

  onBeforeLoad(
    guarded(() => {
      if (isUndoing()) return
      finishLoad()
      untouched = input = undefined
      const nodes = liveNodes()
      const outline = outlineOf({ nodes }) || undefined
      left = { tab: activeWorkflow(), node: nodes[0], outline }
      listener.leaving()
    })
  )
  onHostHook('beforeConfigureGraph', (json) => {
    const workflow = json as WorkflowJson
    // A restore is loaded as an undo is, and must bring all its links.
    if (isUndoing()) return removeRepeatedInputs(workflow)
    // The host changes this object as it builds the graph.
    const text = JSON.stringify(workflow)
    input = { text, isDefault: isDefaultWorkflow(workflow) }
  })
  hostWorkflowStore().$onAction(({ name, after }) => {
    if (name === 'openWorkflow') after(guarded(opened))
  }, true)
  comfyApi().addEventListener('graphChanged', guarded(edited))
  const early = { capture: true, passive: true }
  addEventListener('input', guarded(typed), early)
  addEventListener('pointerdown', guarded(touched), early)
  addEventListener('keydown', guarded(touched), early)
}
