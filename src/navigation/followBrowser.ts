import { isModalOpen } from '@/host/page'

import type { Address } from './address'
import type { BrowserHistory, Position } from './browserHistory'
import type { ClosedTabs } from './closedTabs'
import { openTabAt, toAddress, toPlace, type Arrival } from './destinations'
import type { Place } from './place'
import { staySetting } from './settings'
import { detour, indexOfKey, type Entry, type Timeline } from './timeline'
import { markInstanceLeft } from './travel'

interface Context {
  browser: BrowserHistory
  closedTabs: ClosedTabs
  timeline(): Timeline
  currentPlace(): Place | undefined
  /** Runs an effect that moves the canvas, after those before it. */
  travel(effect: () => Promise<void>): unknown
}

/** Takes the canvas to the page's address, and from then on wherever the browser goes. */
export async function followBrowser(context: Context): Promise<void> {
  const { browser, closedTabs, timeline, currentPlace, travel } = context
  /** The next traversal is ours, and a dialog must not turn it back. */
  let isDetouring = false

  async function followAddress(
    address: Address | undefined,
    position: Position
  ): Promise<void> {
    let reached: Place | undefined
    try {
      reached = address && (await toAddress(address))
    } finally {
      reached ??= currentPlace()
      if (reached) await browser.adopt(reached, position)
    }
  }

  async function reach({ place }: Entry): Arrival {
    const reopened = await closedTabs.offer(place.workflow)
    if (reopened === 'declined') return undefined
    if (!reopened) return toPlace(place)
    browser.apply({ type: 'renamed', from: place.workflow, to: reopened.path })
    return toPlace({ ...place, workflow: reopened.path })
  }

  /** Of several quick presses, only the last is still the cursor's entry. */
  async function showEntry(key: string): Promise<void> {
    const isWanted = (): boolean =>
      indexOfKey(timeline(), key) === timeline().cursor
    const { entries, cursor, shown } = timeline()
    const entry = entries[cursor]
    if (!entry || !isWanted()) return
    if (shown?.key === key) return browser.publish()

    let reached: Place | undefined
    try {
      reached = await reach(entry)
      if (shown && reached) markInstanceLeft(shown.place, reached)
    } finally {
      const steps = reached || !isWanted() ? 0 : detour(timeline())
      const place = reached ?? (shown ? undefined : currentPlace())
      if (place) browser.apply({ type: 'shown', key, place })
      isDetouring = steps !== 0
      if (isDetouring) browser.go(steps)
      else await browser.publish()
    }
  }

  browser.onTraversal((steps) => {
    const { key, isGuard } = browser.mark()
    const { entries, cursor } = timeline()
    const index = indexOfKey(timeline(), key)
    const entry = entries[index]
    const isBlocked = !isDetouring && index !== cursor && isModalOpen()
    isDetouring = false

    if (isGuard && staySetting.value) return browser.go(1)
    if (isBlocked) return browser.go(entry ? cursor - index : -(steps || 1))
    if (!entry) {
      const address = browser.address()
      // An edited hash comes with the query of the place that it leaves.
      if (steps === 0) address.node = address.via = undefined
      const position = steps < 0 ? 'older' : 'newer'
      return void travel(() => followAddress(address, position))
    }
    browser.apply({ type: 'traversed', key: entry.key })
    browser.showTitle(entry.place)
    travel(() => showEntry(entry.key))
    if (isGuard) browser.go(-1)
  })

  const { key, isGuard } = browser.mark()
  const address = browser.address()
  const entry = timeline().entries[indexOfKey(timeline(), key)]
  if (!entry) {
    // An empty address leaves the host's restored tab as it is.
    const isEmpty = !Object.values(address).some(Boolean)
    return followAddress(isEmpty ? undefined : address, 'start')
  }

  browser.apply({ type: 'traversed', key: entry.key })
  const place = currentPlace()
  if (place && !address.workflow && !openTabAt(entry.place.workflow)) {
    // A never-saved tab that the host did not restore.
    browser.apply({ type: 'shown', key: entry.key, place })
  }
  await showEntry(entry.key)
  if (isGuard) browser.go(1)
}
