/** Follows links backwards, into and out of subgraphs. */
import type { NodeJson, WorkflowJson } from '../types'
import { groupBy } from '../values'
import { INPUT_NODE, OUTPUT_NODE, readLinks } from '../graph/links'
import type { Link } from '../graph/links'
import { BYPASSED } from '../graph/modes'
import { allGraphs, definitionsOf, nodesOf } from '../graph/walk'
import type { GraphId } from '../graph/walk'

/** A graph as it is entered through one particular instance. */
export interface Scope {
  graphId: GraphId
  /** What the execution ids of its nodes start with. */
  prefix: string
  nodes: Map<string, NodeJson>
  incoming: Map<string, Link[]>
  /** The instance. */
  outer?: Step
}

export interface Step {
  scope: Scope
  nodeId: string
  /** Set when only one input matters, as at a subgraph's boundary. */
  input?: string
  /** The output by which the node was reached. */
  slot?: number
}

/** The most instances that are entered, since nested ones multiply. */
const MAX_SCOPES = 10_000

export function executionIdOf({ scope, nodeId }: Step): string {
  return scope.prefix + nodeId
}

/** The instances that a node lies in, innermost first. */
export function instancesAround({ scope: { outer } }: Step): Step[] {
  return outer ? [outer, ...instancesAround(outer)] : []
}

export class Scopes {
  private readonly graphs = new Map<GraphId, Omit<Scope, 'prefix'>>()
  /** By prefix. */
  private readonly entered = new Map<string, Scope>()

  constructor(workflow: WorkflowJson) {
    const definitions = definitionsOf(workflow)
    for (const { graphId, graph } of allGraphs(workflow)) {
      const links = readLinks(graph, definitions).values()
      this.graphs.set(graphId, {
        graphId,
        nodes: new Map(nodesOf(graph).map((node) => [String(node.id), node])),
        incoming: groupBy(links, ({ target }) => target)
      })
    }
  }

  isInstance({ type }: NodeJson): boolean {
    return this.graphs.has(type)
  }

  /** Finds the node with an execution id such as `12:7:5`. */
  locate(executionId: string): Step | undefined {
    const root = this.graphs.get(null)
    let step: Step | undefined
    for (const nodeId of executionId.split(':')) {
      const scope = step ? this.enter(step) : root && { ...root, prefix: '' }
      if (!scope?.nodes.has(nodeId)) return undefined
      step = { scope, nodeId }
    }
    return step
  }

  /** Where the links into a step's node, or into its one input, come from. */
  sourcesOf({ scope, nodeId, input }: Step): Step[] {
    return (scope.incoming.get(nodeId) ?? [])
      .filter((link) => input === undefined || link.input === input)
      .flatMap((link) => this.sourceOf(scope, link) ?? [])
  }

  private sourceOf(scope: Scope, { source }: Link): Step | undefined {
    const { node: nodeId, output: input, slot } = source
    if (nodeId === INPUT_NODE) return scope.outer && { ...scope.outer, input }
    const step = { scope, nodeId, slot }
    // A bypassed instance passes its inputs on, and its inner nodes do not run.
    const isBypassed = scope.nodes.get(nodeId)?.mode === BYPASSED
    const isRecursive = [step, ...instancesAround(step)].some(
      (it) => it.scope.graphId === source.nodeType
    )
    const mayEnter =
      !isBypassed && !isRecursive && this.entered.size <= MAX_SCOPES
    const inner = mayEnter && this.enter(step)
    return inner ? { scope: inner, nodeId: OUTPUT_NODE, input } : step
  }

  /** Returns undefined for a node that is no instance. */
  private enter({ scope, nodeId }: Step): Scope | undefined {
    const prefix = `${scope.prefix}${nodeId}:`
    const graph = this.graphs.get(scope.nodes.get(nodeId)?.type ?? '')
    if (graph && !this.entered.has(prefix)) {
      this.entered.set(prefix, { ...graph, prefix, outer: { scope, nodeId } })
    }
    return this.entered.get(prefix)
  }
}

/** Visits each step once, nearest first, and goes on with those that `visit` returns. */
export function walkBack(start: Step, visit: (step: Step) => Step[]): void {
  const visited = new Set<string>()
  const pending = [start]
  for (const step of pending) {
    const key = `${executionIdOf(step)}/${step.input}/${step.slot}`
    if (visited.has(key)) continue
    visited.add(key)
    pending.push(...visit(step))
  }
}
