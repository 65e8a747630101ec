import { useEventListener } from '@vueuse/core'
import type { ShallowRef } from 'vue'

import { readOutline } from '@/host/canvas/canvas'
import { readView } from '@/host/canvas/canvasView'
import { currentUser } from '@/host/server/server'
import { shareTitle } from '@/host/ui/page'
import type { HostRoute } from '@/host/ui/router'
import { activeWorkflow } from '@/host/workflows/workflows'

import { addressOf } from './address'
import { useAddressBar, type AddressBar } from './addressBar'
import { canGo, listStorage, transition } from './backForwardList'
import type { BackForwardList, ListEvent, MoveCause } from './backForwardList'
import { isOnCanvas } from './canvasPlace'
import { namesOf, pathText, type Place } from './place'
import { staySetting } from './settings'

export interface BrowserHistory extends AddressBar {
  list(): BackForwardList
  apply(event: ListEvent): void
  /** Stores the canvas's view in the shown entry. Panning itself stores nothing. */
  recordView(): void
  showTitle(place: Place): void
  /** Updates the address, the title and the stored list to match the canvas. */
  sync(): Promise<void>
  /** Adds an entry for the place on the canvas, if the move calls for one. */
  recordMove(place: Place, cause: MoveCause): Promise<void>
  /** Adds the browser's current entry, which the list lacks, to the list. */
  adopt(place: Place, position: Position): Promise<void>
  /** Goes back or forward, unless that would leave ComfyUI. */
  step(direction: -1 | 1): void
}

/** Where an adopted entry goes: first in this page, or before or after the cursor. */
export type Position = 'start' | 'older' | 'newer'

let keysMade = 0

function newKey(): string {
  return `${Date.now().toString(36)}-${keysMade++}`
}

/** Loads the stored list, and from then on writes its changes to the browser. */
export async function useBrowserHistory(
  host: HostRoute,
  list: ShallowRef<BackForwardList>
): Promise<BrowserHistory> {
  const bar = await useAddressBar(host)
  const setTitle = shareTitle()
  const storage = listStorage(
    `Backtrail.Navigation:${currentUser()}:${host.base}`
  )
  list.value = storage.load()
  /** Steps asked of the browser that it has not taken yet. */
  let stepsAsked = 0

  function apply(event: ListEvent): void {
    if (event.type !== 'viewed') stepsAsked = 0
    list.value = transition(list.value, event)
  }

  function recordView(): void {
    const { shown } = list.value
    if (shown && isOnCanvas(shown.place)) {
      apply({ type: 'viewed', view: readView() })
    }
  }

  function showTitle(place: Place): void {
    setTitle(pathText(namesOf(place)))
  }

  async function sync(
    mode: 'push' | 'replace' | 'adopt' = 'replace'
  ): Promise<void> {
    const { entries, cursor, shown } = list.value
    const entry = entries[cursor]
    const state = bar.state()
    // If the browser is on its way to another entry, a write would land on that.
    const isThere = mode !== 'replace' || state.key === entry?.key
    if (
      shown &&
      shown.key === entry?.key &&
      isThere &&
      isOnCanvas(shown.place)
    ) {
      const { key, place } = shown
      const isSaved = activeWorkflow()?.isSaved ?? false
      const address = addressOf(place, readOutline(), isSaved)
      if (mode === 'push') {
        await bar.write('push', address, { key, isGuard: false })
      } else if (mode === 'adopt' || !bar.shows(address)) {
        await bar.write('replace', address, { ...state, key })
      }
      showTitle(place)

      if (staySetting.value && entry.start === 'open') {
        await bar.write('replace', address, { key, isGuard: true })
        await bar.write('push', address, { key, isGuard: false })
        apply({ type: 'guarded' })
      }
    }
    storage.save(list.value)
  }

  function adopt(place: Place, position: Position): Promise<void> {
    const key = newKey()
    const start = position === 'start' ? 'open' : undefined
    const isOlder = position === 'older'
    apply({ type: 'adopted', entry: { key, place, start }, isOlder })
    apply({ type: 'shown', key, place })
    return sync('adopt')
  }

  function recordMove(place: Place, cause: MoveCause): Promise<void> {
    // The oldest host can start with no tab at all.
    if (!list.value.shown) return adopt(place, 'start')
    const key = newKey()
    apply({ type: 'moved', key, place, cause })
    return sync(list.value.shown.key === key ? 'push' : 'replace')
  }

  function step(direction: -1 | 1): void {
    if (!canGo(list.value, stepsAsked + direction)) return
    stepsAsked += direction
    bar.go(direction)
  }

  function saveView(): void {
    recordView()
    storage.save(list.value)
  }
  useEventListener(window, 'pagehide', saveView)
  useEventListener(document, 'visibilitychange', saveView)

  return {
    ...bar,
    list: () => list.value,
    apply,
    recordView,
    showTitle,
    sync,
    recordMove,
    adopt,
    step
  }
}
