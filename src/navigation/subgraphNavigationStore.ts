import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'

import { watchCanvasMoves, type CanvasMove } from '@/host/canvasMoves'
import { attempt } from '@/host/dialogs'
import { isModalOpen } from '@/host/page'
import type { HostRoute } from '@/host/router'
import { whenTabsRestored } from '@/host/vueApp'
import { activeWorkflow, onWorkflowClosed } from '@/host/workflows'
import { onWorkflowFirstSaved, onWorkflowRenamed } from '@/host/workflows'
import { t } from '@/ui/i18n'

import type { Address } from './address'
import { useBrowserHistory, type BrowserHistory } from './browserHistory'
import type { ClosedTabs } from './closedTabs'
import { openTabAt, toAddress, toPlace, type Arrival } from './destinations'
import { isSameSpot, type Place } from './place'
import { staySetting } from './settings'
import { canGo, detour, indexOfKey, likelyWays, recentPlaces } from './timeline'
import type { Entry, Timeline } from './timeline'
import { finishHostMove, markInstanceLeft, readPlace } from './travel'

let keysMade = 0

function newKey(): string {
  return `${Date.now().toString(36)}-${keysMade++}`
}

/** Where the user is and has been, kept in step with the canvas and the browser. */
export const useSubgraphNavigationStore = defineStore(
  'subgraphNavigation',
  () => {
    const timeline = shallowRef<Timeline>({ entries: [], cursor: -1 })
    const recent = computed(() => recentPlaces(timeline.value))
    /** Undefined while the host keeps the address bar; jumps work even so. */
    const base = shallowRef<string>()

    let browser: BrowserHistory | undefined
    let closedTabs: ClosedTabs | undefined
    let reportMoves: (() => void) | undefined
    let queue: Promise<unknown> = Promise.resolve()
    /** While above 0, the canvas moves because we move it. */
    let journeys = 0
    /** Steps asked of the browser that it has not taken yet. */
    let stepsAsked = 0

    /** One effect at a time; one that fails is reported and the next still runs. */
    function enqueue(effect: () => unknown): Promise<unknown> {
      queue = queue.then(() => attempt(effect, t('navigation.failed')))
      return queue
    }

    function travel(effect: () => Promise<void>): Promise<unknown> {
      journeys++
      return enqueue(async () => {
        try {
          browser?.noteView()
          await effect()
        } finally {
          reportMoves?.()
          journeys--
        }
      })
    }

    function currentPlace(opened?: string[]): Place | undefined {
      const ways = likelyWays(timeline.value, activeWorkflow()?.path, opened)
      const place = readPlace(ways)
      const before = timeline.value.shown?.place
      return place && before?.node && isSameSpot(before, place)
        ? readPlace(ways, before.node.id)
        : place
    }

    async function record(
      place: Place | undefined,
      cause: 'canvas' | 'load' | 'jump'
    ): Promise<void> {
      if (!place || !browser) return
      if (!timeline.value.shown) return adopt(place, { start: 'open' })
      const key = newKey()
      browser.apply({ type: 'moved', key, place, cause })
      const isNew = timeline.value.shown.key === key
      if (isNew) stepsAsked = 0
      await browser.publish(isNew ? 'push' : 'replace')
    }

    function onCanvasMove({ leftView, opened, loaded }: CanvasMove): void {
      if (journeys > 0) return
      const from = timeline.value.shown?.place
      const place = currentPlace(opened)
      void enqueue(() => {
        browser?.apply({ type: 'viewed', view: leftView })
        if (place) finishHostMove(loaded || !from ? place : from, place)
        return record(place, loaded ? 'load' : 'canvas')
      })
    }

    /** Makes the browser's current entry one of ours. */
    async function adopt(
      place: Place,
      { start, isOlder = false }: Pick<Entry, 'start'> & { isOlder?: boolean }
    ): Promise<void> {
      const key = newKey()
      browser?.apply({ type: 'adopted', entry: { key, place, start }, isOlder })
      browser?.apply({ type: 'shown', key, place })
      await browser?.publish('claim')
    }

    async function followAddress(
      address: Address,
      how: Parameters<typeof adopt>[1]
    ): Promise<void> {
      let reached: Place | undefined
      try {
        // An empty address on opening the page leaves the host's restored tab alone.
        if (!how.start || Object.values(address).some(Boolean)) {
          reached = await toAddress(address)
        }
      } finally {
        reached ??= currentPlace()
        if (reached) await adopt(reached, how)
      }
    }

    async function reach({ place }: Entry): Arrival {
      const reopened = await closedTabs?.offer(place.workflow)
      if (reopened === 'declined') return undefined
      if (!reopened) return toPlace(place)
      const to = reopened.path
      browser?.apply({ type: 'renamed', from: place.workflow, to })
      return toPlace({ ...place, workflow: to })
    }

    /** Of several quick presses, only the last is still the cursor's entry. */
    async function showEntry(key: string): Promise<void> {
      const isWanted = (): boolean =>
        indexOfKey(timeline.value, key) === timeline.value.cursor
      const { entries, cursor, shown } = timeline.value
      const entry = entries[cursor]
      if (!entry || !isWanted()) return
      if (shown?.key === key) return browser?.publish()

      let reached: Place | undefined
      try {
        reached = await reach(entry)
        if (shown && reached) markInstanceLeft(shown.place, reached)
      } finally {
        const steps = reached || !isWanted() ? 0 : detour(timeline.value)
        const place = reached ?? (shown ? undefined : currentPlace())
        if (place) browser?.apply({ type: 'shown', key, place })
        if (steps) browser?.go(steps)
        else await browser?.publish()
      }
    }

    function onTraversal(history: BrowserHistory, steps: number): void {
      stepsAsked = 0
      const { key, isGuard } = history.mark()
      const { entries, cursor } = timeline.value
      const index = indexOfKey(timeline.value, key)
      const entry = entries[index]

      if (isGuard && staySetting.value) return history.go(1)
      if (index !== cursor && isModalOpen()) {
        return history.go(entry ? cursor - index : -(steps || 1))
      }
      if (!entry) {
        // An edited hash comes with the query of the place that it leaves.
        const { workflow, graph, ...rest } = history.address()
        const address =
          steps === 0 ? { workflow, graph } : { workflow, graph, ...rest }
        return void travel(() => followAddress(address, { isOlder: steps < 0 }))
      }
      history.apply({ type: 'traversed', key: entry.key })
      history.showTitle(entry.place)
      void travel(() => showEntry(entry.key))
      if (isGuard) history.go(-1)
    }

    async function openPage(history: BrowserHistory): Promise<void> {
      const { key, isGuard } = history.mark()
      const entry = timeline.value.entries[indexOfKey(timeline.value, key)]
      const address = history.address()
      if (!entry) return followAddress(address, { start: 'open' })

      history.apply({ type: 'traversed', key: entry.key })
      const place = currentPlace()
      if (place && !address.workflow && !openTabAt(entry.place.workflow)) {
        // A never-saved tab that the host did not restore.
        history.apply({ type: 'shown', key: entry.key, place })
      }
      await showEntry(entry.key)
      if (isGuard) history.go(1)
    }

    /** Call it during the host's setup, with its router detached. */
    function start(host: HostRoute, closed: ClosedTabs): Promise<unknown> {
      base.value = host.base
      closedTabs = closed
      const restored = whenTabsRestored()
      return travel(async () => {
        const history = await useBrowserHistory(host, timeline)
        await restored
        browser = history
        const publish = (): unknown => enqueue(history.publish)
        const rename = (from: string, to: string): void => {
          history.apply({ type: 'renamed', from, to })
          publish()
        }

        reportMoves = watchCanvasMoves(onCanvasMove)
        history.onTraversal((steps) => onTraversal(history, steps))
        onWorkflowRenamed(({ path }, oldPath) => rename(oldPath, path))
        onWorkflowClosed((tab) => {
          if (!tab.isSaved) rename(tab.path, closed.add(tab))
        })
        onWorkflowFirstSaved(publish)
        host.onChange(publish)
        watch(() => staySetting.value, publish)
        await openPage(history)
      })
    }

    /** Moves the canvas and adds one entry. Tells whether it arrived. */
    async function jump(move: () => Arrival): Promise<boolean> {
      reportMoves?.()
      let reached: Place | undefined
      await travel(async () => {
        try {
          reached = await move()
        } finally {
          await record(reached ?? currentPlace(), reached ? 'jump' : 'canvas')
        }
      })
      return reached !== undefined
    }

    /** Back or Forward, but never out of ComfyUI. */
    function go(steps: -1 | 1): void {
      if (!canGo(timeline.value, stepsAsked + steps)) return
      stepsAsked += steps
      browser?.go(steps)
    }

    return { timeline, base, recent, start, currentPlace, jump, go }
  }
)
