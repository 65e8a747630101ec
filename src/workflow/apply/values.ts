import type { ValueChange } from '../change'
import type { NodeModel } from '../graph/model'
import { labelledValues } from '../graph/widgets'
import type { WidgetValue } from '../graph/widgets'
import { isRecord } from '../values'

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

/** The value that a change is about: by name, or by index if either side has no name. */
function findValue(
  values: WidgetValue[],
  { field = '', index }: ValueChange
): WidgetValue | undefined {
  const atIndex = values[index?.before ?? -1]
  const isByIndex = field.startsWith('#') || atIndex?.name.startsWith('#')
  return (
    values.find(({ name }) => name === field) ??
    (isByIndex ? atIndex : undefined)
  )
}

/** Applies one node's value changes, and returns the ones it skipped. */
export function applyValues(
  node: NodeModel,
  changes: ValueChange[]
): ValueChange[] {
  const original = labelledValues(node.json, node.widgetNames)
  const kept = new Set(original)
  const added: [position: number, WidgetValue][] = []
  const skipped: ValueChange[] = []
  for (const change of changes) {
    const { field: name = '', before, after: value, index } = change
    const current = findValue(original, change)
    if (value === undefined) {
      if (current) kept.delete(current)
    } else if (current) current.value = value
    else if (before !== undefined) skipped.push(change)
    else added.push([index?.after ?? Infinity, { name, value }])
  }
  const values = [...kept]
  for (const [position, value] of added.sort(([a], [b]) => a - b)) {
    values.splice(position, 0, value)
  }
  if (skipped.length < changes.length) writeValues(node, values)
  return skipped
}
