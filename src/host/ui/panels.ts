/**
 * Our tabs in ComfyUI's sidebar and bottom panel. Each gets an empty container
 * here, and `HostPanels.vue` teleports the content into it.
 */
import { nextTick, shallowReactive, watchEffect } from 'vue'

import type { Panel, SidebarTab } from '../extension/contribution'
import { extensionManager, type HostStore } from '../internals'
import { isTyping, isUsingKeys } from './page'

interface HostTab {
  id: string
  title: string
  tooltip?: string
  label?: string
  iconBadge?: string
}

interface PanelManager {
  registerSidebarTab(tab: object): void
  sidebarTab: HostStore & {
    sidebarTabs: HostTab[]
    activeSidebarTabId: string | null
  }
  bottomPanel: HostStore & {
    panels: Record<string, { tabs: HostTab[] }>
    bottomPanelVisible: boolean
    activeBottomPanelTabId: string
    toggleBottomPanelTab(id: string): void
  }
}

/** The element of each panel that the host is showing now. */
export const openPanels = shallowReactive(new Map<Panel, HTMLElement>())

function release(panel: Panel): void {
  const container = openPanels.get(panel)
  container?.parentElement?.style.removeProperty('height')
  container?.remove()
  openPanels.delete(panel)
}

/** Moves the focus into a panel, which is a dozen presses of Tab away from its icon. */
async function takeFocus(container: HTMLElement): Promise<void> {
  await nextTick()
  if (container.contains(document.activeElement)) return
  container.querySelector<HTMLElement>('[data-first-focus]')?.focus()
}

/** Puts a panel's container into the host's element. The host calls this on each render, with one element for all tabs. */
function render(panel: Panel, slot: HTMLElement): void {
  if (openPanels.get(panel)?.parentElement === slot) return
  for (const [other, container] of openPanels) {
    if (other === panel || container.parentElement === slot) release(other)
  }
  const container = document.createElement('div')
  container.className = 'bt-root bt-slot'
  container.dataset.panel = panel.id
  slot.style.height = '100%'
  slot.replaceChildren(container)
  openPanels.set(panel, container)
  if (isUsingKeys() && !isTyping()) void takeFocus(container)
}

/** Returns what the host registers. The id stands in for the title until the texts have loaded. */
export function describePanel(panel: Panel): object {
  return {
    id: panel.id,
    title: panel.id,
    type: 'custom',
    render: (slot: HTMLElement) => render(panel, slot),
    destroy: () => release(panel)
  }
}

export function addSidebarTab(tab: SidebarTab): void {
  const manager = extensionManager<PanelManager>()
  manager.registerSidebarTab({
    ...describePanel(tab),
    title: tab.title(),
    icon: tab.icon
  })

  // The host redraws the icon only when its own reactive copy of the tab
  // changes.
  const shown = manager.sidebarTab.sidebarTabs.find(({ id }) => id === tab.id)
  if (shown) {
    watchEffect(() => {
      shown.title = shown.tooltip = shown.label = tab.title()
      shown.iconBadge = String(tab.count?.() || '')
    })
  }

  // The host does not call `destroy` when the user goes straight to another
  // extension's tab.
  manager.sidebarTab.$subscribe(
    () => {
      if (manager.sidebarTab.activeSidebarTabId !== tab.id) release(tab)
    },
    { detached: true, flush: 'sync' }
  )
}

/** Keeps a bottom tab's title in the current language. */
export function followBottomTitle(panel: Panel): void {
  const shown = Object.values(
    extensionManager<PanelManager>().bottomPanel.panels
  )
    .flatMap(({ tabs }) => tabs)
    .find(({ id }) => id === panel.id)
  if (shown) watchEffect(() => (shown.title = panel.title()))
}

/** Whether the host is showing a panel. It is reactive. */
export function isPanelOpen(id: Panel['id']): boolean {
  return [...openPanels.keys()].some((panel) => panel.id === id)
}

export function showSidebarTab(id: Panel['id']): void {
  extensionManager<PanelManager>().sidebarTab.activeSidebarTabId = id
}

export function showBottomTab(id: Panel['id']): void {
  const { bottomPanel } = extensionManager<PanelManager>()
  const isShown =
    bottomPanel.bottomPanelVisible && bottomPanel.activeBottomPanelTabId === id
  if (!isShown) bottomPanel.toggleBottomPanelTab(id)
}
