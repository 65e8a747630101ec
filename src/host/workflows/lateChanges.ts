import { trackerOf } from './changeTracker'
import { activeWorkflow } from './workflows'

/** The longest wait for a frame, in milliseconds. A hidden page draws none. */
const FRAME_TIMEOUT = 100

function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve)
    setTimeout(resolve, FRAME_TIMEOUT)
  })
}

/**
 * Waits for the packs that finish a node a frame after its load. Resolves to
 * false if the user or a script acted meanwhile, so that what has changed on
 * the canvas may be their work.
 */
export async function waitForLateChanges(): Promise<boolean> {
  const tab = activeWorkflow()
  const tracker = tab && trackerOf(tab)
  const lastStep = tracker?.undoQueue.at(-1)
  let isTouched = false
  const waiting = new AbortController()
  const options = { capture: true, signal: waiting.signal }
  for (const type of ['pointerdown', 'keydown', 'input']) {
    addEventListener(type, () => (isTouched = true), options)
  }
  addEventListener(
    'pointermove',
    ({ buttons }) => (isTouched ||= buttons > 0),
    options
  )
  await nextFrame()
  await nextFrame()
  waiting.abort()
  return (
    !isTouched &&
    activeWorkflow() === tab &&
    !tracker?._restoringState &&
    tracker?.undoQueue.at(-1) === lastStep
  )
}
