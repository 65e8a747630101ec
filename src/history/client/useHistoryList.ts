import { computed, onScopeDispose, ref, shallowRef, watch } from 'vue'
import type { ComputedRef, Ref } from 'vue'

import { coalesce } from '@/util/coalesce'

import type { ListState, Run, Version } from '../types'
import { newId } from '../worker/format/ids'
import { applyListChanges, EMPTY_LIST } from './historyList'
import { useStorageStore } from './storageStore'

export interface LiveHistoryList {
  versions: ComputedRef<Version[]>
  runs: ComputedRef<Run[]>
  state: Ref<ListState>
  /** Resolves when the list shows all that was stored before the call. */
  update(): Promise<void>
}

/** A history's versions and runs, newest first and kept current. It reads no graph. */
export function useHistoryList(
  historyId: () => string | undefined
): LiveHistoryList {
  const storage = useStorageStore()
  const list = shallowRef(EMPTY_LIST)
  const state = ref<ListState>('ready')
  /** Identifies this list to the worker, which then sends only what has changed. */
  let listId: string | undefined

  const update = coalesce(async () => {
    const id = historyId()
    if (!id) return
    const asked = (listId ??= newId())
    try {
      const changes = await storage.call((engine) => engine.list(id, asked))
      if (asked !== listId) return
      list.value = applyListChanges(list.value, changes)
      state.value = 'ready'
    } catch {
      if (asked === listId && state.value === 'loading') state.value = 'failed'
    }
  })

  function close(): void {
    const closed = listId
    listId = undefined
    if (!closed) return
    storage.call((engine) => engine.closeList(closed)).catch(() => undefined)
  }

  watch(
    historyId,
    (id) => {
      close()
      list.value = EMPTY_LIST
      state.value = id ? 'loading' : 'ready'
      void update()
    },
    { immediate: true, flush: 'sync' }
  )
  watch(() => storage.revision, update)
  onScopeDispose(close)

  return {
    versions: computed(() => list.value.versions),
    runs: computed(() => list.value.runs),
    state,
    update
  }
}
