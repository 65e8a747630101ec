/** Recognises ComfyUI's default workflows once a load has been over them. */
import type { WorkflowJson, WorkflowWithWidgetNames } from '../types'
import { recordsIn, sameValue, stableText } from '../values'
import { workflowModel } from './model'
import type { GraphModel, NodeModel } from './model'
import { widgetValueList } from './widgets'

/** What ComfyUI opens when it has nothing to restore. */
export interface DefaultWorkflows {
  /** How the name of such a tab begins. */
  name: string
  workflows: WorkflowJson[]
}

/**
 * Whether a load may replace this value. It replaces a missing model with the first
 * installed one, and `true` in a seed's control with a word such as `randomize`.
 */
function isSetByLoad(value: unknown): boolean {
  return value === true || String(value).endsWith('.safetensors')
}

function hasDefaultValues(node: NodeModel, original?: NodeModel): boolean {
  const values = widgetValueList(node.json)
  return (
    original !== undefined &&
    widgetValueList(original.json).every(
      (value, index) => isSetByLoad(value) || sameValue(value, values[index])
    )
  )
}

/** Returns a text that is equal for graphs that differ only in values and layout. */
function structureOf({ json, nodes, links }: GraphModel): string {
  const nodeTexts = [...nodes].map(([id, { json }]) =>
    stableText([id, json.type, json.title ?? '', json.mode ?? 0])
  )
  const linkTexts = [...links].map(([key, { source }]) =>
    stableText([key, source.node, source.slot])
  )
  const groups = recordsIn(json.groups).length
  return stableText([nodeTexts.sort(), linkTexts.sort(), groups])
}

function rootOf(named: WorkflowWithWidgetNames): GraphModel | undefined {
  const [root] = workflowModel(named).graphs.values()
  return root
}

export function isDefaultAsLoaded(
  named: WorkflowWithWidgetNames,
  { workflows }: DefaultWorkflows
): boolean {
  const loaded = rootOf(named)
  return workflows.some((workflow) => {
    const original = rootOf({ workflow, widgetNames: {} })
    return (
      loaded &&
      original &&
      structureOf(loaded) === structureOf(original) &&
      [...loaded.nodes].every(([id, node]) =>
        hasDefaultValues(node, original.nodes.get(id))
      )
    )
  })
}
