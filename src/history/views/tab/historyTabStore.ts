import { defineStore } from 'pinia'
import { computed, reactive, shallowReactive, shallowRef, watch } from 'vue'

import { useSnapshotStore } from '@/history/snapshotStore'
import type { Version } from '@/history/types'
import { isForeignId } from '@/history/worker/format/installNames'

import type { Filters } from './rows'

/** A page that covers the list of versions. */
export type Page =
  | { kind: 'details'; versionId: string; editNote?: boolean }
  | { kind: 'workflows' }
  | { kind: 'tabSets' }

/** The History tab's page, search and filters. They are kept while the tab is closed. */
export const useHistoryTabStore = defineStore('backtrail-history-tab', () => {
  const snapshots = useSnapshotStore()
  const page = shallowRef<Page>()
  const browsedId = shallowRef<string>()
  const query = shallowRef('')
  const filters = reactive<Filters>({
    named: false,
    runs: false,
    hideLayout: false
  })
  /** Whether the list also has the files as they were before ComfyUI loaded them. */
  const showsOriginals = shallowRef(false)
  const openFolds = shallowReactive(new Set<string>())
  /** The first of two versions to compare. It may be of another history. */
  const chosen = shallowRef<Version>()

  const historyId = computed(() => browsedId.value ?? snapshots.activeHistoryId)
  const history = computed(() => snapshots.findHistory(historyId.value))
  /** Another install's history can be read, and not changed. */
  const isReadOnly = computed(() => isForeignId(historyId.value))
  const isActive = computed(() => historyId.value === snapshots.activeHistoryId)

  /**
   * Shows a history in the list. Without an id, the list follows the active
   * workflow again.
   */
  function browse(id?: string): void {
    browsedId.value = id === snapshots.activeHistoryId ? undefined : id
    page.value = undefined
  }

  function showAll(): void {
    query.value = ''
    Object.assign(filters, { named: false, runs: false, hideLayout: false })
  }

  function toggleFold(key: string): void {
    if (!openFolds.delete(key)) openFolds.add(key)
  }

  watch(
    () => snapshots.activeHistoryId,
    () => (browsedId.value = undefined)
  )
  // Deleting the last version deletes the history, so go back to the active
  // one.
  watch(history, (shown) => shown || (browsedId.value = undefined))
  watch(historyId, () => {
    openFolds.clear()
    if (page.value?.kind === 'details') page.value = undefined
  })

  return {
    page,
    query,
    filters,
    showsOriginals,
    openFolds,
    chosen,
    historyId,
    history,
    isActive,
    isReadOnly,
    browse,
    showAll,
    toggleFold
  }
})
