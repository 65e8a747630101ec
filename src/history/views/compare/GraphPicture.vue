<script setup lang="ts">
/** A read-only picture of a workflow, with pan, zoom and marks on what has changed. */
import { computed, shallowRef, useTemplateRef, watch } from 'vue'

import { withWidgetNames } from '@/host/canvas/definedWidgets'
import BtButton from '@/ui/BtButton.vue'
import { t } from '@/ui/i18n'
import type { Change } from '@/workflow/change'
import { resolveExecutionId, shortestTrails } from '@/workflow/graph/instances'
import { workflowModel } from '@/workflow/graph/model'
import type { GraphId } from '@/workflow/graph/walk'
import type {
  WorkflowWithWidgetNames,
  WidgetNames,
  WorkflowJson
} from '@/workflow/types'

import { draw } from './picture/drawing'
import type { DrawnNode } from './picture/drawing'
import { boundsOf } from './picture/geometry'
import { changedNodes, drawComparison, graphToShow } from './picture/marking'
import PictureContent from './picture/PictureContent.vue'
import { usePanZoom, ZOOM_STEP } from './picture/usePanZoom'

const { workflow, widgetNames, since, current, faultNodeId, ownsWheel } =
  defineProps<{
    workflow: WorkflowJson
    widgetNames?: WidgetNames
    /** Marks what has changed since this earlier state. */
    since?: { before: WorkflowWithWidgetNames; changes: Change[] }
    /** The change whose node is brought into view. */
    current?: Change
    /** The execution id of a node that failed. */
    faultNodeId?: string
    /**
     * Whether the wheel always zooms. Otherwise it scrolls the page until the
     * picture has the focus.
     */
    ownsWheel?: boolean
  }>()
defineEmits<{ pick: [graph: GraphId, node: string] }>()

const model = computed(() =>
  workflowModel(
    widgetNames ? { workflow, widgetNames } : withWidgetNames(workflow)
  )
)
const earlier = computed(() => since && workflowModel(since.before))

/** The ids of the subgraphs that the user entered. `trail` has those that still exist. */
const entered = shallowRef<string[]>([])
const trail = computed(() => {
  const steps = entered.value.map(
    (id) =>
      model.value.definitions.get(id) ?? earlier.value?.definitions.get(id)
  )
  const missing = steps.indexOf(undefined)
  return steps
    .slice(0, missing < 0 ? undefined : missing)
    .flatMap((step) => step ?? [])
})
const graphId = computed(() => trail.value.at(-1)?.id ?? null)

const drawing = computed(() =>
  since && earlier.value
    ? drawComparison(earlier.value, model.value, since.changes, graphId.value)
    : draw(model.value, graphId.value)
)
const bounds = computed(() =>
  boundsOf([...drawing.value.nodes, ...drawing.value.groups])
)

/** The id of the failed node, or of the instance in this graph that holds it. */
const faultId = computed(() => {
  const fault = faultNodeId && resolveExecutionId(workflow, faultNodeId)
  if (!fault) return undefined
  const graphs = [null, ...fault.trail.map(({ subgraph }) => subgraph.id)]
  return faultNodeId?.split(':')[graphs.indexOf(graphId.value)]
})

const surface = useTemplateRef('surface')
const { scale, transform, fit, reset, zoom, reveal } = usePanZoom(
  surface,
  bounds,
  computed(() =>
    changedNodes(drawing.value, since?.changes ?? [], graphId.value)
  ),
  () => !ownsWheel
)
watch(graphId, reset, { flush: 'sync' })

function goTo(ids: string[]): void {
  entered.value = ids
  // The node or button that had the focus is about to go.
  surface.value?.focus()
}

function enter({ subgraph = '' }: DrawnNode): void {
  const ids = trail.value.map(({ id }) => id)
  if (!ids.includes(subgraph)) goTo([...ids, subgraph])
}

function show(graph: GraphId): void {
  if (graph === graphId.value) return
  const steps =
    shortestTrails(workflow).get(graph) ??
    shortestTrails(since?.before.workflow ?? workflow).get(graph)
  entered.value = steps?.map(({ subgraph }) => subgraph.id) ?? [graph ?? '']
}

watch(
  () => since?.changes,
  (changes) => show(changes ? graphToShow(changes, graphId.value) : null),
  { immediate: true }
)

watch(
  () => current,
  (change) => {
    if (!change) return
    show(change.graph)
    const drawn = drawing.value.nodes.find(({ id }) => id === change.node)
    if (drawn) reveal(drawn)
  }
)
</script>

<template>
  <div class="bt-picture">
    <div
      ref="surface"
      class="bt-picture-surface"
      role="group"
      tabindex="0"
      :aria-label="t('compare.picture.label')"
    >
      <svg :style="{ '--bt-badge-scale': Math.min(1, 0.5 + scale) / scale }">
        <g :transform="transform">
          <PictureContent
            :drawing="drawing"
            :current-id="current?.graph === graphId ? current.node : undefined"
            :fault-id="faultId"
            @pick="$emit('pick', graphId, $event.id)"
            @enter="enter"
          />
        </g>
      </svg>
    </div>
    <div
      v-if="trail.length > 0"
      class="bt-picture-bar bt-picture-trail"
      role="group"
      :aria-label="t('compare.picture.trail')"
    >
      <BtButton kind="quiet" :label="t('compare.workflow')" @click="goTo([])" />
      <template v-for="({ id, name }, at) in trail" :key="id">
        <i class="pi pi-angle-right" aria-hidden="true" />
        <BtButton
          kind="quiet"
          :label="name"
          :aria-current="id === graphId ? 'location' : undefined"
          @click="goTo(entered.slice(0, at + 1))"
        />
      </template>
    </div>
    <div class="bt-picture-bar bt-picture-zoom">
      <BtButton
        icon="pi pi-minus"
        icon-only
        :label="t('compare.picture.zoomOut')"
        @click="zoom(1 / ZOOM_STEP)"
      />
      <BtButton
        icon="pi pi-plus"
        icon-only
        :label="t('compare.picture.zoomIn')"
        @click="zoom(ZOOM_STEP)"
      />
      <BtButton
        icon="pi pi-expand"
        icon-only
        :label="t('compare.picture.fit')"
        @click="fit"
      />
    </div>
  </div>
</template>

<style>
.bt-picture {
  position: relative;
  height: 100%;
  min-width: 0;
  overflow: hidden;
  background: color-mix(in srgb, var(--bt-text) 3%, var(--bt-surface));
}

.bt-picture-surface,
.bt-picture-surface > svg {
  position: absolute;
  width: 100%;
  height: 100%;
  cursor: grab;
  touch-action: none;
  user-select: none;
}

.bt-picture-bar {
  position: absolute;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  max-width: calc(100% - 16px);
  border: 1px solid var(--bt-border);
  border-radius: var(--bt-radius);
  background: var(--bt-surface);
}

.bt-picture-trail {
  top: 8px;
  left: 8px;
}

.bt-picture-trail [aria-current] {
  font-weight: 600;
}

.bt-picture-zoom {
  right: 8px;
  bottom: 8px;
}
</style>
