import { watch } from 'vue'

import type {
  Command,
  Contribution,
  MenuItem
} from '@/host/extension/contribution'
import { definePart, forward } from '@/host/extension/parts'
import { whenHostHasStarted } from '@/host/extension/startUp'
import { toast } from '@/host/ui/dialogs'
import { leaveAltKeysToTextFields } from '@/host/ui/page'
import { detachHostRouter, type HostRoute } from '@/host/ui/router'
import { t } from '@/ui/i18n'

import type { LastVersionOf } from './closedTabs'
import {
  BOOKMARK_KEYS,
  buttonsSetting,
  enabledSetting,
  staySetting
} from './settings'

const part = definePart(() => import('./views'))

export const goToNode = forward(part, (it) => it.goToNode)
export const openInstances = forward(part, (it) => it.openInstances)
const step = forward(part, (it) => it.step)
const copyLink = forward(part, (it) => it.copyLink)
const addBookmark = forward(part, (it) => it.addBookmark)
const goToBookmark = forward(part, (it) => it.goToBookmark)

/** Undefined while ComfyUI keeps the address bar. */
let host: HostRoute | undefined

/** Wraps a command that needs the address bar, so that it says why it cannot run. */
function whenOn(run: () => unknown): () => unknown {
  return () => {
    if (host) return run()
    const reason = enabledSetting.value ? 'unavailable' : 'off'
    toast('info', t('navigation.off.title'), t(`navigation.off.${reason}`))
  }
}

const commands: Command[] = [
  {
    id: 'Backtrail.Navigation.Back',
    icon: 'pi pi-arrow-left',
    run: whenOn(() => step(-1))
  },
  {
    id: 'Backtrail.Navigation.Forward',
    icon: 'pi pi-arrow-right',
    run: whenOn(() => step(1))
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
    run: forward(part, (it) => it.openGoTo)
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
  return host
    ? items.map(([text, run]) => ({ label: t(`navigation.${text}`), run }))
    : []
}

export function createNavigation(ports: {
  lastVersionOf: LastVersionOf
}): Contribution {
  return {
    settings: [enabledSetting, staySetting, buttonsSetting],
    commands,
    loadViews: part,
    nodeMenu: ({ id }) => menu(['link.toNode', () => copyLink(id)]),
    canvasMenu: () =>
      menu(['link.toPlace', () => copyLink()], ['bookmarks.add', addBookmark]),
    async start() {
      leaveAltKeysToTextFields(BOOKMARK_KEYS)
      watch(
        () => enabledSetting.value,
        () => toast('info', t('navigation.off.reload'))
      )
      if (enabledSetting.value) host = detachHostRouter()
      await whenHostHasStarted()
      // `loadViews` reports a part that is missing.
      const loaded = await part().catch(() => undefined)
      await loaded?.start(host, ports.lastVersionOf)
    }
  }
}
