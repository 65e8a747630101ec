/** Puts into a workflow the values that a run used in place of its own. */
import { INPUT_NODE, linkKey } from '../graph/links'
import { counterparts, workflowModel } from '../graph/model'
import type { NodeModel, WorkflowModel } from '../graph/model'
import { instancesAround, Scopes } from './scopes'
import type { Step } from './scopes'
import { isSeed, labelledValues } from '../graph/widgets'
import { factsOf } from '../packs/table'
import type { JsonValue, RunPrompt, WorkflowWithWidgetNames } from '../types'
import { sameValue } from '../values'
import { writeValues } from '../apply/values'

/** Some nodes show the seed of the run before in an input of their own. */
const EARLIER_SEED = /^(last|prev(ious)?)[_ ]/i

/** Returns a run's seeds. In the workflow, a node may be bypassed or hold -1 for "random". */
export function seedsOf({ inputs }: RunPrompt): string[] {
  const valueOf = (input: unknown): unknown =>
    Array.isArray(input) ? inputs.get(String(input[0]))?.value : input
  const seeds = [...inputs.values()]
    .flatMap((given) => Object.entries(given))
    .map(([name, input]) => ({ name, value: valueOf(input) as JsonValue }))
    .filter((input) => isSeed([input], 0) && !EARLIER_SEED.test(input.name))
  return [...new Set(seeds.map(({ value }) => String(value)))]
}

function setValue(node: NodeModel, index: number, value: JsonValue): void {
  const values = labelledValues(node.json, node.widgetNames)
  const old = values[index]
  if (!old || sameValue(old.value, value)) return
  old.value = value
  writeValues(node, values)
}

/**
 * The values that give a widget its own: a primitive's, the outermost instance's
 * that promotes it, or itself.
 */
function holdersOf(
  { graphs }: WorkflowModel,
  step: Step,
  widget: string
): [node: NodeModel, index: number][] {
  let holders: [NodeModel, number][] = []
  let name = widget
  for (const { scope, nodeId } of [step, ...instancesAround(step)]) {
    const graph = graphs.get(scope.graphId)
    const node = graph?.nodes.get(nodeId)
    if (!graph || !node) break
    const own = labelledValues(node.json, node.widgetNames)
    const index = own.findIndex((it) => it.name === name && it.value !== null)
    if (index >= 0) holders = [[node, index]]
    const source = graph.links.get(linkKey(nodeId, name))?.source
    if (!source) break
    if (source.node !== INPUT_NODE) {
      const origin = graph.nodes.get(source.node)
      // Any other node works the value out, so that no widget holds it.
      return origin && factsOf(origin.json.type).isPrimitive
        ? [...holders, [origin, 0]]
        : []
    }
    name = source.output
  }
  return holders
}

/** Returns a copy of the workflow with the prompt's seeds. */
export function withSeedsOf(
  { inputs }: RunPrompt,
  named: WorkflowWithWidgetNames
): WorkflowWithWidgetNames {
  const result = structuredClone(named)
  const model = workflowModel(result)
  const scopes = new Scopes(result.workflow)
  for (const [id, given] of inputs) {
    const step = scopes.locate(id)
    const node =
      step && model.graphs.get(step.scope.graphId)?.nodes.get(step.nodeId)
    if (!node) continue
    const own = labelledValues(node.json, node.widgetNames)
    own.forEach(({ name }, index) => {
      const used = given[name]
      const isNumber = typeof used === 'number' || typeof used === 'bigint'
      if (!isNumber || !isSeed(own, index, node.json.type)) return
      for (const holder of holdersOf(model, step, name))
        setValue(...holder, used)
    })
  }
  return result
}

/** Whether `sent` has every node and linked input of the canvas. */
function isBuiltFrom(canvas: WorkflowModel, sent: WorkflowModel): boolean {
  return [...canvas.graphs].every(([graphId, { nodes, links }]) => {
    const other = sent.graphs.get(graphId)
    return (
      [...links.keys()].every((key) => other?.links.has(key)) &&
      [...nodes].every(
        ([id, { json }]) => other?.nodes.get(id)?.json.type === json.type
      )
    )
  })
}

/**
 * Returns a copy of the canvas with the values and modes of the graph that was
 * sent, and without the nodes and links that were added to that. Returns
 * undefined if that graph was not made from this canvas.
 */
export function withSentValues(
  sent: WorkflowWithWidgetNames,
  canvas: WorkflowWithWidgetNames
): WorkflowWithWidgetNames | undefined {
  const result = structuredClone(canvas)
  const [own, other] = [workflowModel(result), workflowModel(sent)]
  if (!isBuiltFrom(own, other)) return undefined
  for (const { node, match } of counterparts(own, other)) {
    if ('mode' in match.json) node.json.mode = match.json.mode
    labelledValues(match.json, match.widgetNames).forEach(
      ({ value }, index) => {
        // Nodes blank what they show, so that it does not count for the cache.
        if (value !== '' && value !== null) setValue(node, index, value)
      }
    )
  }
  return result
}
