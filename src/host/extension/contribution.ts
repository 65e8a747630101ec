/** The types in which a feature declares what it adds to ComfyUI. */
import type { App, Component } from 'vue'

import type { Setting } from './settings'

export interface Command {
  /** Its label is under `commands.<id>`. */
  id: `Backtrail.${string}`
  icon?: string
  /** The default keys, which the user can change. `ctrl` is Cmd on a Mac. */
  keys?: { key: string; ctrl?: boolean; alt?: boolean; shift?: boolean }
  run(): unknown
}

export interface Panel {
  /** The host adds a command that toggles it, whose label is under `commands.Workspace_…`. */
  id: `backtrail-${string}`
  /** Returns the title. It is read reactively, so it follows the language. */
  title(): string
}

export interface SidebarTab extends Panel {
  icon: string
  /** Returns the number on the icon, where 0 shows none. It is read reactively. */
  count?(): number
}

export interface BarButton {
  command: Command['id']
  /** By default the command's. */
  label?: string
  isDisabled?: boolean
  /** Whether it is hidden while a sidebar in a narrow window leaves the breadcrumb little room. */
  givesWay?: boolean
}

export interface MenuItem {
  label: string
  run(): unknown
}

/** The node under a context menu. */
export interface MenuNode {
  id: string
  /** The subgraph definition that holds it, or null in the root graph. */
  graph: string | null
}

/** A feature's components. They are in its part, to keep the entry script small. */
export interface Views {
  /** The content of its sidebar and bottom tabs. */
  panels?: Record<Panel['id'], Component>
  /** Dialogs and popups. They are always mounted, and decide themselves when to show. */
  overlays?: Component[]
  /** Like overlays, but stacked at the bottom of the page, so that none covers another. */
  notices?: Component[]
  /** Returns its buttons in the action bar. It is read reactively. */
  buttons?(): BarButton[]
}

/** What a feature adds to ComfyUI. */
export interface Contribution {
  settings?: Setting[]
  commands?: Command[]
  sidebarTabs?: SidebarTab[]
  bottomTabs?: Panel[]
  /** Called with our Vue app before it is mounted, to `provide` what components need. */
  install?(app: App): void
  /** Called right after ComfyUI's first frame. Make it with `definePart`. */
  loadViews?(): Promise<{ views: Views }>
  nodeMenu?(node: MenuNode): MenuItem[]
  canvasMenu?(): MenuItem[]
  /**
   * Runs once the canvas exists, before the last workflow is restored. The
   * host does not wait for it.
   */
  start?(): unknown
}
