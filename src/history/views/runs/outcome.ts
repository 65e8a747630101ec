import type { Run } from '@/history/types'

export type Outcome = Run['outcome'] | 'refused' | 'died'

/** Tells apart the failures that are all stored with the outcome `error`. */
export function outcomeOf({ outcome, failure }: Run): Outcome {
  const kind = outcome === 'error' && failure?.kind
  return kind && kind !== 'raised' ? kind : outcome
}
