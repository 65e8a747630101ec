<script setup lang="ts">
import { computed, nextTick, shallowRef, watch } from 'vue'

import { attempt } from '@/host/ui/dialogs'
import BtButton from '@/ui/BtButton.vue'
import BtDialog from '@/ui/BtDialog.vue'
import BtSearch from '@/ui/BtSearch.vue'
import BtState from '@/ui/BtState.vue'
import { t } from '@/ui/i18n'

import { addBookmark, removeBookmark } from '../bookmarks/actions'
import { renameBookmark } from '../bookmarks/actions'
import GoToRow from './GoToRow.vue'
import type { Item } from './items'
import { goToItem, useGoTo } from './useGoTo'

const emit = defineEmits<{ close: [] }>()

const query = shallowRef('')
const { results, bookmarkError } = useGoTo(query)
const matches = computed(() => results.value.matches)
const wanted = shallowRef(0)
const active = computed(() => Math.min(wanted.value, matches.value.length - 1))
const bookmark = computed(() => matches.value[active.value]?.item.bookmark)

const rowId = (index: number): string => `bt-goto-row-${index}`

function highlight(index: number): void {
  wanted.value = index
  document.getElementById(rowId(index))?.scrollIntoView({ block: 'nearest' })
}

watch(query, () => active.value > 0 && highlight(0))

async function closeAnd(action: () => unknown): Promise<void> {
  emit('close')
  // Closing gives the focus back, which must not take it from the next dialog.
  await nextTick()
  await attempt(action)
}

function choose(item: Item | undefined): void {
  if (item) void closeAnd(() => goToItem(item))
}

function onKeydown(event: KeyboardEvent): void {
  const count = matches.value.length
  if (event.isComposing || count === 0) return
  if (event.key === 'Enter') choose(matches.value[active.value]?.item)
  else if (event.key === 'ArrowDown') highlight((active.value + 1) % count)
  else if (event.key === 'ArrowUp')
    highlight((active.value + count - 1) % count)
  else return
  event.preventDefault()
}

function rename(chosen: Item['bookmark']): void {
  if (chosen) void closeAnd(() => renameBookmark(chosen))
}

function remove(chosen: Item['bookmark']): void {
  // The button is about to go, and would take the focus with it.
  document.getElementById('bt-goto-field')?.focus()
  if (chosen) void attempt(() => removeBookmark(chosen))
}
</script>

<template>
  <BtDialog
    size="popup"
    :title="t('navigation.goTo.title')"
    @close="emit('close')"
  >
    <div class="bt-goto-search">
      <BtSearch
        id="bt-goto-field"
        v-model="query"
        autofocus
        role="combobox"
        aria-autocomplete="list"
        aria-controls="bt-goto-list"
        :aria-expanded="matches.length > 0"
        :aria-activedescendant="active < 0 ? undefined : rowId(active)"
        :label="t('navigation.goTo.search')"
        @keydown="onKeydown"
      />
    </div>
    <ul
      v-show="matches.length > 0"
      id="bt-goto-list"
      class="bt-goto-list"
      role="listbox"
      tabindex="-1"
      :aria-label="t('navigation.goTo.results')"
      @mousedown.prevent
    >
      <GoToRow
        v-for="(match, index) in matches"
        :id="rowId(index)"
        :key="index"
        v-bind="match"
        :is-active="index === active"
        @click="choose(match.item)"
        @rename="rename(match.item.bookmark)"
        @remove="remove(match.item.bookmark)"
      />
    </ul>
    <BtState
      v-if="matches.length === 0"
      icon="pi pi-search"
      :title="
        t(query.trim() ? 'navigation.goTo.noMatch' : 'navigation.goTo.empty')
      "
      :hint="t('navigation.goTo.hint')"
    />
    <p v-if="bookmarkError" class="bt-goto-error" role="alert">
      {{ t('navigation.bookmarks.notLoaded', { reason: bookmarkError }) }}
    </p>
    <template #footer>
      <span class="bt-goto-count bt-truncate bt-muted" role="status">
        {{
          results.total > matches.length
            ? t('navigation.goTo.more', {
                shown: matches.length,
                total: results.total
              })
            : t('navigation.goTo.keys')
        }}
      </span>
      <template v-if="bookmark">
        <BtButton
          kind="quiet"
          :label="t('navigation.bookmarks.rename')"
          @click="rename(bookmark)"
        />
        <BtButton
          kind="quiet"
          :label="t('navigation.bookmarks.remove')"
          @click="remove(bookmark)"
        />
      </template>
      <BtButton
        icon="pi pi-bookmark"
        :label="t('navigation.bookmarks.add')"
        @click="closeAnd(addBookmark)"
      />
    </template>
  </BtDialog>
</template>

<style>
.bt-goto-search {
  padding: 10px;
}

.bt-goto-list {
  min-height: 0;
  margin: 0;
  padding: 0 6px 6px;
  overflow-y: auto;
  list-style: none;
}

.bt-goto-error {
  margin: 0;
  padding: 8px 16px;
  color: var(--bt-danger);
}

.bt-goto-count {
  flex: 1;
  font-size: 12px;
}
</style>
