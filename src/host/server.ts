import { comfyApi } from './internals'

/** A request to ComfyUI's server, with the user and the base path added. */
export function fetchServer(
  route: string,
  options?: RequestInit
): Promise<Response> {
  return comfyApi().fetchApi(route, options)
}

/** Throws unless the server answered with success. */
export function expectOk(response: Response, what: string): Response {
  if (response.ok) return response
  throw new Error(`${what}: ${response.status} ${response.statusText}`)
}

/** IndexedDB belongs to the address, not to the user, so key it by this. */
export function currentUser(): string {
  return comfyApi().user || 'default'
}
