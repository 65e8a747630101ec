/** Passes ComfyUI's extension hooks for loading a graph on to any number of listeners. */
import { logError } from '@/ui/log'

/** Only frontend 1.62 has the first hook. On a tab switch it runs neither of the others. */
const hookNames = [
  'beforeLoadGraph',
  'beforeConfigureGraph',
  'afterConfigureGraph'
] as const

type HookName = (typeof hookNames)[number]
type Listener = (...args: unknown[]) => void | Promise<void>

const listeners = new Map(hookNames.map((name) => [name, new Set<Listener>()]))

/**
 * Adds a listener, and returns the unsubscriber. The host awaits the listener,
 * so loading a graph from it deadlocks.
 */
export function onHostHook(name: HookName, listener: Listener): () => void {
  listeners.get(name)?.add(listener)
  return () => listeners.get(name)?.delete(listener)
}

async function runHook(name: HookName, args: unknown[]): Promise<void> {
  await Promise.all(
    [...(listeners.get(name) ?? [])].map(async (listener) => {
      try {
        await listener(...args)
      } catch (error) {
        logError(`A listener of ${name} failed.`, error)
      }
    })
  )
}

export const extensionHooks = Object.fromEntries(
  hookNames.map((name) => [name, (...args: unknown[]) => runHook(name, args)])
)
