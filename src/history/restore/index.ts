/**
 * Loads the restoring code as a separate part, which keeps the diff out of the
 * entry script.
 */
import { definePart, forward } from '@/host/extension/parts'
import { whenHostHasStarted } from '@/host/extension/startUp'

export type { OpenedTab } from './restoreCanvas'

const part = definePart(() => import('./restoreCanvas'))

export const replaceCanvas = forward(part, (it) => it.replaceCanvas)
export const changeCanvas = forward(part, (it) => it.changeCanvas)
export const openAsNewTab = forward(part, (it) => it.openAsNewTab)

/**
 * Loads the part early, so that a restore works with the server down. A failure is
 * ignored here, and reported when a restore needs the part.
 */
export function preloadRestoring(): void {
  whenHostHasStarted()
    .then(part)
    .catch(() => undefined)
}
