<script setup lang="ts">
import { computed } from 'vue'

import { t } from '@/ui/i18n'

import { pathText } from '../place'
import type { Item } from './items'

const { item } = defineProps<{
  item: Item
  excerpt?: string
  isActive: boolean
}>()
defineEmits<{ rename: []; remove: [] }>()

const icons: Record<Item['kind'], string> = {
  bookmark: 'pi pi-bookmark',
  recent: 'pi pi-history',
  subgraph: 'pi pi-sitemap',
  group: 'pi pi-clone',
  node: 'pi pi-box',
  workflow: 'pi pi-file'
}

const kind = computed(() => {
  const { node, title, number = '' } = item
  return node
    ? `${node.type === title ? '' : node.type} #${node.executionId}`
    : `${t(`navigation.goTo.kinds.${item.kind}`)} ${number}`
})
</script>

<template>
  <li class="bt-goto-row" role="option" :aria-selected="isActive">
    <i :class="icons[item.kind]" class="bt-muted" aria-hidden="true" />
    <span class="bt-goto-text">
      <span class="bt-goto-title bt-truncate">{{ item.title }}</span>
      <span v-if="excerpt" class="bt-goto-excerpt bt-truncate">
        {{ excerpt }}
      </span>
      <span v-if="item.path.length" class="bt-goto-path bt-truncate bt-muted">
        <bdi>{{ pathText(item.path) }}</bdi>
      </span>
    </span>
    <!-- For the mouse. An option may hold no buttons; the popup's footer has them. -->
    <span v-if="item.bookmark" class="bt-goto-actions" aria-hidden="true">
      <i
        class="pi pi-pencil"
        :title="t('navigation.bookmarks.rename')"
        @click.stop="$emit('rename')"
      />
      <i
        class="pi pi-trash"
        :title="t('navigation.bookmarks.remove')"
        @click.stop="$emit('remove')"
      />
    </span>
    <span class="bt-goto-kind bt-truncate bt-muted">
      <bdi>{{ kind }}</bdi>
    </span>
  </li>
</template>

<style>
.bt-goto-row {
  display: flex;
  align-items: center;
  gap: 10px;
  min-height: 44px;
  padding: 4px 10px;
  border-radius: var(--bt-radius);
  cursor: pointer;
}

.bt-goto-row:hover {
  background: var(--bt-surface-raised);
}

.bt-goto-row[aria-selected='true'] {
  background: var(--bt-hover);
  box-shadow: inset 2px 0 var(--bt-accent);
}

.bt-goto-text {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}

.bt-goto-title {
  font-weight: 500;
}

.bt-goto-excerpt,
.bt-goto-path,
.bt-goto-kind {
  font-size: 12px;
}

.bt-goto-kind {
  max-width: 40%;
}

.bt-goto-actions {
  display: none;
}

.bt-goto-row:hover .bt-goto-actions {
  display: flex;
}

.bt-goto-actions .pi {
  padding: 7px;
  border-radius: var(--bt-radius);
  font-size: 13px;
}

.bt-goto-actions .pi:hover {
  background: var(--bt-border);
}

/* Cut at the start: the innermost subgraph and the id tell results apart. */
.bt-goto-path,
.bt-goto-kind {
  direction: rtl;
  text-align: left;
}
</style>
