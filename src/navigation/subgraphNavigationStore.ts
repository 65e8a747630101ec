import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'

import { watchCanvasMoves, type CanvasMove } from '@/host/canvasMoves'
import { attempt } from '@/host/dialogs'
import type { HostRoute } from '@/host/router'
import { whenHostHasStarted } from '@/host/startUp'
import { whenTabsRestored } from '@/host/vueApp'
import { activeWorkflow, onWorkflowClosed } from '@/host/workflows'
import { onWorkflowFirstSaved, onWorkflowRenamed } from '@/host/workflows'
import { t } from '@/ui/i18n'
import { createSerial } from '@/util/serial'

import { useBrowserHistory, type BrowserHistory } from './browserHistory'
import type { ClosedTabs } from './closedTabs'
import type { Arrival } from './destinations'
import { followBrowser } from './followBrowser'
import { isSameSpot, type Place } from './place'
import { staySetting } from './settings'
import { likelyWays, recentPlaces, type Timeline } from './timeline'
import { finishHostMove, readPlace } from './travel'

/** Where the user is and has been, kept in step with the canvas and the browser. */
export const useSubgraphNavigationStore = defineStore(
  'subgraphNavigation',
  () => {
    const timeline = shallowRef<Timeline>({ entries: [], cursor: -1 })
    const recent = computed(() => recentPlaces(timeline.value))
    /** Undefined while the host keeps the address bar; jumps work even so. */
    const base = shallowRef<string>()

    let browser: BrowserHistory | undefined
    let reportMoves: (() => void) | undefined
    const inTurn = createSerial()
    /** While above 0, the canvas moves because we move it. */
    let journeys = 0

    /** One effect at a time; one that fails is reported and the next still runs. */
    function enqueue(effect: () => unknown): Promise<unknown> {
      return inTurn(() => attempt(effect, t('navigation.failed')))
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

    function onCanvasMove({ leftView, opened, loaded }: CanvasMove): void {
      if (journeys > 0) return
      const from = timeline.value.shown?.place
      const place = currentPlace(opened)
      // After a load that failed, the next move still counts as part of it.
      const cause = loaded && opened.length === 0 ? 'load' : 'canvas'
      void enqueue(() => {
        browser?.apply({ type: 'viewed', view: leftView })
        if (!place) return
        finishHostMove(loaded || !from ? place : from, place)
        return browser?.record(place, cause)
      })
    }

    /** Call it during the host's setup, with its router detached. */
    function start(host: HostRoute, closedTabs: ClosedTabs): Promise<unknown> {
      base.value = host.base
      const started = Promise.all([whenTabsRestored(), whenHostHasStarted()])
      return travel(async () => {
        await started
        const history = await useBrowserHistory(host, timeline)
        browser = history
        const publish = (): unknown => enqueue(history.publish)
        const rename = (from: string, to: string): void => {
          history.apply({ type: 'renamed', from, to })
          publish()
        }

        reportMoves = watchCanvasMoves(onCanvasMove)
        onWorkflowRenamed(({ path }, oldPath) => rename(oldPath, path))
        onWorkflowClosed((tab) => {
          if (!tab.isSaved) rename(tab.path, closedTabs.add(tab))
        })
        onWorkflowFirstSaved(publish)
        host.onChange(publish)
        watch(() => staySetting.value, publish)
        await followBrowser({
          browser: history,
          closedTabs,
          timeline: () => timeline.value,
          currentPlace,
          travel
        })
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
          const place = reached ?? currentPlace()
          if (place) await browser?.record(place, reached ? 'jump' : 'canvas')
        }
      })
      return reached !== undefined
    }

    function step(direction: -1 | 1): void {
      browser?.step(direction)
    }

    return { timeline, base, recent, start, currentPlace, jump, step }
  }
)
