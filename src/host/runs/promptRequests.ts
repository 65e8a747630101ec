/**
 * Observes each `POST /prompt` of this page. It wraps `api.fetchApi`, the last
 * step before the network, so it sees what other extensions have changed in the
 * request.
 */
import { logError } from '@/ui/log'
import { parseJson, stringifyJson } from '@/workflow/json'
import type { WorkflowJson } from '@/workflow/types'
import { isRecord, asRecord } from '@/workflow/values'

import { comfyApi, comfyApp } from '../internals'
import { activeWorkflow } from '../workflows/workflows'
import type { WorkflowHandle } from '../workflows/workflows'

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
  prompt: ApiPrompt
  /** Whether only some output nodes were asked for. */
  partial: boolean
}

interface PromptObserver {
  extraData(): Record<string, unknown>
  /**
   * Called as a request goes out. `run` resolves to undefined if the server
   * refused it or could not be reached.
   */
  sent(run: Promise<QueuedRun | undefined>): void
}

type Method<Args extends unknown[], Result> = (...args: Args) => Result

/**
 * Wraps a method of one object. Other extensions' wrappers still run, whether
 * they were added earlier or later.
 */
function wrap<Args extends unknown[], Result>(
  target: object,
  name: string,
  wrapper: (next: Method<Args, Result>, ...args: Args) => Result
): void {
  const owner: object = Object.hasOwn(target, name)
    ? { [name]: Reflect.get(target, name) }
    : Object.getPrototypeOf(target)
  const next = (...args: Args): Result =>
    Reflect.apply(Reflect.get(owner, name), target, args)
  Reflect.set(target, name, (...args: Args) => wrapper(next, ...args))
}

/**
 * The tab that was active when the last prompt was serialized. That is
 * asynchronous, so another may be active when the request goes out.
 */
let lastSerialized: { tab?: WorkflowHandle; graphId?: string } = {}

function tabOf(workflow: WorkflowJson): WorkflowHandle | undefined {
  if (workflow.id === lastSerialized.graphId) return lastSerialized.tab
  const active = activeWorkflow()
  return workflow.id === active?.state?.id ? active : undefined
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
      prompt: request.prompt as ApiPrompt,
      partial: Array.isArray(request.partial_execution_targets)
    }
  }
}

async function promptIdOf(sent: Promise<Response>): Promise<unknown> {
  try {
    const response = await sent
    const answer: unknown = response.ok && (await response.clone().json())
    return isRecord(answer) && answer.prompt_id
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
      const result = await next(...args)
      lastSerialized = { tab, graphId: result?.workflow?.id }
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
        promptIdOf(response).then((promptId) =>
          typeof promptId === 'string' ? { ...run, promptId } : undefined
        )
      )
      return response
    }
  )
}
