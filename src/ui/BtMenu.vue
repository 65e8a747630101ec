<script setup lang="ts">
import Menu from 'primevue/menu'
import { shallowRef, useTemplateRef } from 'vue'

import { keepKeysFromHost } from './keys'
import type { MenuEntry } from './menu'

defineProps<{ label: string }>()

const menu = useTemplateRef<InstanceType<typeof Menu>>('menu')
const entries = shallowRef<MenuEntry[]>([])

/** Opens under the event's element, so one menu can serve a whole list. */
function open(event: Event, shown: MenuEntry[]): void {
  entries.value = shown
  menu.value?.toggle(event)
}

defineExpose({ open })

const parts = {
  root: { class: 'bt-root bt-menu', onKeydown: keepKeysFromHost },
  list: { class: 'bt-menu-list' },
  item: { class: 'bt-menu-item' },
  itemLink: { class: 'bt-menu-link' },
  itemIcon: { 'aria-hidden': true },
  separator: { class: 'bt-menu-separator' },
  transition: { css: false }
}
</script>

<template>
  <Menu ref="menu" popup :model="entries" :aria-label="label" :pt="parts" />
</template>

<style>
.bt-menu {
  min-width: 180px;
  padding: 4px;
  border: 1px solid var(--bt-border);
  border-radius: 8px;
  background: var(--bt-surface-raised);
  box-shadow: var(--bt-shadow);
}

.bt-root.bt-menu .bt-menu-list {
  margin: 0;
  padding: 0;
  outline: 0;
  list-style: none;
}

.bt-menu-link {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 6px 8px;
  border-radius: var(--bt-radius);
  cursor: pointer;
}

.bt-menu-link .pi {
  font-size: 13px;
}

.bt-menu-item[data-p-focused='true'] .bt-menu-link {
  background: var(--bt-hover);
}

.bt-menu-item[aria-disabled='true'] {
  opacity: 0.5;
  pointer-events: none;
}

.bt-menu-separator {
  margin: 4px 0;
  border-top: 1px solid var(--bt-border);
}
</style>
