import { logError } from '@/ui/log'

/** For what runs inside the host's own steps, which must not fail because of us. */
export function guarded<Args extends unknown[]>(
  action: (...args: Args) => void
): (...args: Args) => void {
  return (...args) => {
    try {
      action(...args)
    } catch (error) {
      logError('A change in ComfyUI could not be followed.', error)
    }
  }
}
