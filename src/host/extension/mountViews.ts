/**
 * Mounts our Vue app. It loads as a part of its own, to keep Vue's DOM renderer
 * and PrimeVue out of the entry script.
 */
import type { Pinia } from 'pinia'
import { createApp } from 'vue'

import { logError } from '@/ui/log'
import { installPrimeVue } from '@/ui/primeVue'
import '@/ui/tokens.css'

import { followButtons } from '../ui/actionBar'
import '../ui/actionBar.css'
import type { Contribution, Views } from './contribution'
import HostPanels from './HostPanels.vue'

export function mountViews(
  root: HTMLElement,
  pinia: Pinia,
  contributions: Contribution[],
  views: Views[]
): void {
  const app = createApp(HostPanels, { views })
  app.config.errorHandler = (error) => logError('A component failed.', error)
  // ComfyUI's own Vue app counts its ids from the same default prefix.
  app.config.idPrefix = 'bt'
  app.use(pinia).use(installPrimeVue)
  for (const { install } of contributions) install?.(app)
  app.mount(root)
  followButtons(
    () => views.flatMap((it) => it.buttons?.() ?? []),
    contributions.flatMap((it) => it.commands ?? [])
  )
}
