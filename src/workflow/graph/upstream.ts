import type { NodeJson, WorkflowJson } from '../types'
import { groupBy } from '../values'
import { resolveExecutionId } from './instances'
import { INPUT_NODE, OUTPUT_NODE, readLinks } from './links'
import type { Link } from './links'
import { BYPASSED } from './modes'
import { allGraphs, definitionsOf, nodeKey, nodesOf } from './walk'
import type { GraphId } from './walk'

/** A graph as it is entered through one particular instance. */
interface Scope {
  graphId: GraphId
  outer?: { scope: Scope; instanceId: string }
  inner: Map<string, Scope>
  visited: Set<string>
}

interface Step {
  scope: Scope
  nodeId: string
  /** Set when only one input matters, as at a subgraph's boundary. */
  input?: string
}

interface Wiring {
  nodes: Map<string, NodeJson>
  incoming: Map<string, Link[]>
}

/** The most instances that are entered, since nested ones multiply. */
const MAX_SCOPES = 10_000

function wiringOf(workflow: WorkflowJson): Map<GraphId, Wiring> {
  const definitions = definitionsOf(workflow)
  return new Map(
    allGraphs(workflow).map(({ graphId, graph }) => {
      const links = readLinks(graph, definitions).values()
      const wiring = {
        nodes: new Map(nodesOf(graph).map((node) => [String(node.id), node])),
        incoming: groupBy(links, ({ target }) => target)
      }
      return [graphId, wiring]
    })
  )
}

function isWithin(scope: Scope | undefined, graphId: GraphId): boolean {
  while (scope && scope.graphId !== graphId) scope = scope.outer?.scope
  return scope !== undefined
}

/**
 * The `nodeKey` of a node and of all that feeds it, nearest first. Links are
 * followed into and out of subgraphs, whose instances and outputs count too.
 */
export function upstreamOf(
  workflow: WorkflowJson,
  executionId: string
): Set<string> {
  const keys = new Set<string>()
  const start = resolveExecutionId(workflow, executionId)
  if (!start) return keys
  const wirings = wiringOf(workflow)
  let scopes = 0

  function enter(scope: Scope, instanceId: string, graphId: string): Scope {
    const known = scope.inner.get(instanceId)
    if (known) return known
    const outer = { scope, instanceId }
    const inner: Scope = {
      graphId,
      outer,
      inner: new Map(),
      visited: new Set()
    }
    scope.inner.set(instanceId, inner)
    scopes++
    return inner
  }

  function sourceOf(scope: Scope, { source }: Link): Step[] {
    const { node: nodeId, nodeType, output: input } = source
    if (nodeId === INPUT_NODE) {
      const { outer } = scope
      return outer
        ? [{ scope: outer.scope, nodeId: outer.instanceId, input }]
        : []
    }
    // A bypassed instance passes its inputs on, and its inner nodes do not run.
    const isBypassed =
      wirings.get(scope.graphId)?.nodes.get(nodeId)?.mode === BYPASSED
    const opens = wirings.has(nodeType) && !isWithin(scope, nodeType)
    if (!opens || isBypassed || scopes > MAX_SCOPES) return [{ scope, nodeId }]
    keys.add(nodeKey(scope.graphId, nodeId))
    const inner = enter(scope, nodeId, nodeType)
    return [{ scope: inner, nodeId: OUTPUT_NODE, input }]
  }

  let scope: Scope = { graphId: null, inner: new Map(), visited: new Set() }
  keys.add(nodeKey(start.graphId, start.node.id))
  for (const { instance, subgraph } of start.trail) {
    keys.add(nodeKey(scope.graphId, instance.id))
    scope = enter(scope, String(instance.id), subgraph.id)
  }
  const pending: Step[] = [{ scope, nodeId: String(start.node.id) }]
  for (const { scope, nodeId, input } of pending) {
    const key = `${nodeId}/${input}`
    if (scope.visited.has(key)) continue
    scope.visited.add(key)
    keys.add(nodeKey(scope.graphId, nodeId))
    for (const link of wirings.get(scope.graphId)?.incoming.get(nodeId) ?? []) {
      if (input === undefined || link.input === input) {
        pending.push(...sourceOf(scope, link))
      }
    }
  }
  return keys
}
