import { comfyApi } from '../internals'

/** A request to ComfyUI's server, with the user and the base path added. */
export function fetchServer(
  route: string,
  options?: RequestInit
): Promise<Response> {
  return comfyApi().fetchApi(route, options)
}

/** An answer other than success. */
export class ServerError extends Error {
  constructor(
    message: string,
    readonly status: number
  ) {
    super(message)
  }
}

/** Throws unless the server answered with success. */
export function expectOk(response: Response, what: string): Response {
  if (response.ok) return response
  const { status, statusText } = response
  throw new ServerError(`${what}: ${status} ${statusText}`, status)
}

/** The user under `--multi-user`, else `default`. */
export function currentUser(): string {
  return comfyApi().user || 'default'
}
