/**
 * Makes the requests to the server's folder in the worker, which spares the main
 * thread. If only the page's get through, as when a login pack adds a header to
 * them, the page makes them all from then on.
 */
import { failureOf, refusalError, TIMEOUT, TOO_LARGE } from './serverRequests'
import type { FolderAddress, Remote } from './serverRequests'

const NOT_FOUND = 404

/** Whether an upload failed for its size, or was cut off. The uploader retries those itself. */
function isUploadFailure(error: unknown): boolean {
  const failure = failureOf(error, 'write')
  return failure === 'unreachable' || failure.status === TOO_LARGE
}

export function directRemote(
  { listUrl, filePrefix, headers }: FolderAddress,
  page: Remote,
  send: typeof fetch = (...request) => fetch(...request)
): Remote {
  let needsPage = false

  async function request(url: string, init?: RequestInit): Promise<Response> {
    const signal = AbortSignal.timeout(TIMEOUT)
    // A redirect leads to a login page, and so counts as a refusal.
    const options = { cache: 'no-cache', redirect: 'manual' } as const
    const response = await send(url, { ...options, headers, signal, ...init })
    const isMissing = response.status === NOT_FOUND && init?.method !== 'POST'
    if (response.ok || (isMissing && url !== listUrl)) return response
    throw refusalError(response.status)
  }

  async function either<Result>(
    direct: () => Promise<Result>,
    throughPage: () => Promise<Result>,
    isFinal?: (error: unknown) => boolean
  ): Promise<Result> {
    try {
      if (!needsPage) return await direct()
    } catch (error) {
      if (isFinal?.(error)) throw error
    }
    const result = await throughPage()
    needsPage = true
    return result
  }

  const urlOf = (name: string): string => filePrefix + encodeURIComponent(name)

  async function change(name: string, init: RequestInit): Promise<void> {
    await request(urlOf(name), init)
  }

  return {
    list: () =>
      either(
        async () => {
          const response = await request(listUrl)
          const files: { path: string; size: number }[] = await response.json()
          return files.map(({ path, size }) => ({ name: path, size }))
        },
        () => page.list()
      ),
    read: (name) =>
      either(
        async () => {
          const response = await request(urlOf(name))
          if (!response.ok) return undefined
          return new Uint8Array(await response.arrayBuffer())
        },
        () => page.read(name)
      ),
    write: (name, body) =>
      either(
        () => change(name, { method: 'POST', body }),
        () => page.write(name, body),
        isUploadFailure
      ),
    remove: (name) =>
      either(
        () => change(name, { method: 'DELETE' }),
        () => page.remove(name)
      ),
    readWorkflow: (path) => page.readWorkflow(path)
  }
}
