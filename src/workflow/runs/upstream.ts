import type { WorkflowJson } from '../types'
import { executionIdOf, instancesAround, Scopes, walkBack } from './scopes'
import type { VirtualLinks } from './virtualLinks'
import { nodeKey } from '../graph/walk'

/**
 * The `nodeKey` of a node and of all that feeds it, nearest first. Links are
 * followed into and out of subgraphs, whose instances and outputs count too.
 */
export function upstreamOf(
  workflow: WorkflowJson,
  executionId: string,
  virtualLinks: VirtualLinks = []
): Set<string> {
  const keys = new Set<string>()
  const scopes = new Scopes(workflow)
  const start = scopes.locate(executionId)
  if (!start) return keys
  keys.add(nodeKey(start.scope.graphId, start.nodeId))
  const virtualSources = new Map(virtualLinks)
  walkBack(start, (step) => {
    for (const { scope, nodeId } of [
      ...instancesAround(step).reverse(),
      step
    ]) {
      keys.add(nodeKey(scope.graphId, nodeId))
    }
    const virtual = virtualSources.get(executionIdOf(step)) ?? []
    return [
      ...scopes.sourcesOf(step),
      ...virtual.flatMap((id) => scopes.locate(id) ?? [])
    ]
  })
  return keys
}
