import { toReactive, useEventListener } from '@vueuse/core'
import { useRouteHash, useRouteQuery } from '@vueuse/router'
import { createRouter, createWebHistory } from 'vue-router'
import type { LocationQueryRaw } from 'vue-router'

import type { HostRoute } from '@/host/ui/router'

import { PARAMETERS, type Address } from './address'

/** What we keep in `history.state`. */
interface EntryState {
  /**
   * The key of our list's entry. Undefined if the browser or the host made the
   * entry.
   */
  key?: string
  /** Whether this is the extra entry below the first, which turns Back around. */
  isGuard: boolean
}

export interface AddressBar {
  address(): Address
  state(): EntryState
  write(
    mode: 'push' | 'replace',
    address: Address,
    state: EntryState
  ): Promise<void>
  /** Whether the URL is as `write` would make it. */
  shows(address: Address): boolean
  go(steps: number): void
  /** Fires on Back and Forward, and with `steps` 0 when the user edits the hash. */
  onTraversal(listener: (steps: number) => void): void
}

/**
 * A link to `#` stands for a button, as in the breadcrumb of frontend 1.41.
 * Following it would empty the hash, and so leave the open subgraph.
 */
function ignoreEmptyLink(event: Event): void {
  const { target } = event
  if (target instanceof Element && target.closest('a[href="#"]')) {
    event.preventDefault()
  }
}

/** Reads and writes the URL and the browser's history, through a router of our own. */
export async function useAddressBar(host: HostRoute): Promise<AddressBar> {
  const history = createWebHistory(host.base || '/')
  const router = createRouter({
    history,
    routes: [{ path: '/:rest(.*)*', component: {} }]
  })
  const isFresh = history.state.backtrailEntry === undefined
  const asked = isFresh ? host.addressBeforeUserPicker : undefined
  await router.replace(
    asked ? `/${asked.search}${asked.hash}` : history.location
  )

  useEventListener('click', ignoreEmptyLink, { capture: true })

  const source = { router, route: toReactive(router.currentRoute) }
  const hash = useRouteHash('', source)
  const parameters = PARAMETERS.map((name) => ({
    name,
    value: useRouteQuery<string | string[] | null>(name, null, source)
  }))

  function locationOf({ graph, ...ours }: Address): {
    path: string
    query: LocationQueryRaw
    hash: string
  } {
    const query: LocationQueryRaw = { ...host.query() }
    for (const name of PARAMETERS) query[name] = ours[name]
    return { path: '/', query, hash: graph ? `#${graph}` : '' }
  }

  return {
    address() {
      const address: Address = { graph: hash.value?.slice(1) || undefined }
      for (const { name, value } of parameters) {
        address[name] = [value.value].flat()[0] || undefined
      }
      return address
    },
    state() {
      const { backtrailEntry: key, backtrailGuard } = history.state
      return {
        key: typeof key === 'string' ? key : undefined,
        isGuard: backtrailGuard === true
      }
    },
    async write(mode, address, { key, isGuard }) {
      const state = { backtrailEntry: key, backtrailGuard: isGuard }
      // Two tabs can share an address, and still need an entry each.
      await router[mode]({ ...locationOf(address), state, force: true })
    },
    shows: (address) =>
      router.resolve(locationOf(address)).fullPath === history.location,
    go: router.go,
    onTraversal(listener) {
      let steps: number | undefined
      history.listen((_to, _from, { delta }) => (steps = delta))
      router.afterEach(() => {
        const taken = steps
        steps = undefined
        if (taken !== undefined) listener(taken)
      })
    }
  }
}
