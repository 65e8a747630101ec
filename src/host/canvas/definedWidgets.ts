/**
 * Works out widget names from the node definitions, for a workflow that is not
 * on the canvas.
 */
import { allNodes, nodeKey } from '@/workflow/graph/walk'
import type {
  JsonValue,
  WorkflowWithWidgetNames,
  NodeJson,
  WidgetNames,
  WorkflowJson
} from '@/workflow/types'
import { recordsIn } from '@/workflow/values'

interface InputOptions {
  forceInput?: boolean
  widgetType?: string
  control_after_generate?: unknown
  /** For a dynamic combo, the further inputs that each choice adds. */
  options?: { key?: unknown; inputs?: Inputs }[]
}

type InputSpec = [type: unknown, options?: InputOptions]

interface Inputs {
  required?: Record<string, InputSpec>
  optional?: Record<string, InputSpec>
}

interface LiteGraphWindow {
  LiteGraph: {
    registered_node_types: Record<string, { nodeData?: { input?: Inputs } }>
  }
}

const DYNAMIC_COMBO = 'COMFY_DYNAMICCOMBO_V3'

/** The `typeof` of the values that each type of widget can hold. */
const VALUE_TYPES = new Map<unknown, RegExp>([
  ['INT', /number|bigint/],
  ['FLOAT', /number|bigint/],
  ['STRING', /string/],
  ['BOOLEAN', /boolean/],
  ['COMBO', /./],
  ['IMAGEUPLOAD', /./],
  [DYNAMIC_COMBO, /./]
])

/**
 * Appends the widgets' names to `names`. Returns false if a value does not fit
 * its widget's type.
 */
function addNames(
  inputs: Inputs | undefined,
  prefix: string,
  values: JsonValue[],
  names: string[]
): boolean {
  const specs = Object.entries({ ...inputs?.required, ...inputs?.optional })
  return specs.every(([name, [declared, options]]) => {
    const type = Array.isArray(declared)
      ? 'COMBO'
      : (options?.widgetType ?? declared)
    const valueTypes = VALUE_TYPES.get(type)
    if (!valueTypes || options?.forceInput) return true
    const value = values[names.length]
    names.push(prefix + name)
    if (!valueTypes.test(typeof value)) return false

    const isSeed = type === 'INT' && (name === 'seed' || name === 'noise_seed')
    if (options?.control_after_generate ?? isSeed) {
      names.push('control_after_generate')
    }
    if (type !== DYNAMIC_COMBO) return true
    const chosen = options?.options?.find(({ key }) => key === value)
    return addNames(chosen?.inputs, `${prefix}${name}.`, values, names)
  })
}

/**
 * Returns a node's widget names, but only if they fit its values. The
 * definition may have changed since the workflow was saved.
 */
function namesOf(node: NodeJson): string[] | undefined {
  const values = node.widgets_values
  if (!Array.isArray(values) || node.widgets_values_named) return undefined

  const listed = recordsIn(node.inputs)
    .filter(({ widget }) => widget)
    .map(({ name }) => String(name))
  const { LiteGraph } = window as unknown as LiteGraphWindow
  const inputs = LiteGraph.registered_node_types[node.type]?.nodeData?.input
  const defined: string[] = []
  if (
    addNames(inputs, '', values, defined) &&
    defined.length === values.length
  ) {
    return defined
  }
  // A saved file lists its widgets among the inputs, which works even if the
  // pack is missing.
  return listed.length === values.length ? listed : undefined
}

export function withWidgetNames(
  workflow: WorkflowJson
): WorkflowWithWidgetNames {
  const entries = allNodes(workflow).flatMap(({ graphId, node }) => {
    const names = namesOf(node)
    return names?.length ? [[nodeKey(graphId, node.id), names] as const] : []
  })
  const widgetNames: WidgetNames = Object.fromEntries(entries)
  return { workflow, widgetNames }
}
