import { comfyApi } from './internals'

/**
 * The id under which this browser tab queues runs. The host keeps it in the
 * window's name, so it is known after a reload before the socket has opened.
 */
export function clientId(): string {
  return comfyApi<{ clientId?: string }>().clientId || window.name
}

export function frontendVersion(): string | undefined {
  return (window as { __COMFYUI_FRONTEND_VERSION__?: string })
    .__COMFYUI_FRONTEND_VERSION__
}

/** The server may have restarted, and messages were lost meanwhile. */
export function onReconnected(listener: () => void): void {
  comfyApi().addEventListener('reconnected', listener)
}
