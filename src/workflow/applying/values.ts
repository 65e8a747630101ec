import type { ValueChange } from '../change'
import { isRecord } from '../values'
import type { NodeModel } from '../model/model'
import { labelledValues } from '../widgets'
import type { WidgetValue } from '../widgets'

export function writeValues(node: NodeModel, values: WidgetValue[]): void {
  const { json } = node
  const byName = Object.fromEntries(values.map((v) => [v.name, v.value]))
  json.widgets_values = isRecord(json.widgets_values)
    ? byName
    : values.map(({ value }) => value)
  if ('widgets_values_named' in json) {
    json.widgets_values_named = structuredClone(byName)
  }
  node.widgetNames = values.map(({ name }) => name)
}

/** By name; by place only where the change or the node has no name for it. */
function find(
  values: WidgetValue[],
  { field = '', index }: ValueChange
): WidgetValue | undefined {
  const atPlace = values[index?.before ?? -1]
  const goesByPlace = field.startsWith('#') || atPlace?.name.startsWith('#')
  return (
    values.find(({ name }) => name === field) ??
    (goesByPlace ? atPlace : undefined)
  )
}

/** Applies one node's value changes, and returns those that do not fit. */
export function applyValues(
  node: NodeModel,
  changes: ValueChange[]
): ValueChange[] {
  const original = labelledValues(node.json, node.widgetNames)
  const kept = new Set(original)
  const added: [place: number, WidgetValue][] = []
  const misfits: ValueChange[] = []
  for (const change of changes) {
    const { field: name = '', before, after: value, index } = change
    const current = find(original, change)
    if (value === undefined) {
      if (current) kept.delete(current)
    } else if (current) current.value = value
    else if (before !== undefined) misfits.push(change)
    else added.push([index?.after ?? Infinity, { name, value }])
  }
  const values = [...kept]
  for (const [place, value] of added.sort(([a], [b]) => a - b)) {
    values.splice(place, 0, value)
  }
  if (misfits.length < changes.length) writeValues(node, values)
  return misfits
}
