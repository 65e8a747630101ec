import { computed, shallowRef, type ComputedRef, type Ref } from 'vue'

import { focusCanvas } from '@/host/canvas/canvas'
import { readLiveGraph } from '@/host/canvas/liveGraph'
import {
  activeWorkflow,
  openWorkflows,
  savedWorkflows
} from '@/host/workflows/workflows'
import { errorMessage } from '@/ui/log'

import { useBookmarkStore } from '../bookmarks/bookmarkStore'
import { toPlace, toWorkflow } from '../destinations'
import { useSubgraphNavigationStore } from '../subgraphNavigationStore'
import { bookmarkItem, itemAtExecutionId, placeItem } from './items'
import { workflowContents, workflowItem, type Item } from './items'
import { indexItems, search, type Match } from './search'

const MAX_RESULTS = 40
const MAX_RECENT = 8

export const isGoToOpen = shallowRef(false)

export async function goToItem({ kind, place, bounds }: Item): Promise<void> {
  const hasArrived = await useSubgraphNavigationStore().jump(() =>
    kind === 'workflow' ? toWorkflow(place.workflow) : toPlace(place, bounds)
  )
  if (hasArrived) focusCanvas()
}

/** Searches as the query changes. The workflow is read once: the popup is modal. */
export function useGoTo(query: Ref<string>): {
  results: ComputedRef<{ matches: Match[]; total: number }>
  bookmarkError: Ref<string | undefined>
} {
  const navigation = useSubgraphNavigationStore()
  const bookmarks = useBookmarkStore()
  const here = navigation.currentPlace()
  const named = readLiveGraph()
  const paths = new Set(
    [...openWorkflows(), ...savedWorkflows()].map(({ path }) => path)
  )
  const contents = indexItems([
    ...(here ? workflowContents(named, here) : []),
    ...[...paths].map(workflowItem)
  ])
  const recent = navigation.recent
    .filter(({ workflow }) => paths.has(workflow))
    .slice(0, MAX_RECENT)
    .map((place) => placeItem('recent', place))

  const bookmarkError = shallowRef<string>()
  bookmarks.refresh().catch((error: unknown) => {
    bookmarkError.value = errorMessage(error)
  })
  const own = computed(() =>
    bookmarks.of(activeWorkflow()).map((it, at) => bookmarkItem(it, at + 1))
  )
  const index = computed(() => {
    const others = [...openWorkflows(), ...savedWorkflows()]
      .filter((workflow) => workflow !== activeWorkflow())
      .flatMap(bookmarks.of)
    const items = [...new Set(others)].map((it) => bookmarkItem(it))
    return [...indexItems([...own.value, ...items]), ...contents]
  })

  const results = computed(() => {
    const text = query.value.trim()
    if (!text) {
      const matches = [...recent, ...own.value].map((item) => ({ item }))
      return { matches, total: matches.length }
    }
    // The index has each node under one instance; an id may name another.
    const id = text.replace(/^#/, '')
    const isListed = contents.some(({ item }) => item.node?.executionId === id)
    const exact =
      here && !isListed && itemAtExecutionId(named, here.workflow, id)
    const all = exact ? [...indexItems([exact]), ...index.value] : index.value
    return search(all, text, MAX_RESULTS)
  })

  return { results, bookmarkError }
}
