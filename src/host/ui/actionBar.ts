/** Our buttons in ComfyUI's action bar. The host draws them, so they look like its own. */
import { watch } from 'vue'

import type { BarButton, Command } from '../extension/contribution'
import { shownLabel } from '../extension/texts'
import { extensionManager } from '../internals'
import { hostReactive } from '../vueApp'
import { attempt } from './dialogs'

function shown(): { buttons: object[] } {
  return hostReactive('backtrailActionBar', { buttons: [] })
}

/** Returns what the host draws. It draws them again when they change. */
export function actionBarButtons(): object[] {
  return shown().buttons
}

/** The host takes a class for a button, but has no way to disable one. */
function markDisabled(): void {
  for (const button of document.querySelectorAll('.bt-bar-button')) {
    button.ariaDisabled = String(button.matches('.bt-bar-disabled'))
  }
}

function isSidebarOpen(): boolean {
  const { sidebarTab } = extensionManager<{
    sidebarTab: { activeSidebarTabId: string | null }
  }>()
  return sidebarTab.activeSidebarTabId !== null
}

function describe(
  { label, isDisabled, givesWay }: BarButton,
  { id, icon, run }: Command
): object {
  return {
    icon,
    get tooltip() {
      return label ?? shownLabel(id)
    },
    // The host reads this whenever it draws the button, as it does anew after focus mode.
    get class() {
      queueMicrotask(markDisabled)
      return [
        'bt-bar-button',
        isDisabled ? 'bt-bar-disabled' : '',
        givesWay && isSidebarOpen() ? 'bt-bar-spare' : ''
      ].join(' ')
    },
    onClick: () => attempt(run)
  }
}

/** Keeps the action bar in step with `buttons`, which is read reactively. */
export function followButtons(
  buttons: () => BarButton[],
  commands: Command[]
): void {
  function show(): void {
    shown().buttons = buttons().flatMap((button) =>
      commands
        .filter(({ id }) => id === button.command)
        .map((command) => describe(button, command))
    )
  }
  // Comparing texts spares the host a redraw at every edit.
  watch(() => JSON.stringify(buttons()), show, { immediate: true })
}
