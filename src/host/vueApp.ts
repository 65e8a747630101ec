/** Access to ComfyUI's own Vue app: its router, its texts and its Pinia stores. */
import type { Router } from 'vue-router'

import { extensionManager, type HostStore } from './internals'

interface HostPinia {
  _s: Map<string, unknown>
  state: { value: Record<string, unknown> }
  use(plugin: (context: { store: HostStore & { $id: string } }) => void): void
}

interface HostGlobals {
  $router?: Router
  $pinia?: HostPinia
  $t?(key: string): string
}

export function hostGlobals(): HostGlobals {
  const root = document.getElementById('vue-app') as {
    __vue_app__?: { config: { globalProperties: HostGlobals } }
  } | null
  return root?.__vue_app__?.config.globalProperties ?? {}
}

/** Returns a store that the host does not expose to extensions, if it exists yet. */
export function privateStore<Shape>(id: string): Shape | undefined {
  return hostGlobals().$pinia?._s.get(id) as Shape | undefined
}

/**
 * Returns an object whose changes the host's components see, which they do not
 * with our own copy of Vue. It lives in the host's Pinia, under `key`.
 */
export function hostReactive<State>(key: string, initial: State): State {
  const states = hostGlobals().$pinia?.state.value ?? {}
  states[key] ??= initial
  return states[key] as State
}

let tabsRestored: Promise<void> | undefined

/** Resolves once the host has restored its tabs and loaded `?template=`. */
export function whenTabsRestored(): Promise<void> {
  return (tabsRestored ??= new Promise((resolve) => {
    const workspace = extensionManager<HostStore & { spinner: boolean }>()
    const stop = workspace.$subscribe(
      () => {
        if (workspace.spinner) return
        stop()
        const navigation = privateStore<object>('subgraphNavigation')
        if (navigation && 'updateHash' in navigation) resolve()
      },
      { detached: true }
    )

    // Frontend 1.41 hides its spinner before it restores anything, so the
    // spinner is not enough. Every host fills the `serverConfig` store once all
    // is loaded.
    const watchConfig = (store?: HostStore): void =>
      void store?.$onAction(({ name }) => {
        if (name === 'loadServerConfig') resolve()
      }, true)
    watchConfig(privateStore('serverConfig'))
    hostGlobals().$pinia?.use(({ store }) => {
      if (store.$id === 'serverConfig') watchConfig(store)
    })
  }))
}
