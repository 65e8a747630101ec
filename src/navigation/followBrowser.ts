import { isModalOpen } from '@/host/ui/page'

import type { Address } from './address'
import { indexOfKey, stepsPastMissing, type ListEntry } from './backForwardList'
import type { BrowserHistory, Position } from './browserHistory'
import { markInstanceLeft } from './canvasPlace'
import type { ClosedTabs } from './closedTabs'
import {
  openTabAt,
  toAddress,
  toPlace,
  type PlaceReached
} from './destinations'
import type { Place } from './place'
import { staySetting } from './settings'

interface Context {
  browser: BrowserHistory
  closedTabs: ClosedTabs
  currentPlace(): Place | undefined
  /** Queues an effect that moves the canvas. */
  moveCanvas(effect: () => Promise<void>): unknown
}

/**
 * Takes the canvas to the page's address, and from then on wherever the browser
 * goes.
 */
export async function followBrowser(context: Context): Promise<void> {
  const { browser, closedTabs, currentPlace, moveCanvas } = context
  const { list } = browser
  /** Set while we skip a missing workflow's entries, which no dialog may block. */
  let isSkipping = false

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

  async function reach({ place }: ListEntry): PlaceReached {
    const reopened = await closedTabs.offer(place.workflow)
    if (reopened === 'declined') return undefined
    if (!reopened) return toPlace(place)
    browser.apply({ type: 'renamed', from: place.workflow, to: reopened.path })
    return toPlace({ ...place, workflow: reopened.path })
  }

  /** Shows an entry, unless a later press has moved the cursor on meanwhile. */
  async function showEntry(key: string): Promise<void> {
    const isWanted = (): boolean => indexOfKey(list(), key) === list().cursor
    const { entries, cursor, shown } = list()
    const entry = entries[cursor]
    if (!entry || !isWanted()) return
    if (shown?.key === key) return browser.sync()

    let reached: Place | undefined
    try {
      reached = await reach(entry)
      if (shown && reached) markInstanceLeft(shown.place, reached)
    } finally {
      const steps = reached || !isWanted() ? 0 : stepsPastMissing(list())
      const place = reached ?? (shown ? undefined : currentPlace())
      if (place) browser.apply({ type: 'shown', key, place })
      isSkipping = steps !== 0
      if (isSkipping) browser.go(steps)
      else await browser.sync()
    }
  }

  browser.onTraversal((steps) => {
    const { key, isGuard } = browser.state()
    const { entries, cursor } = list()
    const index = indexOfKey(list(), key)
    const entry = entries[index]
    const isBlocked = !isSkipping && index !== cursor && isModalOpen()
    isSkipping = false

    if (isGuard && staySetting.value) return browser.go(1)
    if (isBlocked) return browser.go(entry ? cursor - index : -(steps || 1))
    if (!entry) {
      const address = browser.address()
      // After an edit of the hash, the query still describes the old place.
      if (steps === 0) address.node = address.via = undefined
      const position = steps < 0 ? 'older' : 'newer'
      return void moveCanvas(() => followAddress(address, position))
    }
    browser.apply({ type: 'traversed', key: entry.key })
    browser.showTitle(entry.place)
    moveCanvas(() => showEntry(entry.key))
    if (isGuard) browser.go(-1)
  })

  const { key, isGuard } = browser.state()
  const address = browser.address()
  const entry = list().entries[indexOfKey(list(), key)]
  if (!entry) {
    // An empty address leaves the host's restored tab as it is.
    const isEmpty = !Object.values(address).some(Boolean)
    return followAddress(isEmpty ? undefined : address, 'start')
  }

  browser.apply({ type: 'traversed', key: entry.key })
  const place = currentPlace()
  if (place && !address.workflow && !openTabAt(entry.place.workflow)) {
    // The entry names a never-saved tab that the host did not restore.
    browser.apply({ type: 'shown', key: entry.key, place })
  }
  await showEntry(entry.key)
  if (isGuard) browser.go(1)
}
