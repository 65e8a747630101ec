/** The part of Navigation that loads after ComfyUI's first frame: nearly all of it. */
import type { Views } from '@/host/extension/contribution'
import { isModalOpen } from '@/host/ui/page'
import type { HostRoute } from '@/host/ui/router'

import { useBookmarkStore } from './bookmarks/bookmarkStore'
import { buttons } from './buttons'
import { trackClosedTabs, type LastVersionOf } from './closedTabs'
import { toNode, type NodeDestination } from './destinations'
import GoToOverlay from './goTo/GoToOverlay.vue'
import { isGoToOpen } from './goTo/useGoTo'
import { instancesOf } from './place'
import { useSubgraphNavigationStore } from './subgraphNavigationStore'

export { addBookmark, goToBookmark } from './bookmarks/actions'
export { copyLink } from './links'

export const views: Views = { overlays: [GoToOverlay], buttons }

/** Selects and centres a node at any depth, or says why not and returns false. */
export function goToNode(destination: NodeDestination): Promise<boolean> {
  return useSubgraphNavigationStore().jump(() => toNode(destination))
}

/** Returns the ids of the instances through which the user entered the open graph. */
export function openInstances(): string[] {
  const place = useSubgraphNavigationStore().currentPlace()
  return place ? instancesOf(place) : []
}

export function step(direction: -1 | 1): void {
  useSubgraphNavigationStore().step(direction)
}

export function openGoTo(): void {
  isGoToOpen.value ||= !isModalOpen()
}

/** `host` is undefined if ComfyUI keeps the address bar. */
export function start(
  host: HostRoute | undefined,
  lastVersionOf: LastVersionOf
): unknown {
  useBookmarkStore().followWorkflows()
  const closedTabs = trackClosedTabs(lastVersionOf)
  return host && useSubgraphNavigationStore().start(host, closedTabs)
}
