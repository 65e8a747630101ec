/**
 * Fetches the server's queue and its results of runs, for when the page has
 * missed their messages.
 */
import { asRecord, recordsIn } from '@/workflow/values'

import { comfyApi } from '../internals'
import { expectOk, fetchServer } from '../server/server'
import { failureOf, onServerMessage } from './runs'
import type { RunEnd } from './runs'

export interface FinishedRun {
  end: RunEnd
  outputs: Record<string, unknown>[]
}

export interface OutputFile {
  url: string
  /** As a node's output gives it. */
  location: { filename: string; subfolder: string; type: string }
  kind: 'image' | 'video'
  /** False for a preview. */
  isSaved: boolean
}

const IMAGE_NAME = /\.(png|jpe?g|webp|gif|avif|bmp)$/i
const VIDEO_NAME = /\.(mp4|webm|mov|mkv)$/i

const PROMPT_TIMEOUT = 5000

async function fetchRecord(route: string): Promise<Record<string, unknown>> {
  return asRecord(await expectOk(await fetchServer(route), route).json())
}

/** Returns the ids of the runs that are running or waiting. */
export async function fetchQueuedRunIds(): Promise<Set<string>> {
  const queue = await fetchRecord('/queue')
  const items = [queue.queue_running, queue.queue_pending].flat()
  return new Set(items.filter(Array.isArray).map(([, id]) => String(id)))
}

/**
 * Returns the JSON of a run's seeds and links as the server has them, since packs
 * rewrite a prompt there. It gives up soon, because captures wait for it.
 */
export async function fetchAcceptedPrompt(promptId: string): Promise<string> {
  const route = `/backtrail/prompts/${encodeURIComponent(promptId)}`
  const signal = AbortSignal.timeout(PROMPT_TIMEOUT)
  return expectOk(await fetchServer(route, { signal }), route).text()
}

/**
 * Returns a run's result, or undefined if the server does not know the run, as
 * after a restart.
 */
export async function fetchFinishedRun(
  promptId: string
): Promise<FinishedRun | undefined> {
  const runs = await fetchRecord(`/history/${encodeURIComponent(promptId)}`)
  if (!Object.hasOwn(runs, promptId)) return undefined
  const { status, outputs } = asRecord(runs[promptId])
  const { messages, status_str } = asRecord(status)
  const byType = new Map(messages as [string, unknown][] | undefined)
  const error = byType.get('execution_error')
  const outcome = status_str === 'success' ? 'success' : 'interrupted'
  return {
    end: error ? failureOf(promptId, asRecord(error)) : { promptId, outcome },
    outputs: recordsIn(Object.values(asRecord(outputs)))
  }
}

/** Fires when the queue becomes empty, and on reconnecting to an empty one. */
export function onQueueEmpty(listener: () => void): () => void {
  return onServerMessage('status', (status) => {
    if (asRecord(asRecord(status).exec_info).queue_remaining === 0) listener()
  })
}

/** Returns the pictures and videos in a node's output, under whatever key they are. */
export function outputFiles(output: Record<string, unknown>): OutputFile[] {
  return Object.values(output)
    .flatMap(recordsIn)
    .flatMap(({ filename, subfolder, type = 'output' }) => {
      const name = String(filename)
      if (!IMAGE_NAME.test(name) && !VIDEO_NAME.test(name)) return []
      const location = {
        filename: name,
        subfolder: String(subfolder ?? ''),
        type: String(type)
      }
      return {
        url: comfyApi().apiURL(`/view?${new URLSearchParams(location)}`),
        location,
        kind: IMAGE_NAME.test(name) ? 'image' : 'video',
        isSaved: type === 'output'
      }
    })
}
