import type { NodeJson } from '../types'

/** The values of a node's `mode` that keep it from running. */
export const MUTED = 2
export const BYPASSED = 4

export function isSwitchedOff({ mode }: NodeJson): boolean {
  return mode === MUTED || mode === BYPASSED
}
