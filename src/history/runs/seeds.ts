import type { ApiPrompt } from '@/host/runs/runs'
import { isSeed } from '@/workflow/graph/widgets'
import type { JsonValue } from '@/workflow/types'

/** What an input gets, typed in or linked from a primitive node. */
function valueAt(prompt: ApiPrompt, input: unknown): unknown {
  return Array.isArray(input) ? prompt[String(input[0])]?.inputs.value : input
}

/**
 * Read from what the server got rather than from the workflow, where a node may
 * be bypassed or hold a placeholder such as -1 for "random".
 */
export function seedsOf(prompt: ApiPrompt): string[] {
  const seeds = Object.values(prompt)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .map(([name, input]) => ({
      name,
      value: valueAt(prompt, input) as JsonValue
    }))
    .filter((input) => isSeed([input], 0))
  return [...new Set(seeds.map(({ value }) => String(value)))]
}
