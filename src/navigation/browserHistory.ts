import { useEventListener } from '@vueuse/core'
import type { ShallowRef } from 'vue'

import { readOutline } from '@/host/canvas'
import { readView } from '@/host/canvasView'
import { shareTitle } from '@/host/page'
import type { HostRoute } from '@/host/router'
import { currentUser } from '@/host/server'
import { activeWorkflow } from '@/host/workflows'

import { addressOf } from './address'
import { useAddressBar, type AddressBar } from './addressBar'
import { namesOf, pathText, type Place } from './place'
import { staySetting } from './settings'
import { canGo, transition } from './timeline'
import type { Cause, Timeline, TimelineEvent } from './timeline'
import { timelineStorage } from './timelineStorage'
import { isOnCanvas } from './travel'

export interface BrowserHistory extends AddressBar {
  apply(event: TimelineEvent): void
  /** Panning and zooming write nothing; the view is read when it is needed. */
  noteView(): void
  showTitle(place: Place): void
  /** Makes the address, the title and the stored timeline say what is shown. */
  publish(): Promise<void>
  /** Adds an entry for the place on the canvas, if the move calls for one. */
  record(place: Place, cause: Cause): Promise<void>
  /** Makes the browser's current entry one of ours. */
  adopt(place: Place, position: Position): Promise<void>
  /** Back or Forward, but never out of ComfyUI. */
  step(direction: -1 | 1): void
}

/** The page's first entry, or one before or after the cursor's. */
export type Position = 'start' | 'older' | 'newer'

let keysMade = 0

function newKey(): string {
  return `${Date.now().toString(36)}-${keysMade++}`
}

/** Keeps the browser in step with the timeline, which it first loads. */
export async function useBrowserHistory(
  host: HostRoute,
  timeline: ShallowRef<Timeline>
): Promise<BrowserHistory> {
  const bar = await useAddressBar(host)
  const setTitle = shareTitle()
  const storage = timelineStorage(
    `Backtrail.Navigation:${currentUser()}:${host.base}`
  )
  timeline.value = storage.load()
  /** Steps asked of the browser that it has not taken yet. */
  let stepsAsked = 0

  function apply(event: TimelineEvent): void {
    if (event.type !== 'viewed') stepsAsked = 0
    timeline.value = transition(timeline.value, event)
  }

  function noteView(): void {
    const { shown } = timeline.value
    if (shown && isOnCanvas(shown.place)) {
      apply({ type: 'viewed', view: readView() })
    }
  }

  function showTitle(place: Place): void {
    setTitle(pathText(namesOf(place)))
  }

  async function publish(
    mode: 'push' | 'replace' | 'claim' = 'replace'
  ): Promise<void> {
    const { entries, cursor, shown } = timeline.value
    const entry = entries[cursor]
    const mark = bar.mark()
    // While the browser is on its way to another entry, this one is not ours.
    const isThere = mode !== 'replace' || mark.key === entry?.key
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
      } else if (mode === 'claim' || !bar.shows(address)) {
        await bar.write('replace', address, { ...mark, key })
      }
      showTitle(place)

      if (staySetting.value && entry.start === 'open') {
        await bar.write('replace', address, { key, isGuard: true })
        await bar.write('push', address, { key, isGuard: false })
        apply({ type: 'guarded' })
      }
    }
    storage.save(timeline.value)
  }

  function adopt(place: Place, position: Position): Promise<void> {
    const key = newKey()
    const start = position === 'start' ? 'open' : undefined
    const isOlder = position === 'older'
    apply({ type: 'adopted', entry: { key, place, start }, isOlder })
    apply({ type: 'shown', key, place })
    return publish('claim')
  }

  function record(place: Place, cause: Cause): Promise<void> {
    // The oldest host can start with no tab at all.
    if (!timeline.value.shown) return adopt(place, 'start')
    const key = newKey()
    apply({ type: 'moved', key, place, cause })
    return publish(timeline.value.shown.key === key ? 'push' : 'replace')
  }

  function step(direction: -1 | 1): void {
    if (!canGo(timeline.value, stepsAsked + direction)) return
    stepsAsked += direction
    bar.go(direction)
  }

  function saveView(): void {
    noteView()
    storage.save(timeline.value)
  }
  useEventListener(window, 'pagehide', saveView)
  useEventListener(document, 'visibilitychange', saveView)

  return { ...bar, apply, noteView, showTitle, publish, record, adopt, step }
}
