import { refDebounced } from '@vueuse/core'
import { computed, shallowRef, watch } from 'vue'
import type { ComputedRef, Ref } from 'vue'

import { useSnapshotStore } from '@/history/snapshotStore'
import type { ContentMatch, Run, Version } from '@/history/types'
import { t } from '@/ui/i18n'
import { errorMessage } from '@/ui/log'

import { searchListed } from './search'
import type { Match } from './search'

const TYPING_PAUSE = 150

interface Searched {
  query: Readonly<Ref<string>>
  historyId: Readonly<Ref<string | undefined>>
  versions: Readonly<Ref<readonly Version[]>>
  runs: Readonly<Ref<ReadonlyMap<string, Run[]>>>
}

interface VersionSearch {
  /** The query that `matches` belong to. It lags behind the typing. */
  text: Readonly<Ref<string>>
  /** Undefined while nothing is searched for. */
  matches: ComputedRef<Map<string, Match> | undefined>
  isSearching: ComputedRef<boolean>
  failure: ComputedRef<string | undefined>
}

/**
 * Searches a history. Matches in the list come at once, and those inside the
 * graphs follow from the worker.
 */
export function useVersionSearch(searched: Searched): VersionSearch {
  const { query, historyId, versions, runs } = searched
  const snapshots = useSnapshotStore()
  const text = refDebounced(
    computed(() => query.value.trim()),
    TYPING_PAUSE
  )
  const content = shallowRef<{ matches: ContentMatch[]; failure?: string }>()

  watch([text, historyId], () => (content.value = undefined))
  watch(
    [text, historyId, () => versions.value.length, () => versions.value[0]?.id],
    async ([sought, id], _, onCleanup) => {
      if (!sought) return
      let isStale = false
      onCleanup(() => (isStale = true))
      const result = await (
        id ? snapshots.search(id, sought) : Promise.resolve([])
      ).then(
        (matches) => ({ matches }),
        (error) => ({ matches: [], failure: errorMessage(error) })
      )
      if (!isStale) content.value = result
    },
    { immediate: true }
  )

  const listed = computed(() =>
    searchListed(text.value, versions.value, runs.value, {
      note: t('historyTab.note'),
      seed: t('historyTab.seed')
    })
  )

  const matches = computed(() => {
    if (!text.value) return undefined
    const all = new Map(listed.value)
    for (const match of content.value?.matches ?? []) {
      if (!all.has(match.versionId)) all.set(match.versionId, match)
    }
    return all
  })

  return {
    text,
    matches,
    isSearching: computed(() => !!text.value && !content.value),
    failure: computed(() => content.value?.failure)
  }
}
