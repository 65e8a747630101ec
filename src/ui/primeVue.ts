import Base from '@primevue/core/base'
import PrimeVue from 'primevue/config'
import type { App } from 'vue'

/**
 * Even unstyled, PrimeVue writes style elements under the names that the
 * host's own copy uses. Marking them as loaded keeps it away from those.
 */
export function installPrimeVue(app: App): void {
  for (const name of ['base', 'dialog', 'menu', 'button', 'baseicon']) {
    Base.setLoadedStyleName(name)
  }
  // The host's dialogs and toasts, from 1800 up, must cover ours.
  app.use(PrimeVue, {
    unstyled: true,
    theme: 'none',
    zIndex: { modal: 1500, menu: 1600 }
  })
}
