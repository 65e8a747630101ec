import type { HistoryState, LocationQuery, Router } from 'vue-router'

import { hostGlobals } from '../vueApp'

export interface HostRoute {
  /** The path that ComfyUI is served under, without a final slash. */
  base: string
  /** Returns the current query. The host removes each parameter once it has used it. */
  query(): LocationQuery
  onChange(listener: () => void): void
  /** The address that the user opened, if the user picker came in between and lost it. */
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
 * Detaches the host's router from the browser's history until the next reload,
 * because two writers would corrupt that history. The router keeps its location
 * in memory and still follows the canvas. Cancelling its pushes instead would
 * make frontend 1.62 roll the canvas back. Returns undefined, and changes
 * nothing, if the router is not built as we expect.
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

  // Navigations to a bare hash are dropped. Frontend 1.47 follows its own
  // `push('#id')` when that completes, and so pulls back a canvas that has
  // moved on. It does not need the result.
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
