import type { WorkflowJson } from '../types'
import { recordsIn } from '../values'
import { allNodes, definitionsOf } from './walk'

/**
 * Frontend 1.41 can give an instance inside a subgraph a second, free copy of
 * each input, and drops the instance's links when it loads that again. This
 * removes the copies, in place.
 */
export function removeRepeatedInputs(workflow: WorkflowJson): void {
  const definitions = definitionsOf(workflow)
  for (const { node } of allNodes(workflow)) {
    const defined = definitions.get(node.type)?.inputs
    if (!Array.isArray(defined)) continue
    const inputs = recordsIn(node.inputs)
    const names = inputs.slice(0, defined.length).map(({ name }) => name)
    const surplus = inputs.slice(defined.length)
    const areCopies = surplus.every(
      ({ name, link = null }) => link === null && names.includes(name)
    )
    if (surplus.length > 0 && areCopies) {
      node.inputs = inputs.slice(0, defined.length)
    }
  }
}
