/**
 * Observes each `POST /prompt` of this page. It wraps `api.fetchApi`, the last
 * step before the network, so it sees what other extensions have changed in the
 * request.
 */
import { logError } from '@/ui/log'
import { parseJson, stringifyJson } from '@/workflow/json'
import type { WorkflowJson } from '@/workflow/types'
import { isRecord, asRecord } from '@/workflow/values'

import { liveGraphText } from '../canvas/liveGraph'
import { comfyApi, comfyApp } from '../internals'
import { activeWorkflow } from '../workflows/workflows'
import type { WorkflowHandle } from '../workflows/workflows'
import { wrap } from '../wrap'
import { refusalOf } from './refusals'
import type { Refusal } from './refusals'

/** What the server executes, by execution id. A link is `[node id, slot]`. */
export type ApiPrompt = Record<
  string,
  {
    class_type: string
    inputs: Record<string, unknown>
    _meta?: { title?: string }
  }
>

export interface QueuedRun {
  promptId: string
  /** Undefined when a script queued a graph that no tab shows. */
  tab: WorkflowHandle | undefined
  /** A private copy of the graph as it went out, if the request had one. */
  workflow: WorkflowJson | undefined
  /** The JSON of the canvas as the request went out, if the graph was just made from it. */
  canvas?: string
  prompt: ApiPrompt
  /** Whether only some output nodes were asked for. */
  partial: boolean
}

/** The server gives a refused run no id, so its `promptId` is made here. */
export interface RefusedRun extends QueuedRun {
  refusal: Refusal
}

interface PromptObserver {
  extraData(): Record<string, unknown>
  /**
   * Called as a request goes out. `run` resolves to undefined if the server
   * could not be reached.
   */
  sent(
    prompt: ApiPrompt,
    run: Promise<QueuedRun | RefusedRun | undefined>
  ): void
}

/**
 * The tab that was active when the last prompt was serialized, and its state. That
 * is asynchronous, so both may be others when the request goes out.
 */
let lastSerialized: {
  tab?: WorkflowHandle
  state?: unknown
  graphId?: string
} = {}

function tabOf(workflow: WorkflowJson): WorkflowHandle | undefined {
  if (workflow.id === lastSerialized.graphId) return lastSerialized.tab
  const active = activeWorkflow()
  return workflow.id === active?.state?.id ? active : undefined
}

function canvasOf(workflow: WorkflowJson): string | undefined {
  const { tab, state, graphId } = lastSerialized
  const isUnedited = tab === activeWorkflow() && tab?.state === state
  return isUnedited && workflow.id === graphId ? liveGraphText() : undefined
}

/** Parses a request and adds our `extra_data`. Returns undefined if it holds no prompt. */
function prepare(
  text: string,
  additions: Record<string, unknown>
): { body: string; run: Omit<QueuedRun, 'promptId'> } | undefined {
  const request = parseJson(text)
  if (!isRecord(request) || !isRecord(request.prompt)) return undefined
  const extraData = asRecord(request.extra_data)
  const graph = asRecord(extraData.extra_pnginfo).workflow
  const workflow =
    isRecord(graph) && Array.isArray(graph.nodes)
      ? (graph as WorkflowJson)
      : undefined
  return {
    // The caller's own `extra_data` overrides ours.
    body: stringifyJson({
      ...request,
      extra_data: { ...additions, ...extraData }
    }),
    run: {
      tab: workflow && tabOf(workflow),
      workflow,
      canvas: workflow && canvasOf(workflow),
      prompt: request.prompt as ApiPrompt,
      partial: Array.isArray(request.partial_execution_targets)
    }
  }
}

async function answerTo(
  sent: Promise<Response>
): Promise<{ promptId: string; refusal?: Refusal } | undefined> {
  try {
    const response = await sent
    const answer: unknown = await response.clone().json()
    const promptId = response.ok && asRecord(answer).prompt_id
    if (typeof promptId === 'string') return { promptId }
    const refusal = refusalOf(answer)
    const random = Math.random().toString(36).slice(2)
    return refusal && { promptId: `refused-${random}`, refusal }
  } catch {
    // The caller gets the same failure, and reports it.
    return undefined
  }
}

export function observePromptRequests(observer: PromptObserver): void {
  wrap<unknown[], Promise<{ workflow?: WorkflowJson } | undefined>>(
    comfyApp(),
    'graphToPrompt',
    async (next, ...args) => {
      const tab = activeWorkflow()
      const state = tab?.state
      const result = await next(...args)
      lastSerialized = { tab, state, graphId: result?.workflow?.id }
      return result
    }
  )

  wrap<[string, RequestInit?, ...unknown[]], Promise<Response>>(
    comfyApi(),
    'fetchApi',
    (next, ...args) => {
      const [route, options, ...rest] = args
      if (route !== '/prompt' || typeof options?.body !== 'string') {
        return next(...args)
      }
      let request: ReturnType<typeof prepare>
      try {
        request = prepare(options.body, observer.extraData())
      } catch (error) {
        logError('A run was sent as it is, unread.', error)
      }
      if (!request) return next(...args)

      const { body, run } = request
      const response = next(route, { ...options, body }, ...rest)
      observer.sent(
        run.prompt,
        answerTo(response).then((answer) => answer && { ...run, ...answer })
      )
      return response
    }
  )
}
