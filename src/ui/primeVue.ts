import BaseStyle from '@primevue/core/base/style'
import PrimeVue from 'primevue/config'
import type { App } from 'vue'

/** Installs our copy of PrimeVue, set up so that it writes no styles into the page. */
export function installPrimeVue(app: App): void {
  // Even unstyled, it would write this sheet over the one of ComfyUI's own copy.
  Object.assign(BaseStyle, { css: undefined })
  app.use(PrimeVue, {
    unstyled: true,
    theme: 'none',
    // Above our dialogs, and below ComfyUI's, which start at 1700.
    zIndex: { menu: 1600 }
  })
}
