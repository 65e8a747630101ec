import { comfyApi } from '../internals'

/** Sends a request to ComfyUI's server. The host adds the user and the base path. */
export function fetchServer(
  route: string,
  options?: RequestInit
): Promise<Response> {
  return comfyApi().fetchApi(route, options)
}

/** Returns the whole URL that `fetchServer` requests for a route. */
export function serverUrl(route: string): string {
  return new URL(comfyApi().apiURL(route), location.href).href
}

/** Returns the headers by which `fetchServer` names the user. */
export function userHeaders(): Record<string, string> {
  return { 'Comfy-User': comfyApi().user ?? '' }
}

/** The server answered with an error status. */
export class ServerError extends Error {
  constructor(
    message: string,
    readonly status: number
  ) {
    super(message)
  }
}

/** Returns the response, or throws a `ServerError` that starts with `what`. */
export function expectOk(response: Response, what: string): Response {
  if (response.ok) return response
  const { status, statusText } = response
  throw new ServerError(`${what}: ${status} ${statusText}`, status)
}

/** Returns the user's id under `--multi-user`, and `default` otherwise. */
export function currentUser(): string {
  return comfyApi().user || 'default'
}
