import * as v from 'valibot'

import { clientId } from '@/host/server/client'
import { expectOk, fetchServer } from '@/host/server/server'
import { parseJson, stringifyJson } from '@/workflow/json'

import { reportSchema, statusSchema, type Report, type Status } from './report'

export type ServerState =
  | { kind: 'loading' | 'missing' }
  | { kind: 'failed'; reason: string }
  | { kind: 'answered'; status: Status }

export async function fetchServerState(): Promise<ServerState> {
  const response = await fetchServer('/backtrail/status')
  if (response.status === 404) return { kind: 'missing' }
  const answer: unknown = await expectOk(response, '/backtrail/status').json()
  return { kind: 'answered', status: v.parse(statusSchema, answer) }
}

export async function fetchReports(): Promise<Report[]> {
  const id = clientId()
  if (!id) return []
  const route = '/backtrail/findings'
  const response = await fetchServer(
    `${route}?client_id=${encodeURIComponent(id)}`
  )
  return v.parse(v.array(reportSchema), await expectOk(response, route).json())
}

/** Returns the JSON text of what went through a run's wires, unless the server has forgotten the run. */
export async function fetchValues(
  promptId: string
): Promise<string | undefined> {
  const response = await fetchServer(
    `/backtrail/values/${encodeURIComponent(promptId)}`
  )
  // Written as a backup writes it, so that it has the same hash after an import.
  return response.ok
    ? stringifyJson(parseJson(await response.text()))
    : undefined
}
