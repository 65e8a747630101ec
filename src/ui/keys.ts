/**
 * A `keydown` listener that stops bare keys (Delete, arrows, Space, letters).
 * ComfyUI binds them on the window, and would act on the canvas while the user
 * works in a panel. Shortcuts with Ctrl, Cmd or Alt still reach it.
 */
export function keepKeysFromHost(event: KeyboardEvent): void {
  if (!event.ctrlKey && !event.metaKey && !event.altKey) event.stopPropagation()
}

/**
 * A `focusout` listener that focuses its container when the focused element has
 * been removed or disabled. Otherwise the page would get the next key, and Delete
 * would act on the canvas. A modal dialog takes the focus back whatever the cause.
 */
export function keepFocusInside({ target, currentTarget }: FocusEvent): void {
  const [left, container] = [
    target as HTMLElement,
    currentTarget as HTMLElement
  ]
  requestAnimationFrame(() => {
    if (document.activeElement !== document.body) return
    const isGone = !left.isConnected || left.matches(':disabled')
    if (isGone || container.closest('[aria-modal]')) container.focus()
  })
}
