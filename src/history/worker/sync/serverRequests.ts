/** Requests to the server's folder, and what their failures mean. */
import type { Refusal } from '@/history/types'
import type { Bytes } from '@/workflow/files/bytes'

import type { ListedFile } from '../local/partition'

/** The install's folder on the server. A refused call rejects with `refusalError`. */
export interface Remote {
  list(): Promise<ListedFile[]>
  /** Returns undefined if there is no such file. */
  read(name: string): Promise<Bytes | undefined>
  write(name: string, bytes: Bytes): Promise<void>
  remove(name: string): Promise<void>
  /** Reads a saved workflow, by its path under `workflows/`. */
  readWorkflow(path: string): Promise<Bytes | undefined>
}

/** How to reach that folder without the page. */
export interface FolderAddress {
  /** Answers with the `path` and `size` of each file. */
  listUrl: string
  /** A file's URL is this with its encoded name. */
  filePrefix: string
  headers: Record<string, string>
}

/** A request that never ends would hold up every later sync. */
export const TIMEOUT = 60_000

export type Failure = Refusal | 'unreachable'

const REFUSAL = 'Refusal'
export const TOO_LARGE = 413

/** A proxy answers with these when it is the server behind it that is away. */
const GATEWAY_STATUSES = [502, 503, 504]

/** Returns the error for an HTTP status. Only a name and a message reach the worker. */
export function refusalError(status: number): Error {
  return Object.assign(new Error(String(status)), { name: REFUSAL })
}

export function failureOf(
  error: unknown,
  request: Refusal['request']
): Failure {
  if (!(error instanceof Error) || error.name !== REFUSAL) return 'unreachable'
  const status = Number(error.message)
  return GATEWAY_STATUSES.includes(status) ? 'unreachable' : { request, status }
}

/**
 * Makes one request, and returns its failure instead of throwing, so that other
 * work goes on. It rejects only if the folder cannot be listed any more either.
 */
export async function tryRequest<Result>(
  remote: Remote,
  request: Refusal['request'],
  send: () => Promise<Result>
): Promise<{ result?: Result; failure?: Failure }> {
  try {
    return { result: await send() }
  } catch (error) {
    await remote.list()
    return { failure: failureOf(error, request) }
  }
}
