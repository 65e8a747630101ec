/** What Backtrail's Python side knows of runs. Without it, these give nothing. */
import type { ApiPrompt } from '@/host/runs/runs'
import { frontendVersion } from '@/host/server/client'
import { fetchServer } from '@/host/server/server'
import { stringifyJson } from '@/workflow/json'
import { asRecord, isRecord, recordsIn } from '@/workflow/values'

import type { Attachments } from '../types'

async function ask(route: string, options?: RequestInit): Promise<unknown> {
  try {
    const response = await fetchServer(route, options)
    return response.ok ? await response.json() : undefined
  } catch {
    return undefined
  }
}

/**
 * Returns what a prompt runs on. What it uses of that is a second attachment,
 * because it changes far more often.
 */
export async function fetchEnvironment(
  prompt: ApiPrompt
): Promise<Attachments | undefined> {
  const { environment, uses } = asRecord(
    await ask('/backtrail/environment', {
      method: 'POST',
      body: stringifyJson({ prompt })
    })
  )
  if (!isRecord(environment)) return undefined
  const frontend = frontendVersion() ?? null
  return {
    environment: JSON.stringify({ ...environment, frontend }),
    uses: JSON.stringify(uses)
  }
}

/** Returns the node that was running in each run in which a server died, by prompt id. */
export async function fetchCrashes(): Promise<
  Map<unknown, { nodeId: string; nodeType: string }>
> {
  const reports = recordsIn(await ask('/backtrail/crashes'))
  return new Map(
    reports.map(({ prompt_id, failure }) => {
      const { node_id, node_type } = asRecord(failure)
      return [
        prompt_id,
        { nodeId: String(node_id), nodeType: String(node_type) }
      ]
    })
  )
}
