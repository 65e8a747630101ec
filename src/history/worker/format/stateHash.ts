/** Hashes that tell whether two workflows are the same to the user. */
import { canonicalForm } from '@/workflow/diff/canonical'
import type { WorkflowWithWidgetNames } from '@/workflow/types'

import { digest } from './codec'

const HALF = 12

/** Returns the state hash: the hash of the content followed by that of the layout. */
export function stateHashOf(named: WorkflowWithWidgetNames): string {
  const { content, layout } = canonicalForm(named)
  return digest(content, HALF) + digest(layout, HALF)
}

export function sameContent(a: string, b: string): boolean {
  return a.slice(0, HALF) === b.slice(0, HALF)
}
