/** When the graph of a tab changes, by an edit or by a load. */
import { toRaw } from 'vue'

import type { WorkflowJson } from '@/workflow/types'

import { trackerOf } from './changeTracker'
import { guarded } from './guarded'
import { onHostHook } from './hooks'
import { comfyApi } from './internals'
import type { HostStore } from './internals'
import { privateStore } from './vueApp'
import { hostWorkflowStore } from './workflowHandles'
import { activeWorkflow, openWorkflows } from './workflows'
import type { WorkflowHandle } from './workflows'

export interface EditListener {
  /** Also for an undo. `state` is the host's own copy: do not change it. */
  edited(tab: WorkflowHandle, state: WorkflowJson): void
  /** The host learns of typed text only at the next click. */
  typed(tab: WorkflowHandle): void
  /** The canvas is about to show another graph, and still shows the old one. */
  leaving(): void
  /** A tab was opened, switched to, or had a file loaded into it. */
  loaded(tab: WorkflowHandle, state: WorkflowJson): void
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

export function watchEdits(listener: EditListener): void {
  let loading: WorkflowHandle | undefined
  let untouched: WorkflowHandle | undefined

  /** `state` is given if an edit has replaced the loaded one already. */
  function finishLoad(state?: WorkflowJson): void {
    const tab = loading
    loading = undefined
    if (!tab?.state) return
    untouched = tab
    listener.loaded(tab, state ?? tab.state)
  }

  function edited(event: Event): void {
    const state = toRaw((event as CustomEvent<WorkflowJson>).detail)
    const tab = openWorkflows().find((open) => open.state === state)
    if (!tab) return
    finishLoad(tab === loading ? trackerOf(tab)?.undoQueue.at(-1) : undefined)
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
      untouched = undefined
      listener.leaving()
    })
  )
  hostWorkflowStore().$onAction(({ name, after }) => {
    if (name !== 'openWorkflow') return
    after(() => {
      if (isUndoing()) return
      loading = activeWorkflow()
      // The host puts the loaded graph in its tracker later in this task.
      setTimeout(guarded(() => finishLoad()))
    })
  }, true)
  comfyApi().addEventListener('graphChanged', guarded(edited))
  const early = { capture: true, passive: true }
  addEventListener('input', guarded(typed), early)
  addEventListener('pointerdown', guarded(touched), early)
  addEventListener('keydown', guarded(touched), early)
}
