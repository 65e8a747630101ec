import { watch } from 'vue'

import type { Command, Contribution, MenuItem } from '@/host/contribution'
import { toast } from '@/host/dialogs'
import { isModalOpen, leaveAltKeysToTextFields } from '@/host/page'
import { detachHostRouter } from '@/host/router'
import { t } from '@/ui/i18n'

import { addBookmark, BOOKMARK_KEYS, goToBookmark } from './bookmarks/actions'
import { useBookmarkStore } from './bookmarks/bookmarkStore'
import { trackClosedTabs, type LastVersionOf } from './closedTabs'
import { toNode, type NodeDestination } from './destinations'
import GoToOverlay from './goTo/GoToOverlay.vue'
import { isGoToOpen } from './goTo/useGoTo'
import { copyLink } from './links'
import { buttonsSetting, enabledSetting, staySetting } from './settings'
import { useSubgraphNavigationStore } from './subgraphNavigationStore'

/** Selects and centres a node at any depth, or says why not and gives false. */
export function goToNode(destination: NodeDestination): Promise<boolean> {
  return useSubgraphNavigationStore().jump(() => toNode(destination))
}

function hasAddressBar(): boolean {
  return useSubgraphNavigationStore().base !== undefined
}

/** For what only works while the address bar is ours. */
function whenOn(run: () => unknown): () => unknown {
  return () => {
    if (hasAddressBar()) return run()
    const reason = enabledSetting.value ? 'unavailable' : 'off'
    toast('info', t('navigation.off.title'), t(`navigation.off.${reason}`))
  }
}

const commands: Command[] = [
  {
    id: 'Backtrail.Navigation.Back',
    icon: 'pi pi-arrow-left',
    run: whenOn(() => useSubgraphNavigationStore().step(-1))
  },
  {
    id: 'Backtrail.Navigation.Forward',
    icon: 'pi pi-arrow-right',
    run: whenOn(() => useSubgraphNavigationStore().step(1))
  },
  {
    id: 'Backtrail.Navigation.CopyLink',
    icon: 'pi pi-link',
    run: whenOn(() => copyLink())
  },
  {
    id: 'Backtrail.Navigation.GoTo',
    icon: 'pi pi-compass',
    keys: { key: 'k', ctrl: true },
    run: () => (isGoToOpen.value ||= !isModalOpen())
  },
  {
    id: 'Backtrail.Navigation.AddBookmark',
    icon: 'pi pi-bookmark',
    run: addBookmark
  },
  ...BOOKMARK_KEYS.map((key, at): Command => ({
    id: `Backtrail.Navigation.Bookmark${at + 1}`,
    keys: { key, alt: true },
    run: () => goToBookmark(at + 1)
  }))
]

function menu(...items: [text: string, run: () => unknown][]): MenuItem[] {
  return hasAddressBar()
    ? items.map(([text, run]) => ({ label: t(`navigation.${text}`), run }))
    : []
}

export function createNavigation(ports: {
  lastVersionOf: LastVersionOf
}): Contribution {
  return {
    settings: [enabledSetting, staySetting, buttonsSetting],
    commands,
    overlays: [GoToOverlay],
    buttons: () =>
      enabledSetting.value && buttonsSetting.value
        ? [
            'Backtrail.Navigation.Back',
            'Backtrail.Navigation.Forward',
            'Backtrail.Navigation.GoTo',
            'Backtrail.Navigation.CopyLink'
          ]
        : [],
    nodeMenu: ({ id }) => menu(['link.toNode', () => copyLink(id)]),
    canvasMenu: () =>
      menu(['link.toPlace', () => copyLink()], ['bookmarks.add', addBookmark]),
    start() {
      useBookmarkStore().followWorkflows()
      leaveAltKeysToTextFields(BOOKMARK_KEYS)
      watch([() => enabledSetting.value, () => buttonsSetting.value], () =>
        toast('info', t('navigation.off.reload'))
      )
      const host = enabledSetting.value ? detachHostRouter() : undefined
      if (!host) return
      const closedTabs = trackClosedTabs(ports.lastVersionOf)
      return useSubgraphNavigationStore().start(host, closedTabs)
    }
  }
}
