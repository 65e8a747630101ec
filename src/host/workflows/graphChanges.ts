import { comfyApi } from '../internals'

/** Calls back after each edit, undo and redo. Returns the unsubscriber. */
export function onGraphChanged(listener: () => void): () => void {
  comfyApi().addEventListener('graphChanged', listener)
  return () => comfyApi().removeEventListener('graphChanged', listener)
}
