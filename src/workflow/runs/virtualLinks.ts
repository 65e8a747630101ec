/**
 * Finds the links that a run's prompt has and its workflow does not show, such
 * as those between a Set and a Get. It goes by the prompt, and knows no pack.
 */
import { factsOf } from '../packs/table'
import type { NodeJson, RunPrompt, WorkflowJson } from '../types'
import { recordsIn, stableText } from '../values'
import { isSwitchedOff } from '../graph/modes'
import { isLink } from './promptLinks'
import { executionIdOf, instancesAround, Scopes, walkBack } from './scopes'
import type { Scope, Step } from './scopes'
import { widgetValueList } from '../graph/widgets'

/** For a node, the nodes that fed it unseen. All are execution ids. */
export type VirtualLinks = [target: string, sources: string[]][]

export function findVirtualLinks(
  workflow: WorkflowJson,
  { inputs, outputs }: RunPrompt
): VirtualLinks {
  const scopes = new Scopes(workflow)
  const carriersByScope = new Map<string, [id: string, fed: Set<string>][]>()

  /** What the workflow's own links bring to a step, each as the prompt writes it. */
  function feedsOf(start: Step): Set<string> {
    const feeds = new Set<string>()
    walkBack(start, (step) => {
      const id = executionIdOf(step)
      const node = step.scope.nodes.get(step.nodeId)
      if (step !== start && inputs.has(id)) {
        feeds.add(stableText([id, step.slot]))
        return []
      }
      // This node does not run. Its value is written into the inputs that it feeds.
      if (node && factsOf(node.type).isPrimitive) {
        feeds.add(stableText(widgetValueList(node)[0]))
      }
      return scopes.sourcesOf(step)
    })
    return feeds
  }

  /** Whether a node takes a value and does not run, as a Set or a broadcaster does. */
  function mayCarry(id: string, node: NodeJson): boolean {
    if (isSwitchedOff(node) || scopes.isInstance(node)) return false
    if (!inputs.has(id)) return node.type !== 'Reroute'
    return (
      recordsIn(node.outputs).length === 0 && outputs?.includes(id) === false
    )
  }

  function carriersIn(scope: Scope): [id: string, fed: Set<string>][] {
    const carriers =
      carriersByScope.get(scope.prefix) ??
      [...scope.nodes].flatMap(([nodeId, node]): [string, Set<string>][] => {
        const id = scope.prefix + nodeId
        return mayCarry(id, node) ? [[id, feedsOf({ scope, nodeId })]] : []
      })
    carriersByScope.set(scope.prefix, carriers)
    return carriers
  }

  /** The source of an input that is fed unseen, and the nodes that may carry it there. */
  function unseenSources(
    target: Step,
    input: string,
    value: unknown
  ): string[] {
    const step = { ...target, input }
    if (!isLink(value) && scopes.sourcesOf(step).length === 0) return []
    const feed = stableText(value)
    if (feedsOf(step).has(feed)) return []
    const carriers = [target, ...instancesAround(target)]
      .flatMap(({ scope }) => carriersIn(scope))
      .flatMap(([id, fed]) => (fed.has(feed) ? [id] : []))
    return isLink(value) ? [...carriers, String(value[0])] : carriers
  }

  return [...inputs].flatMap(([id, given]): VirtualLinks => {
    const target = scopes.locate(id)
    if (!target) return []
    const sources = Object.entries(given).flatMap(([input, value]) =>
      unseenSources(target, input, value)
    )
    return sources.length > 0 ? [[id, [...new Set(sources)]]] : []
  })
}
