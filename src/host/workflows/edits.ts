/** Reports when the graph of a tab changes, by an edit or by a load. */
import { toRaw } from 'vue'

import { removeRepeatedInputs } from '@/workflow/graph/repeatedInputs'
import type { NodeJson, ShownResult, WorkflowJson } from '@/workflow/types'

import { readLiveGraph } from '../canvas/liveGraph'
import { onHostHook } from '../extension/hooks'
import { guarded } from '../guarded'
import { comfyApi, comfyApp } from '../internals'
import type { HostStore } from '../internals'
import { onServerMessage } from '../runs/runs'
import { watchResults } from '../runs/shownResults'
import { privateStore } from '../vueApp'
import { trackerOf } from './changeTracker'
import { isDefaultWorkflow } from './defaultWorkflows'
import { hostWorkflowStore, nodeSignature } from './workflowHandles'
import { activeWorkflow, openWorkflows } from './workflows'
import type { WorkflowHandle } from './workflows'

/**
 * How often and how long, in milliseconds, to poll for a graph that the host
 * builds late.
 */
const IMPORT_POLL = 50
const IMPORT_TIMEOUT = 10_000

/** The workflow that ComfyUI was asked to load. A switch between live graphs has none. */
export interface LoadInput {
  text: string
  isDefault: boolean
}

interface Load {
  tab: WorkflowHandle
  input?: LoadInput
  /**
   * True if the tab opened with the previous tab's graph, and its own is yet to
   * be built.
   */
  isLate?: boolean
}

export interface Press {
  /** It is the first since a load, or the first on the canvas since a result. */
  isFirst: boolean
  /** It is a pointer beside the canvas, which neither resizes nor renames a node. */
  isAside: boolean
}

export interface EditListener {
  /**
   * The graph was edited, or an edit was undone. `state` is the host's own
   * copy: do not change it.
   */
  edited(tab: WorkflowHandle, state: WorkflowJson): void
  /**
   * The user typed into a field. The host itself notices the text only at the
   * next click.
   */
  typed(tab: WorkflowHandle): void
  /**
   * What changes on the canvas next does not belong to the edits so far: another
   * graph is about to load, or a node to show a result. Or a run has just been
   * queued, and has moved the seeds on.
   */
  interrupted(): void
  /** A node has got a run's result to show. */
  shown(tab: WorkflowHandle, result: ShownResult): void
  /** A tab was opened, switched to, or had a file loaded into it. */
  loaded(tab: WorkflowHandle, state: WorkflowJson, input?: LoadInput): void
  /** The user pressed a key or a pointer. That input has had no effect yet. */
  pressed(tab: WorkflowHandle, press: Press): void
}

/** Whether an undo or a redo is under way. Meanwhile the canvas may hold half a graph. */
export function isUndoing(): boolean {
  const tab = activeWorkflow()
  return Boolean(tab && trackerOf(tab)?._restoringState)
}

/**
 * Calls back before a load empties the graph. Before frontend 1.62 every hook
 * runs too late for that, so we also watch the host clear its DOM widgets.
 */
function onBeforeLoad(listener: () => void): void {
  onHostHook('beforeLoadGraph', listener)
  privateStore<HostStore>('domWidget')?.$onAction(({ name }) => {
    if (name === 'clear') listener()
  }, true)
}

function liveNodes(): NodeJson[] {
  return comfyApp<{ rootGraph: { nodes: NodeJson[] } }>().rootGraph.nodes
}

export function watchEdits(listener: EditListener): void {
  let loading: Load | undefined
  let input: LoadInput | undefined
  /**
   * What was on the canvas when the load began. Every load replaces all node
   * objects, so `node` shows whether one has happened.
   */
  let previous: { tab?: WorkflowHandle; node?: object; signature?: string } = {}
  let untouched: WorkflowHandle | undefined
  /** Nodes that show a result resize themselves at any time after it. */
  let showing: WorkflowHandle | undefined

  /**
   * Reports the pending load. Pass the loaded `state` if an edit has already
   * replaced it.
   */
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
   * Reports a load once its graph exists. Before frontend 1.62, the tab for an
   * A1111 picture opens at once, and the graph is built a request later, with
   * no event.
   */
  function finishWhenBuilt(load: Load, deadline: number): void {
    if (loading !== load) return
    const { tab } = load
    load.isLate ??=
      !load.input &&
      tab !== previous.tab &&
      nodeSignature(tab.state) === previous.signature
    const isBuilt = !load.isLate || liveNodes()[0] !== previous.node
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
    const deadline = performance.now() + IMPORT_TIMEOUT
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

  function pressed({ target, type }: Event): void {
    // The user can resize a node only on the canvas.
    const isOnCanvas =
      target instanceof Element && target.closest('canvas, [data-node-id]')
    const isAside = type === 'pointerdown' && !isOnCanvas
    const awaited = untouched ?? (isOnCanvas ? showing : undefined)
    if (awaited) untouched = showing = undefined
    const tab = activeWorkflow()
    if (tab) listener.pressed(tab, { isFirst: tab === awaited, isAside })
  }

  onBeforeLoad(
    guarded(() => {
      if (isUndoing()) return
      finishLoad()
      untouched = showing = input = undefined
      const nodes = liveNodes()
      const signature = nodeSignature({ nodes }) || undefined
      previous = { tab: activeWorkflow(), node: nodes[0], signature }
      listener.interrupted()
    })
  )
  onHostHook('beforeConfigureGraph', (json) => {
    const workflow = json as WorkflowJson
    // A restore loads the way an undo does. Repeated inputs would cost it some
    // of its links.
    if (isUndoing()) return removeRepeatedInputs(workflow)
    // Keep it as text, because the host changes the object as it builds the
    // graph.
    const text = JSON.stringify(workflow)
    input = { text, isDefault: isDefaultWorkflow(workflow) }
  })
  hostWorkflowStore().$onAction(({ name, after }) => {
    if (name === 'openWorkflow') after(guarded(opened))
  }, true)
  comfyApi().addEventListener('graphChanged', guarded(edited))
  onServerMessage('promptQueued', listener.interrupted)
  watchResults({
    showing: listener.interrupted,
    shown(result) {
      showing = activeWorkflow()
      if (showing) listener.shown(showing, result)
    }
  })
  const early = { capture: true, passive: true }
  addEventListener('input', guarded(typed), early)
  addEventListener('pointerdown', guarded(pressed), early)
  addEventListener('keydown', guarded(pressed), early)
}
