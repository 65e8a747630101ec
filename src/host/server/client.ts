import { asRecord } from '@/workflow/values'

import { comfyApi } from '../internals'
import { expectOk, fetchServer } from './server'

/**
 * The id under which this browser tab queues runs. The host keeps it in the
 * window's name, so it is known after a reload before the socket has opened.
 */
export function clientId(): string {
  return comfyApi<{ clientId?: string }>().clientId || window.name
}

/** Whether that page's socket is open. Where the server does not say, it may be. */
export async function isClientConnected(id: string): Promise<boolean> {
  const route = `/backtrail/clients/${encodeURIComponent(id)}`
  try {
    const answer: unknown = await expectOk(
      await fetchServer(route),
      route
    ).json()
    return asRecord(answer).connected !== false
  } catch {
    return true
  }
}

export function frontendVersion(): string | undefined {
  return (window as { __COMFYUI_FRONTEND_VERSION__?: string })
    .__COMFYUI_FRONTEND_VERSION__
}

/** The server may have restarted, and messages were lost meanwhile. */
export function onReconnected(listener: () => void): void {
  comfyApi().addEventListener('reconnected', listener)
}
