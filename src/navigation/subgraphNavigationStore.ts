import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'

import { watchCanvasMoves, type CanvasMove } from '@/host/canvas/canvasMoves'
import { whenHostHasStarted } from '@/host/extension/startUp'
import { attempt } from '@/host/ui/dialogs'
import type { HostRoute } from '@/host/ui/router'
import { whenTabsRestored } from '@/host/vueApp'
import { activeWorkflow, onWorkflowClosed } from '@/host/workflows/workflows'
import {
  onWorkflowFirstSaved,
  onWorkflowRenamed
} from '@/host/workflows/workflows'
import { t } from '@/ui/i18n'
import { createSerial } from '@/util/serial'

import {
  likelyTrails,
  recentPlaces,
  type BackForwardList
} from './backForwardList'
import { useBrowserHistory, type BrowserHistory } from './browserHistory'
import { finishHostMove, readPlace } from './canvasPlace'
import type { ClosedTabs } from './closedTabs'
import type { PlaceReached } from './destinations'
import { followBrowser } from './followBrowser'
import { isSameTrail, type Place } from './place'
import { staySetting } from './settings'

/** Where the user is and has been, kept in step with the canvas and the browser. */
export const useSubgraphNavigationStore = defineStore(
  'subgraphNavigation',
  () => {
    const list = shallowRef<BackForwardList>({ entries: [], cursor: -1 })
    const recent = computed(() => recentPlaces(list.value))
    /**
     * The path that ComfyUI is served under. Undefined while it keeps the
     * address bar.
     */
    const base = shallowRef<string>()

    let browser: BrowserHistory | undefined
    let reportMoves: (() => void) | undefined
    const inTurn = createSerial()
    /**
     * How many of our own moves are queued. Meanwhile, canvas moves are not the
     * user's.
     */
    let ownMoves = 0

    /**
     * Runs effects one at a time. One that fails is reported, and the next
     * still runs.
     */
    function enqueue(effect: () => unknown): Promise<unknown> {
      return inTurn(() => attempt(effect, t('navigation.failed')))
    }

    function moveCanvas(effect: () => Promise<void>): Promise<unknown> {
      ownMoves++
      return enqueue(async () => {
        try {
          browser?.recordView()
          await effect()
        } finally {
          reportMoves?.()
          ownMoves--
        }
      })
    }

    function currentPlace(opened?: string[]): Place | undefined {
      const trails = likelyTrails(list.value, activeWorkflow()?.path, opened)
      const place = readPlace(trails)
      const before = list.value.shown?.place
      return place && before?.node && isSameTrail(before, place)
        ? readPlace(trails, before.node.id)
        : place
    }

    function onCanvasMove({ leftView, opened, loaded }: CanvasMove): void {
      if (ownMoves > 0) return
      const from = list.value.shown?.place
      const place = currentPlace(opened)
      // After a load that failed, the next move still counts as part of it.
      const cause = loaded && opened.length === 0 ? 'load' : 'canvas'
      void enqueue(() => {
        browser?.apply({ type: 'viewed', view: leftView })
        if (!place) return
        finishHostMove(loaded || !from ? place : from, place)
        return browser?.recordMove(place, cause)
      })
    }

    /** Takes over the address bar. The host's router must be detached first. */
    function start(host: HostRoute, closedTabs: ClosedTabs): Promise<unknown> {
      base.value = host.base
      const started = Promise.all([whenTabsRestored(), whenHostHasStarted()])
      return moveCanvas(async () => {
        await started
        const history = await useBrowserHistory(host, list)
        browser = history
        const sync = (): unknown => enqueue(history.sync)
        const rename = (from: string, to: string): void => {
          history.apply({ type: 'renamed', from, to })
          sync()
        }

        reportMoves = watchCanvasMoves(onCanvasMove)
        onWorkflowRenamed(({ path }, oldPath) => rename(oldPath, path))
        onWorkflowClosed((tab) => {
          if (!tab.isSaved) rename(tab.path, closedTabs.add(tab))
        })
        onWorkflowFirstSaved(sync)
        host.onChange(sync)
        watch(() => staySetting.value, sync)
        await followBrowser({
          browser: history,
          closedTabs,
          currentPlace,
          moveCanvas
        })
      })
    }

    /** Moves the canvas and adds one entry. Returns whether it arrived. */
    async function jump(move: () => PlaceReached): Promise<boolean> {
      reportMoves?.()
      let reached: Place | undefined
      await moveCanvas(async () => {
        try {
          reached = await move()
        } finally {
          const place = reached ?? currentPlace()
          if (place)
            await browser?.recordMove(place, reached ? 'jump' : 'canvas')
        }
      })
      return reached !== undefined
    }

    function step(direction: -1 | 1): void {
      browser?.step(direction)
    }

    return { list, base, recent, start, currentPlace, jump, step }
  }
)
