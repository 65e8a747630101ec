/** ComfyUI's page as a whole: its modal dialogs, the keyboard and the title. */
import { useEventListener, useMutationObserver } from '@vueuse/core'

import { privateStore } from '../vueApp'
import { activeWorkflow } from '../workflows/workflows'

/**
 * Selects modal dialogs. Popovers are left out: PrimeVue marks them all as
 * modal, even the preview over a hovered tab.
 */
const MODALS =
  'dialog:modal, [aria-modal="true"]:not([data-pc-name="popover"]), .comfy-modal'
const TITLE_END = ' - ComfyUI'

export function isDesktopApp(): boolean {
  return 'electronAPI' in window || '__comfyDesktop2' in window
}

/** Whether a modal dialog is open, be it the host's, ours or another extension's. */
export function isModalOpen(): boolean {
  const dialogs = privateStore<{ dialogStack: unknown[] }>('dialog')
  return (
    Boolean(dialogs?.dialogStack.length) ||
    [...document.querySelectorAll(MODALS)].some(
      (modal) => modal.getClientRects().length > 0
    )
  )
}

export function isTyping(): boolean {
  const focused = document.activeElement
  return (
    focused instanceof HTMLElement &&
    (focused.isContentEditable || focused.matches('input, textarea'))
  )
}

let lastInput: string | undefined

/** Whether the user's last input was a key, once `followInput` has been called. */
export function isUsingKeys(): boolean {
  return lastInput === 'keydown'
}

export function followInput(): void {
  const note = ({ type }: Event): string => (lastInput = type)
  useEventListener(['keydown', 'pointerdown'], note, { capture: true })
}

/**
 * Keeps Alt with these keys from the host while the user types. The host
 * swallows any bound key with Alt, even in a text field, where it may be part
 * of a character. It listens on the window, so we stop the event at the
 * document.
 */
export function leaveAltKeysToTextFields(keys: string[]): void {
  useEventListener(document, 'keydown', (event) => {
    const isOurs = event.altKey && !event.ctrlKey && keys.includes(event.key)
    if (isOurs && isTyping()) event.stopPropagation()
  })
}

/** Collapses white space, as the browser does when `document.title` is read. */
function collapseSpaces(title: string): string {
  return title.replace(/[\t\n\f\r ]+/g, ' ').replace(/^ | $/g, '')
}

/**
 * Returns a function that puts a label in the page title, in place of the
 * workflow's name. The host's unsaved mark and run progress stay.
 */
export function shareTitle(): (label: string) => void {
  let written: string | undefined
  let label = ''
  let before = ''
  let after = TITLE_END

  function readHostTitle(title: string): void {
    const name = collapseSpaces(`${activeWorkflow()?.name}${TITLE_END}`)
    // During a run, the host's title is its progress alone.
    const isNamed = title.endsWith(name)
    before = isNamed ? title.slice(0, -name.length) : `${title} · `
    after = isNamed ? TITLE_END : ''
  }

  function write(): void {
    if (document.title !== written) readHostTitle(document.title)
    if (!label) return
    const title = before + label + after
    // Setting the title triggers the observer, even if the text is the same.
    if (collapseSpaces(title) !== document.title) document.title = title
    written = document.title
  }

  useMutationObserver(document.querySelector('title'), write, {
    childList: true
  })
  return (next) => {
    label = next
    write()
  }
}
