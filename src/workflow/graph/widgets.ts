import { factsOf } from '../packs/table'
import type { JsonValue, WorkflowWithWidgetNames, NodeJson } from '../types'
import { distinctNames, isRecord, asRecord, sameValue } from '../values'
import { nodeKey } from './walk'
import type { GraphId } from './walk'

export interface WidgetValue {
  /** The widget's name. An unknown one is blank, or `#3` for a third value once labelled. */
  name: string
  value: JsonValue
}

export function widgetValueList(node: NodeJson): JsonValue[] {
  const values = node.widgets_values
  if (Array.isArray(values)) return Array.from(values, (value) => value ?? null)
  return isRecord(values) ? Object.values(values) : []
}

/**
 * The names in `widgets_values_named`, which newer frontends write, as far as
 * they still match the values.
 */
function embeddedNames(node: NodeJson, values: JsonValue[]): string[] {
  const named = node.widgets_values_named
  if (!isRecord(named)) return []
  const names = Object.keys(named)
  // An object lists keys that are numbers first, whatever the widgets' order.
  const inOrder = !names.some((name) => /^\d+$/.test(name))
  if (inOrder && names.length === values.length) return names
  const mismatch = names.findIndex(
    (name, i) => !sameValue(named[name], values[i])
  )
  return mismatch < 0 ? names : names.slice(0, mismatch)
}

/** One name for each of the node's values; blank where it is not known. */
export function knownWidgetNames(
  node: NodeJson,
  recorded: string[] | undefined
): string[] {
  if (isRecord(node.widgets_values)) return Object.keys(node.widgets_values)
  const values = widgetValueList(node)
  const names = recorded?.some(Boolean) ? recorded : embeddedNames(node, values)
  // A label such as `#3` is a position, not a name.
  return values.map((_, index) => names[index]?.replace(/^#\d+$/, '') ?? '')
}

export function labelledValues(node: NodeJson, names: string[]): WidgetValue[] {
  const values = widgetValueList(node)
  return distinctNames(names).map((name, index) => ({
    name,
    value: values[index] ?? null
  }))
}

/** A node's values in their order, each with a unique name. */
export function widgetValuesOf(
  { widgetNames }: Pick<WorkflowWithWidgetNames, 'widgetNames'>,
  graphId: GraphId,
  node: NodeJson
): WidgetValue[] {
  const recorded = widgetNames[nodeKey(graphId, node.id)]
  return labelledValues(node, knownWidgetNames(node, recorded))
}

export const MODEL_FILE = /\.(safetensors|sft|ckpt|pth?|bin|gguf|onnx|engine)$/i

const SEED_NAME = /(^|[._ ])seed(_\d+)?$/i
const MOVING_CONTROLS: JsonValue[] = ['randomize', 'increment', 'decrement']

/**
 * Whether a value is a number that is named or known as a seed, or that ComfyUI
 * changes at each run.
 */
export function isSeed(
  values: WidgetValue[],
  index: number,
  nodeType = ''
): boolean {
  const { name = '', value } = values[index] ?? {}
  if (typeof value !== 'number' && typeof value !== 'bigint') return false
  return (
    SEED_NAME.test(name) ||
    factsOf(nodeType).seed === index ||
    MOVING_CONTROLS.includes(values[index + 1]?.value ?? null)
  )
}

/**
 * An instance's promoted widgets: [inner node, widget], or [-1, input] for a
 * linked one.
 */
export function promotionsOf({ properties }: NodeJson): unknown[][] {
  return [asRecord(properties).proxyWidgets].flat().filter(Array.isArray)
}
