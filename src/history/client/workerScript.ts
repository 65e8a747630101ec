import { expectOk } from '@/host/server/server'

import workerFile from '../worker/main?worker&url'

/** Without a limit, a request that never ends would keep edits in memory only. */
const TIMEOUT = 30_000

/**
 * Fetches the worker's script, and returns the URL of a copy in memory. A worker
 * can start from that while the server is away, or after an update has deleted the file.
 */
export async function fetchWorkerScript(): Promise<string> {
  const signal = AbortSignal.timeout(TIMEOUT)
  const response = expectOk(await fetch(workerFile, { signal }), workerFile)
  const script = new Blob([await response.text()], { type: 'text/javascript' })
  return URL.createObjectURL(script)
}
