/** Restoring is a part of its own, which keeps comparing out of the entry script. */
import { definePart, forward } from '@/host/extension/parts'
import { whenHostHasStarted } from '@/host/extension/startUp'

export type { OpenedTab } from './restoreCanvas'

const part = definePart(() => import('./restoreCanvas'))

export const replaceCanvas = forward(part, (it) => it.replaceCanvas)
export const changeCanvas = forward(part, (it) => it.changeCanvas)
export const openAsNewTab = forward(part, (it) => it.openAsNewTab)

/** A restore must work with the server down. It reports a failed load itself. */
export function preloadRestoring(): void {
  whenHostHasStarted()
    .then(part)
    .catch(() => undefined)
}
