/**
 * The events of runs. For a run that this page queued, the order is always:
 * queued, outputs and messages, ended. Other runs send events without a
 * "queued": those from before a reload, and any client's run that is
 * interrupted.
 */
import { isRecord } from '@/workflow/values'

import { guarded } from '../guarded'
import { comfyApi, comfyApp } from '../internals'
import { observePromptRequests } from './promptRequests'
import type { ApiPrompt, QueuedRun, RefusedRun } from './promptRequests'

export type { ApiPrompt, QueuedRun, RefusedRun }

export interface NodeOutput {
  promptId: string
  /** The node's UI output, such as `{ images: [...] }`. */
  output: Record<string, unknown>
}

export type RunEnd =
  | { promptId: string; outcome: 'success' | 'interrupted' }
  | {
      promptId: string
      outcome: 'error'
      /** The execution id of the node that failed. */
      nodeId: string
      nodeType: string
    }

type Unsubscribe = () => void

const extraData = new Map<string, () => unknown>()
const queuedListeners = new Set<(run: QueuedRun) => void>()
const refusedListeners = new Set<(run: RefusedRun) => void>()
const sentListeners = new Set<(prompt: ApiPrompt) => void>()
let isObserving = false
let pendingRequests = 0
/**
 * Socket messages that wait until all requests are answered. They often arrive
 * before the answer that names their run.
 */
const heldMessages: (() => void)[] = []

function tell<Event>(listeners: Set<(it: Event) => void>, event: Event): void {
  listeners.forEach((listener) => guarded(listener)(event))
}

function listen<Listener>(
  listeners: Set<Listener>,
  listener: Listener
): Unsubscribe {
  observe()
  listeners.add(listener)
  return () => listeners.delete(listener)
}

function observe(): void {
  if (isObserving) return
  isObserving = true
  observePromptRequests({
    extraData: () =>
      Object.fromEntries([...extraData].map(([key, value]) => [key, value()])),
    async sent(prompt, answer) {
      pendingRequests++
      tell(sentListeners, prompt)
      const run = await answer
      if (run && 'refusal' in run) tell(refusedListeners, run)
      else if (run) tell(queuedListeners, run)
      if (--pendingRequests === 0)
        heldMessages.splice(0).forEach((deliver) => deliver())
    }
  })
}

/** Sends `extra_data[key]` with each run. `undefined` sends nothing. */
export function addRunExtraData(
  key: string,
  value: () => unknown
): Unsubscribe {
  observe()
  extraData.set(key, value)
  return () => extraData.delete(key)
}

/** Fires once the server has accepted a run, for each run of a batch. */
export function onRunQueued(listener: (run: QueuedRun) => void): Unsubscribe {
  return listen(queuedListeners, listener)
}

/** Fires instead of `onRunQueued` if the server finds the prompt invalid. */
export function onRunRefused(listener: (run: RefusedRun) => void): Unsubscribe {
  return listen(refusedListeners, listener)
}

/** Fires as a prompt goes out, with the object that its run will have. */
export function onPromptSent(
  listener: (prompt: ApiPrompt) => void
): Unsubscribe {
  return listen(sentListeners, listener)
}

/** Listens to the messages that the server sends with `send_sync(type, data)`. */
export function onServerMessage(
  type: string,
  listener: (data: unknown) => void
): Unsubscribe {
  const socket = comfyApi()
  const receive = (event: Event): void => {
    const deliver = guarded(() => listener((event as CustomEvent).detail))
    if (pendingRequests > 0) heldMessages.push(deliver)
    else deliver()
  }
  socket.addEventListener(type, receive)
  return () => socket.removeEventListener(type, receive)
}

function onRunMessage(
  type: string,
  listener: (promptId: string, data: Record<string, unknown>) => void
): Unsubscribe {
  return onServerMessage(type, (data) => {
    if (isRecord(data) && typeof data.prompt_id === 'string') {
      listener(data.prompt_id, data)
    }
  })
}

/**
 * Fires for each node's output. That includes cached nodes, whose output the
 * server sends again.
 */
export function onNodeOutput(
  listener: (output: NodeOutput) => void
): Unsubscribe {
  return onRunMessage('executed', (promptId, { output }) => {
    if (isRecord(output)) listener({ promptId, output })
  })
}

/** Reads the server's `execution_error` message. */
export function failureOf(
  promptId: string,
  error: Record<string, unknown>
): RunEnd {
  return {
    promptId,
    outcome: 'error',
    nodeId: String(error.node_id),
    nodeType: String(error.node_type)
  }
}

/** Fires once for each run, after its last node. */
export function onRunEnded(listener: (end: RunEnd) => void): Unsubscribe {
  // A blocked branch is reported as an error, but the run goes on to "success".
  let blocked: RunEnd | undefined
  const stops = [
    onRunMessage('execution_error', (promptId, data) => {
      const end = failureOf(promptId, data)
      if (data.exception_type === 'ExecutionBlocked') blocked = end
      else listener(end)
    }),
    onRunMessage('execution_interrupted', (promptId) =>
      listener({ promptId, outcome: 'interrupted' })
    ),
    onRunMessage('execution_success', (promptId) =>
      listener(
        blocked?.promptId === promptId
          ? blocked
          : { promptId, outcome: 'success' }
      )
    )
  ]
  return () => stops.forEach((stop) => stop())
}

/** Queues the active workflow once. ComfyUI itself reports a refusal. */
export async function queueRun(): Promise<void> {
  await comfyApp<{
    queuePrompt(position: number, batchCount: number): Promise<unknown>
  }>().queuePrompt(0, 1)
}
