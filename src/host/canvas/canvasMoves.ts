import { useEventListener } from '@vueuse/core'

import type { NodeId } from '@/workflow/types'

import { onHostHook } from '../extension/hooks'
import { comfyApi, type HostStore } from '../internals'
import { privateStore } from '../vueApp'
import { hostWorkflowStore } from '../workflows/workflowHandles'
import { liveCanvas } from './canvas'
import { readView, type View } from './canvasView'

/** What happened since the canvas was last at rest. */
export interface CanvasMove {
  /** The view before anything changed. */
  leftView: View
  /** The instances that were opened, in order. */
  opened: string[]
  /** Whether a workflow was loaded: another tab's, or this one again, as by an undo. */
  loaded: boolean
}

/**
 * Calls back once the canvas has come to rest after a change of graph or tab, a
 * load or an edit. The host's own events are not enough: one move can fire two
 * or none, and a load passes through graphs that the user never sees. Returns a
 * function that reports a pending move at once.
 */
export function watchCanvasMoves(
  listener: (move: CanvasMove) => void
): () => void {
  let move: CanvasMove | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function beginMove(): CanvasMove {
    clearTimeout(timer)
    timer = undefined
    return (move ??= { leftView: readView(), opened: [], loaded: false })
  }

  function report(): void {
    const finished = timer === undefined ? undefined : move
    clearTimeout(timer)
    move = timer = undefined
    if (finished) listener(finished)
  }

  function reportSoon(): CanvasMove {
    const pending = beginMove()
    timer = setTimeout(report)
    return pending
  }

  // We listen in the capture phase to run before the host's listeners, which
  // change the view, and before those of other extensions.
  function onCanvasEvent<Detail>(
    type: string,
    handle: (detail: Detail) => void
  ): void {
    const forward = (event: Event): void => {
      if (event.target !== liveCanvas().canvas) return
      handle((event as CustomEvent<Detail>).detail)
    }
    useEventListener(window, type, forward, { capture: true })
  }

  onCanvasEvent('litegraph:set-graph', reportSoon)
  onCanvasEvent<{ fromNode: { id: NodeId } }>(
    'subgraph-opened',
    ({ fromNode }) => reportSoon().opened.push(String(fromNode.id))
  )
  const edited = (): void => void (move ?? reportSoon())
  useEventListener(comfyApi(), 'graphChanged', edited)
  // A rename in the breadcrumb fires no event; it only refreshes this store.
  privateStore<HostStore>('subgraphNavigation')?.$onAction(({ name }) => {
    if (name === 'restoreState') edited()
  }, true)

  // A failed load never reports its end. The move then stays pending until the
  // next one.
  const loading = (): void => void (beginMove().loaded = true)
  onHostHook('beforeLoadGraph', loading)
  onHostHook('beforeConfigureGraph', loading)
  onHostHook('afterConfigureGraph', loading)
  hostWorkflowStore().$onAction(({ name, after }) => {
    if (name !== 'openWorkflow') return
    loading()
    after(reportSoon)
  }, true)

  return report
}
