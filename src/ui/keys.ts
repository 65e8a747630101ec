/**
 * The host binds bare keys (Delete, arrows, Space, letters) on the window, and
 * would act on the canvas while the user works in a panel. Shortcuts with Ctrl,
 * Cmd or Alt still reach it.
 */
export function keepKeysFromHost(event: KeyboardEvent): void {
  if (!event.ctrlKey && !event.metaKey && !event.altKey) event.stopPropagation()
}

/** Makes Tab go round within the container. */
export function keepTabInside(
  event: KeyboardEvent,
  container: HTMLElement
): void {
  const stops = [...container.querySelectorAll<HTMLElement>('*')].filter(
    (element) =>
      element.tabIndex >= 0 &&
      !element.matches(':disabled') &&
      element.getClientRects().length > 0
  )
  if (event.shiftKey) stops.reverse()
  const leavesBackwards = event.shiftKey && event.target === container
  if (event.target !== stops.at(-1) && !leavesBackwards) return
  event.preventDefault()
  stops[0]?.focus()
}

/**
 * For `focusout`. Removing or disabling the focused element drops the focus to
 * the page, where the next key, such as Delete, would act on the canvas. A
 * modal dialog takes it back whatever the cause.
 */
export function keepFocusInside({ target, currentTarget }: FocusEvent): void {
  const [left, container] = [
    target as HTMLElement,
    currentTarget as HTMLElement
  ]
  requestAnimationFrame(() => {
    if (document.activeElement !== document.body) return
    const isGone = !left.isConnected || left.matches(':disabled')
    if (isGone || container.matches('[aria-modal]')) container.focus()
  })
}
