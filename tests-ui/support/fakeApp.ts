import { onTestFinished, vi } from 'vitest'

import type { Setting } from '@/host/extension/settings'

/**
 * Puts ComfyUI's toasts, dialogs, settings and `fetchApi` on the window, and
 * resets the given settings to their defaults.
 */
export function installFakeApp(...settings: Setting[]) {
  const registered = settings.map((setting) => setting.describe())
  for (const it of registered) it.onChange(it.defaultValue)
  const toasts: string[] = []
  const dialog = { confirm: vi.fn(), prompt: vi.fn() }
  const api = Object.assign(new EventTarget(), {
    clientId: 'page',
    fetchApi: vi.fn()
  })
  const extensionManager = {
    dialog,
    toast: {
      add: ({ summary, detail }) =>
        toasts.push(detail ? `${summary}: ${detail}` : summary)
    },
    setting: {
      set: async (id, value) =>
        registered.find((it) => it.id === id).onChange(value)
    }
  }
  vi.stubGlobal('comfyAPI', {
    app: { app: { extensionManager } },
    api: { api }
  })
  onTestFinished(() => void vi.unstubAllGlobals())
  return { toasts, dialog, api }
}
