import { promiseTimeout } from '@vueuse/core'
import { createPinia } from 'pinia'
import { createApp, shallowReactive, type App, type Component } from 'vue'

import { t } from '@/ui/i18n'
import { errorMessage, logError } from '@/ui/log'
import '@/ui/tokens.css'

import type { Command, Contribution, MenuItem } from './contribution'
import { attempt, toast } from './dialogs'
import { extensionHooks } from './hooks'
import HostPanels from './HostPanels.vue'
import { comfyApp } from './internals'
import { followHostLanguage } from './language'
import { followInput } from './page'
import {
  addSidebarTab,
  describePanel,
  followBottomTitle,
  hasOwnSidebarTab
} from './panels'
import { whenHostHasStarted } from './startUp'
import { englishLabel, shownLabel } from './texts'

/** Runs as the bundle loads, in our Vue app, where it can provide what it needs. */
export type Feature = (app: App) => Contribution | Contribution[]

/** ComfyUI waits too. Labels follow late texts, but a toast would show keys. */
const LONGEST_TEXTS_WAIT = 2_000

interface LiveNode {
  id: string | number
  graph?: { id: string; isRootGraph: boolean } | null
}

function describeCommand(command: Command): object {
  return {
    id: command.id,
    icon: command.icon,
    label: englishLabel(command.id),
    function: () => attempt(command.run)
  }
}

function describeButtons({ commands = [], buttons }: Contribution): object[] {
  return (buttons?.() ?? [])
    .flatMap((id) => commands.filter((command) => command.id === id))
    .map((command) => ({
      icon: command.icon,
      get tooltip() {
        return shownLabel(command.id)
      },
      onClick: () => attempt(command.run)
    }))
}

function describeMenuItem({ label, run }: MenuItem): object {
  return { content: label, callback: () => void attempt(run) }
}

function describeMenus(parts: Contribution[]): object {
  return {
    getNodeMenuItems: ({ id, graph }: LiveNode) => {
      const node = {
        id: String(id),
        graph: !graph || graph.isRootGraph ? null : graph.id
      }
      return parts
        .flatMap((part) => part.nodeMenu?.(node) ?? [])
        .map(describeMenuItem)
    },
    getCanvasMenuItems: () =>
      parts.flatMap((part) => part.canvasMenu?.() ?? []).map(describeMenuItem)
  }
}

function describe(parts: Contribution[]): object {
  const commands = parts.flatMap((part) => part.commands ?? [])
  return {
    // The host's dialog lists the last one first.
    settings: parts
      .flatMap((part) => part.settings ?? [])
      .reverse()
      .map((setting) => setting.describe()),
    commands: commands.map(describeCommand),
    keybindings: commands.flatMap(({ id, keys }) =>
      keys ? [{ commandId: id, combo: keys }] : []
    ),
    bottomPanelTabs: parts
      .flatMap((part) => part.bottomTabs ?? [])
      .map(describePanel),
    ...describeMenus(parts)
  }
}

function reportFailure(feature: string, error: unknown): void {
  logError(`${feature} could not start.`, error)
  const detail = t('common.startFailedDetail', {
    feature: t(`settingsCategories.${feature}`),
    reason: errorMessage(error)
  })
  toast('error', t('common.startFailed'), detail)
}

/** A feature that fails is reported once the host can show it; the others start. */
function create(feature: Feature, app: App): Contribution[] {
  try {
    return [feature(app)].flat()
  } catch (error) {
    return [{ start: () => Promise.reject(error) }]
  }
}

/** ComfyUI takes extensions only while it waits for their scripts. */
export function registerExtension(features: Record<string, Feature>): void {
  // With DevTools attached, a request from the top level has V8 parse the bundle again.
  const textsLoaded = Promise.resolve().then(followHostLanguage)

  const overlays = shallowReactive<Component[]>([])
  const app = createApp(HostPanels, { overlays })
  app.config.errorHandler = (error) => logError('A component failed.', error)
  app.use(createPinia())

  const parts = Object.entries(features).flatMap(([name, feature]) =>
    create(feature, app).map((part) => ({ name, part }))
  )

  /** A tab would be empty before our app is mounted. */
  async function show(part: Contribution): Promise<void> {
    await whenHostHasStarted()
    part.sidebarTabs?.forEach(addSidebarTab)
    part.bottomTabs?.forEach(followBottomTitle)
    overlays.push(...(part.overlays ?? []))
  }

  async function start(name: string, part: Contribution): Promise<void> {
    try {
      await Promise.all([show(part), part.start?.()])
    } catch (error) {
      reportFailure(name, error)
    }
  }

  comfyApp<{ registerExtension(extension: object): void }>().registerExtension({
    name: 'Backtrail',
    ...extensionHooks,
    ...describe(parts.map(({ part }) => part)),
    // They come with the tabs: until then they would do nothing but slow the start.
    get actionBarButtons() {
      if (!hasOwnSidebarTab()) return []
      return parts.flatMap(({ part }) => describeButtons(part))
    },
    async setup() {
      await Promise.race([textsLoaded, promiseTimeout(LONGEST_TEXTS_WAIT)])
      const root = document.body.appendChild(document.createElement('div'))
      root.className = 'bt-root'
      void whenHostHasStarted().then(() => app.mount(root))
      followInput()
      for (const { name, part } of parts) void start(name, part)
    }
  })
}
