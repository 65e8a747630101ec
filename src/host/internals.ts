/**
 * Access to ComfyUI's global objects. Only what all host modules share is typed
 * here. A module that needs more declares that itself, and passes it as in
 * `comfyApp<More>()`.
 */

/**
 * One of the host's Pinia stores. It belongs to another copy of Vue, so our
 * watchers cannot see its refs.
 */
export interface HostStore {
  $subscribe(
    listener: () => void,
    options?: { detached?: boolean; flush?: 'pre' | 'post' | 'sync' }
  ): () => void
  $onAction(
    listener: (action: {
      name: string
      args: unknown[]
      after(callback: (result: unknown) => void): void
      onError(callback: (error: unknown) => void): void
    }) => void,
    detached?: boolean
  ): () => void
}

interface ComfyApi extends EventTarget {
  user: string
  fetchApi(route: string, options?: RequestInit): Promise<Response>
  apiURL(route: string): string
}

interface ComfyWindow {
  comfyAPI: { app: { app: unknown }; api: { api: unknown } }
}

/**
 * Returns ComfyUI's `app`. Do not keep its graph: frontend 1.62 gives every tab
 * a graph of its own.
 */
export function comfyApp<Shape extends object>(): Shape {
  return (window as unknown as ComfyWindow).comfyAPI.app.app as Shape
}

export function comfyApi<More extends object = object>(): ComfyApi & More {
  return (window as unknown as ComfyWindow).comfyAPI.api.api as ComfyApi & More
}

export function extensionManager<Shape extends object>(): Shape {
  return comfyApp<{ extensionManager: Shape }>().extensionManager
}
