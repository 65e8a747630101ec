import Base from '@primevue/core/base'
import PrimeVue from 'primevue/config'
import type { App } from 'vue'

/**
 * Even unstyled, PrimeVue writes style elements under the names that the
 * host's own copy uses. Marking them as loaded keeps it away from those.
 */
export function installPrimeVue(app: App): void {
  for (const name of ['base', 'menu', 'ripple-directive']) {
    Base.setLoadedStyleName(name)
  }
  app.use(PrimeVue, {
    unstyled: true,
    theme: 'none',
    zIndex: { menu: 1600 }
  })
}
