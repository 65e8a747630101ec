import { promiseTimeout } from '@vueuse/core'

import { whenTabsRestored } from '../vueApp'

/**
 * The longest wait for the first frame. A dialog or another extension can stall
 * the start, and a hidden page draws nothing.
 */
const LONGEST_WAIT = 3_000

async function whenFirstTabIsDrawn(): Promise<void> {
  await whenTabsRestored()
  await new Promise(requestAnimationFrame)
  await promiseTimeout(0)
}

let hasStarted: Promise<void> | undefined

/**
 * Resolves after ComfyUI's first frame, for work that would compete with its start.
 * The first call must come during ComfyUI's `setup`.
 */
export function whenHostHasStarted(): Promise<void> {
  return (hasStarted ??= Promise.any([
    whenFirstTabIsDrawn(),
    promiseTimeout(LONGEST_WAIT)
  ]))
}
