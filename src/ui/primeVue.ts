import PrimeVue from 'primevue/config'
import type { App } from 'vue'

export function installPrimeVue(app: App): void {
  // Above our dialogs and below the host's.
  app.use(PrimeVue, { unstyled: true, theme: 'none', zIndex: { menu: 1600 } })
}
