import { promiseTimeout } from '@vueuse/core'

import { whenTabsRestored } from './vueApp'

/** The start can stall, at a dialog or in another extension, and a hidden page draws nothing. */
const LONGEST_WAIT = 3_000

async function whenFirstTabIsDrawn(): Promise<void> {
  await whenTabsRestored()
  await new Promise(requestAnimationFrame)
  await promiseTimeout(0)
}

let hasStarted: Promise<void> | undefined

/** For work that would compete with ComfyUI's own start. Call it during the host's setup. */
export function whenHostHasStarted(): Promise<void> {
  return (hasStarted ??= Promise.any([
    whenFirstTabIsDrawn(),
    promiseTimeout(LONGEST_WAIT)
  ]))
}
