/** This page as a client of ComfyUI's server: its id, its version and its socket. */
import { asRecord } from '@/workflow/values'

import { comfyApi } from '../internals'
import { expectOk, fetchServer } from './server'

/**
 * Returns the id under which this browser tab queues runs. The host also keeps
 * it in `window.name`, so after a reload it is known before the socket opens.
 */
export function clientId(): string {
  return comfyApi<{ clientId?: string }>().clientId || window.name
}

/**
 * Whether the page with this client id has an open socket. True if the server
 * cannot tell.
 */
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

/**
 * Calls back when the socket reconnects. Messages were lost meanwhile, and the
 * server may have restarted.
 */
export function onReconnected(listener: () => void): void {
  comfyApi().addEventListener('reconnected', listener)
}
