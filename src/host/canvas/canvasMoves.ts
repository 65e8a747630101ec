import { useEventListener } from '@vueuse/core'

import type { NodeId } from '@/workflow/types'

import { onHostHook } from '../extension/hooks'
import { comfyApi, type HostStore } from '../internals'
import { privateStore } from '../vueApp'
import { hostWorkflowStore } from '../workflows/workflowHandles'
import { liveCanvas } from './canvas'
import { readView, type View } from './canvasView'

/** What happened on the way to wherever the canvas is now. */
export interface CanvasMove {
  /** The view before anything changed. */
  leftView: View
  /** The instances that were opened, in order. */
  opened: string[]
  /** A workflow was loaded: another tab, or this one again as undo does. */
  loaded: boolean
}

/**
 * Reports once the canvas has come to rest after a change of graph or tab, a
 * load or an edit. The host's own events do not serve: one move can fire two,
 * or none, and a load passes through graphs that the user never sees.
 * Gives a function that reports a waiting move at once.
 */
export function watchCanvasMoves(
  listener: (move: CanvasMove) => void
): () => void {
  let move: CanvasMove | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function hold(): CanvasMove {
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
    const held = hold()
    timer = setTimeout(report)
    return held
  }

  // Capturing comes before the host's listeners, which change the view, and
  // before any other extension's.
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

  // A load that fails never ends here; the next move then ends the wait.
  const loading = (): void => void (hold().loaded = true)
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
