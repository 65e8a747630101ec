<script setup lang="ts">
/** Shows what went through the socket on which the pointer rests. */
import { useEventListener, useTimeoutFn } from '@vueuse/core'
import { shallowRef } from 'vue'

import { socketUnder } from '@/host/canvas/liveSockets'
import { logError } from '@/ui/log'

import { usePorts } from '../ports'
import { hoverSetting } from '../settings'
import RunOfValues from './RunOfValues.vue'
import { descriptionText, type Description } from './runValues'
import { useSocketValuesStore, type SocketValues } from './socketValuesStore'

interface Tooltip {
  description: Description
  values: SocketValues
  style: Record<string, string>
}

const REST_MILLISECONDS = 300
/** The most room that the tooltip needs beside and below the pointer. */
const ROOM = { x: 300, y: 130 }

const store = useSocketValuesStore()
const ports = usePorts()
const tooltip = shallowRef<Tooltip>()
/** The event at which the pointer came to rest. Any later input clears it. */
let resting: PointerEvent | undefined

/** Places it below the pointer where there is room, since the host's own tooltips are above and beside it. */
function placeAt({ clientX: x, clientY: y }: PointerEvent): Tooltip['style'] {
  return {
    ...(x + ROOM.x < innerWidth
      ? { left: `${x + 8}px` }
      : { right: `${innerWidth - x + 8}px` }),
    ...(y + ROOM.y < innerHeight
      ? { top: `${y + 22}px` }
      : { bottom: `${innerHeight - y + 40}px` })
  }
}

async function show(event: PointerEvent): Promise<void> {
  const socket = socketUnder(event)
  const values = socket && (await store.lookUp(ports, [socket]))
  const description = values?.descriptions[0]
  if (description && resting === event) {
    tooltip.value = { description, values, style: placeAt(event) }
  }
}

const { start, stop } = useTimeoutFn(
  (event: PointerEvent) =>
    show(event).catch((error) =>
      logError('A value could not be shown.', error)
    ),
  REST_MILLISECONDS,
  { immediate: false }
)

function hide(): void {
  stop()
  resting = tooltip.value = undefined
}

function follow(event: PointerEvent): void {
  hide()
  if (!hoverSetting.value || event.buttons !== 0) return
  resting = event
  start(event)
}

const early = { capture: true, passive: true }
useEventListener('pointermove', follow, early)
useEventListener(['pointerdown', 'wheel', 'keydown', 'popstate'], hide, early)
useEventListener(document.documentElement, 'pointerleave', hide)
</script>

<template>
  <div
    v-if="tooltip"
    class="bt-socket-tooltip"
    role="tooltip"
    :style="tooltip.style"
  >
    {{ descriptionText(tooltip.description) }}
    <RunOfValues :values="tooltip.values" />
  </div>
</template>

<style>
.bt-socket-tooltip {
  position: fixed;
  z-index: 1500;
  max-width: 284px;
  padding: 6px 10px;
  border: 1px solid var(--bt-border);
  border-radius: var(--bt-radius);
  background: var(--bt-surface);
  box-shadow: var(--bt-shadow);
  overflow-wrap: anywhere;
  pointer-events: none;
}
</style>
