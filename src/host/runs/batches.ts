import { guarded } from '../guarded'
import { comfyApi } from '../internals'

/** Fires once for each press of Run, before the first of its runs is sent. */
export function onBatchStarted(listener: () => void): void {
  comfyApi().addEventListener('promptQueueing', guarded(listener))
}
