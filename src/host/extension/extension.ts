/** Turns the features' contributions into one ComfyUI extension, and starts it. */
import { promiseTimeout } from '@vueuse/core'
import { createPinia, setActivePinia, type Pinia } from 'pinia'

import { t } from '@/ui/i18n'
import { errorMessage, logError } from '@/ui/log'

import { comfyApp } from '../internals'
import { actionBarButtons } from '../ui/actionBar'
import { attempt, toast } from '../ui/dialogs'
import { followInput } from '../ui/page'
import { addSidebarTab, describePanel, followBottomTitle } from '../ui/panels'
import type { Command, Contribution, MenuItem } from './contribution'
import { extensionHooks } from './hooks'
import { loadStyles } from './parts'
import { whenHostHasStarted } from './startUp'
import { englishLabel, followHostLanguage } from './texts'

/** Sets a feature up as the entry script loads. */
export type Feature = () => Contribution | Contribution[]

/** ComfyUI's start waits for our texts this long, since a toast without them shows keys. */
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

function describeMenuItem({ label, run }: MenuItem): object {
  return { content: label, callback: () => void attempt(run) }
}

function describeMenus(contributions: Contribution[]): object {
  return {
    getNodeMenuItems: ({ id, graph }: LiveNode) => {
      const node = {
        id: String(id),
        graph: !graph || graph.isRootGraph ? null : graph.id
      }
      return contributions
        .flatMap((it) => it.nodeMenu?.(node) ?? [])
        .map(describeMenuItem)
    },
    getCanvasMenuItems: () =>
      contributions
        .flatMap((it) => it.canvasMenu?.() ?? [])
        .map(describeMenuItem)
  }
}

function describe(contributions: Contribution[]): object {
  const commands = contributions.flatMap((it) => it.commands ?? [])
  return {
    // The host's dialog lists the last one first.
    settings: contributions
      .flatMap((it) => it.settings ?? [])
      .reverse()
      .map((setting) => setting.describe()),
    commands: commands.map(describeCommand),
    keybindings: commands.flatMap(({ id, keys }) =>
      keys ? [{ commandId: id, combo: keys }] : []
    ),
    bottomPanelTabs: contributions
      .flatMap((it) => it.bottomTabs ?? [])
      .map(describePanel),
    ...describeMenus(contributions)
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

/**
 * Sets a feature up. An error is put off until `start`, when the host can show
 * it, and the other features go on.
 */
function create(feature: Feature): Contribution[] {
  try {
    return [feature()].flat()
  } catch (error) {
    return [{ start: () => Promise.reject(error) }]
  }
}

/**
 * Loads the parts and the style sheet, and mounts our Vue app with what has come.
 * Anything missing is reported, in one toast. Tells whether the app is mounted.
 */
async function loadAndMount(
  root: HTMLElement,
  pinia: Pinia,
  contributions: Contribution[],
  hasTexts: Promise<boolean>
): Promise<boolean> {
  let isReported = false
  const report = (error?: unknown): undefined => {
    if (error) logError('A part could not be loaded.', error)
    if (isReported) return
    isReported = true
    toast('error', t('common.startFailed'), t('common.partMissing'))
  }
  void hasTexts.then((has) => has || report())
  const [renderer, , ...parts] = await Promise.all([
    import('./mountViews').catch(report),
    loadStyles().catch(report),
    ...contributions.map((it) => it.loadViews?.().catch(report))
  ])
  const views = parts.flatMap((part) => part?.views ?? [])
  renderer?.mountViews(root, pinia, contributions, views)
  return renderer !== undefined
}

/** Registers the features as one extension. ComfyUI takes it only while it awaits our script. */
export function registerExtension(features: Record<string, Feature>): void {
  // This waits a microtask: with DevTools attached, a request from the top
  // level makes V8 parse the script again.
  const hasTexts = Promise.resolve().then(followHostLanguage)

  const pinia = createPinia()
  setActivePinia(pinia)

  const created = Object.entries(features).flatMap(([name, feature]) =>
    create(feature).map((contribution) => ({ name, contribution }))
  )
  const contributions = created.map((it) => it.contribution)

  /** Runs a step for each feature without waiting for it, and reports those that fail. */
  function forEachFeature(step: (contribution: Contribution) => unknown): void {
    created.forEach(async ({ name, contribution }) => {
      try {
        await step(contribution)
      } catch (error) {
        reportFailure(name, error)
      }
    })
  }

  async function show(root: HTMLElement): Promise<void> {
    await whenHostHasStarted()
    const isMounted = await loadAndMount(root, pinia, contributions, hasTexts)
    forEachFeature(({ sidebarTabs, bottomTabs }) => {
      if (isMounted) sidebarTabs?.forEach(addSidebarTab)
      bottomTabs?.forEach(followBottomTitle)
    })
  }

  comfyApp<{ registerExtension(extension: object): void }>().registerExtension({
    name: 'Backtrail',
    ...extensionHooks,
    ...describe(contributions),
    get actionBarButtons() {
      return actionBarButtons()
    },
    async setup() {
      await Promise.race([hasTexts, promiseTimeout(LONGEST_TEXTS_WAIT)])
      const root = document.body.appendChild(document.createElement('div'))
      root.className = 'bt-root'
      void show(root)
      followInput()
      forEachFeature((it) => it.start?.())
    }
  })
}
