import { logError } from '@/ui/log'

/**
 * Wraps a callback so that its errors are logged instead of thrown. Use it for
 * code that ComfyUI calls, which must not fail because of us.
 */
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
