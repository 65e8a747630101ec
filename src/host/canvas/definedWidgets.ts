/** Widget names for a workflow that is not on the canvas, from the node definitions. */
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
  /** Of a dynamic combo: the further inputs that each choice brings. */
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

/** What each kind of widget may hold, by `typeof`. */
const HOLDS = new Map<unknown, RegExp>([
  ['INT', /number|bigint/],
  ['FLOAT', /number|bigint/],
  ['STRING', /string/],
  ['BOOLEAN', /boolean/],
  ['COMBO', /./],
  ['IMAGEUPLOAD', /./],
  [DYNAMIC_COMBO, /./]
])

/** Appends the widgets' names. False if a value is not of its widget's kind. */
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
    const holds = HOLDS.get(type)
    if (!holds || options?.forceInput) return true
    const value = values[names.length]
    names.push(prefix + name)
    if (!holds.test(typeof value)) return false

    const isSeed = type === 'INT' && (name === 'seed' || name === 'noise_seed')
    if (options?.control_after_generate ?? isSeed) {
      names.push('control_after_generate')
    }
    if (type !== DYNAMIC_COMBO) return true
    const chosen = options?.options?.find(({ key }) => key === value)
    return addNames(chosen?.inputs, `${prefix}${name}.`, values, names)
  })
}

/** No names unless they fit the values: the node may have changed since. */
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
  // A saved file lists its widgets among the inputs, also for a missing pack.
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
