/** Hashes that tell whether two workflows are the same to the user. */
import { canonicalForm } from '@/workflow/diff/canonical'
import { allNodes } from '@/workflow/graph/walk'
import type { NamedWorkflow } from '@/workflow/types'

import { digest } from './codec'

const HALF = 12

/** The hash of the content, then that of the layout. */
export function stateOf(named: NamedWorkflow): string {
  const { content, layout } = canonicalForm(named)
  return digest(content, HALF) + digest(layout, HALF)
}

export function sameContent(a: string, b: string): boolean {
  return a.slice(0, HALF) === b.slice(0, HALF)
}

/** ComfyUI fits nodes to their widgets a moment after each load. */
export function differInSizesOnly(a: NamedWorkflow, b: NamedWorkflow): boolean {
  const withoutSizes = (named: NamedWorkflow): string => {
    const copy = structuredClone(named)
    for (const { node } of allNodes(copy.workflow)) node.size = [0, 0]
    return stateOf(copy)
  }
  return withoutSizes(a) === withoutSizes(b)
}
