/**
 * The host binds bare keys (Delete, arrows, Space, letters) on the window, and
 * would act on the canvas while the user works in a panel. Shortcuts with Ctrl,
 * Cmd or Alt still reach it.
 */
export function keepKeysFromHost(event: KeyboardEvent): void {
  if (!event.ctrlKey && !event.metaKey && !event.altKey) event.stopPropagation()
}
