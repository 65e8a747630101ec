<script setup lang="ts">
import { computed, shallowRef, useId, useTemplateRef } from 'vue'

import type { Run } from '@/history/types'
import BtMenu from '@/ui/BtMenu.vue'
import { formatDay } from '@/ui/format'
import { t } from '@/ui/i18n'

import FoldItem from './FoldItem.vue'
import { useHistoryTabStore } from './historyTabStore'
import { moveFrom } from './rows'
import type { Row } from './rows'
import type { Match } from './search'
import { useWindowedRows } from './useWindowedRows'
import {
  compareWithChosen,
  remove,
  rename,
  versionMenu
} from './versionActions'
import VersionItem from './VersionItem.vue'

const HEIGHTS: Record<Row['kind'], number> = {
  day: 28,
  version: 64,
  automatic: 32,
  seeds: 58
}

const { rows } = defineProps<{
  rows: Row[]
  runs: ReadonlyMap<string, Run[]>
  matches?: ReadonlyMap<string, Match>
  query: string
}>()

const tab = useHistoryTabStore()
const id = useId()
const scroller = useTemplateRef('scroller')
const menu = useTemplateRef('menu')
const { height, visible, reveal } = useWindowedRows(
  scroller,
  () => rows,
  ({ kind }) => HEIGHTS[kind]
)

// Rows come and go with scrolling, so the list itself keeps the focus.
const activeKey = shallowRef<string>()
const activeRow = computed(() => {
  const shown = visible.value.map(({ row }) => row)
  return (
    shown.find(({ key }) => key === activeKey.value) ??
    shown.find(({ kind }) => kind !== 'day')
  )
})

function open(row: Row): void {
  activeKey.value = row.key
  if (row.kind !== 'version') tab.toggleFold(row.key)
  else if (!compareWithChosen(row.version)) {
    tab.page = { kind: 'details', versionId: row.version.id }
  }
}

function showMenu(event: Event, row: Row): void {
  activeKey.value = row.key
  if (row.kind === 'version') menu.value?.open(event, versionMenu(row.version))
}

function actionFor(
  { key, shiftKey }: KeyboardEvent,
  row: Row
): (() => unknown) | undefined {
  if (key === 'Enter' || key === ' ') return () => open(row)
  if (row.kind === 'version') {
    if (key === 'F2') return () => rename(row.version)
    if (key === 'Delete') return () => remove(row.version)
    if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) {
      const button = '.bt-row-active [aria-haspopup]'
      return () => scroller.value?.querySelector<HTMLElement>(button)?.click()
    }
  } else if (row.kind !== 'day') {
    if (key === (row.isOpen ? 'ArrowLeft' : 'ArrowRight'))
      return () => open(row)
  }
  const target = moveFrom(rows, rows.indexOf(row), key)
  if (target === undefined) return undefined
  return () => {
    activeKey.value = rows[target]?.key
    reveal(target)
    scroller.value?.focus()
  }
}

function onKeydown(event: KeyboardEvent): void {
  const isForButton =
    event.target !== scroller.value && ['Enter', ' '].includes(event.key)
  if (isForButton || event.ctrlKey || event.metaKey || event.altKey) return
  const action = activeRow.value && actionFor(event, activeRow.value)
  if (!action) return
  event.preventDefault()
  action()
}

defineExpose({ focus: () => scroller.value?.focus() })
</script>

<template>
  <div
    ref="scroller"
    class="bt-versions"
    role="tree"
    tabindex="0"
    :aria-label="t('historyTab.versions')"
    :aria-activedescendant="activeRow && `${id}-${activeRow.key}`"
    @keydown="onKeydown"
  >
    <div class="bt-versions-track" :style="{ height: `${height}px` }">
      <template v-for="{ row, top, height: size } in visible" :key="row.key">
        <div
          v-if="row.kind === 'day'"
          class="bt-day"
          aria-hidden="true"
          :style="{ top: `${top}px`, height: `${size}px` }"
        >
          {{ formatDay(row.time) }}
        </div>
        <div
          v-else
          :id="`${id}-${row.key}`"
          class="bt-row"
          :class="{ 'bt-row-active': row === activeRow }"
          role="treeitem"
          :aria-level="row.depth + 1"
          :aria-expanded="row.kind === 'version' ? undefined : row.isOpen"
          :style="{
            top: `${top}px`,
            height: `${size}px`,
            '--bt-depth': row.depth
          }"
          @click="open(row)"
          @contextmenu.prevent="showMenu($event, row)"
        >
          <VersionItem
            v-if="row.kind === 'version'"
            :version="row.version"
            :runs="runs.get(row.version.id)"
            :match="matches?.get(row.version.id)"
            :query
            :is-active="row === activeRow"
            @menu="showMenu($event, row)"
          />
          <FoldItem v-else :fold="row" :runs />
        </div>
      </template>
    </div>
  </div>
  <BtMenu ref="menu" :label="t('historyTab.versionActions')" />
</template>

<style src="./rows.css"></style>
