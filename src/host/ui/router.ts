import type { HistoryState, LocationQuery, Router } from 'vue-router'

import { hostGlobals } from '../vueApp'

export interface HostRoute {
  /** The path that ComfyUI is served under, without a final slash. */
  base: string
  /** What remains of the query: the host drops each parameter it has used. */
  query(): LocationQuery
  onChange(listener: () => void): void
  /** The address that was asked for, which the user picker loses. */
  addressBeforeUserPicker?: URL
}

function isAsExpected(router: Router | undefined): router is Router {
  const history = router?.options?.history
  return (
    typeof history?.destroy === 'function' &&
    typeof history.base === 'string' &&
    !history.base.includes('#') &&
    ['push', 'replace', 'state', 'location'].every(
      (name) => Object.getOwnPropertyDescriptor(history, name)?.configurable
    )
  )
}

function addressBeforeUserPicker(state: HistoryState): URL | undefined {
  const [load] = performance.getEntriesByType('navigation')
  const cameFromPicker = String(state.back).startsWith('/user-select')
  return load && cameFromPicker ? new URL(load.name) : undefined
}

/**
 * Two writers corrupt the browser's history, so the host's router goes on in
 * memory, where it still follows the canvas. Cancelling its pushes instead
 * would make frontend 1.62 roll the canvas back. This lasts until a reload.
 * An unfamiliar router is left untouched, and the result is undefined.
 */
export function detachHostRouter(): HostRoute | undefined {
  const router = hostGlobals().$router
  if (!isAsExpected(router)) return undefined

  const { history } = router.options
  let { location, state } = history
  const asked = addressBeforeUserPicker(state)
  const remember = (to: string, data?: HistoryState): void => {
    location = to
    state = { ...data }
  }
  history.destroy()
  Object.defineProperties(history, {
    push: { value: remember },
    replace: { value: remember },
    location: { get: () => location },
    state: { get: () => state }
  })

  // Frontend 1.47 follows its own `push('#id')` when that lands, which can be
  // after the canvas has moved on, and so pulls it back. It needs no answer.
  for (const method of ['push', 'replace'] as const) {
    const navigate = router[method]
    router[method] = async (to) =>
      typeof to === 'string' && to.startsWith('#') ? undefined : navigate(to)
  }

  return {
    base: history.base,
    query: () => router.currentRoute.value.query,
    onChange: (listener) => void router.afterEach(() => listener()),
    addressBeforeUserPicker: asked
  }
}
