import { alteredPart } from '../change'
import type { Change, ValueChange } from '../change'
import { memberAt, withMember } from '../graph/members'
import type { NodeModel } from '../graph/model'
import {
  splitRows,
  storedValues,
  withDistinctNames,
  withRows
} from '../graph/rows'
import type { RowList } from '../graph/rows'
import { labelledValues } from '../graph/widgets'
import type { WidgetValue } from '../graph/widgets'
import type { JsonValue } from '../types'
import { isRecord } from '../values'
import { applyRows } from './rows'
import type { ListChange } from './rows'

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

/** Applies changes to the values that are no rows. */
function applyFixed(
  fixed: WidgetValue[],
  changes: ValueChange[]
): { values: WidgetValue[]; skipped: Change[] } {
  const original = withDistinctNames(fixed)
  const kept = new Set(original)
  const added: [position: number, WidgetValue][] = []
  const skipped: Change[] = []
  for (const change of changes) {
    const { field: name = '', before, after: value, index, member } = change
    const current = findValue(original, change)
    if (member) {
      if (current && isRecord(memberAt(current.value, member.slice(0, -1)))) {
        const part = alteredPart(change, 'after')
        current.value = withMember(current.value, member, part) as JsonValue
      } else skipped.push(change)
    } else if (value === undefined) {
      if (current) kept.delete(current)
    } else if (current) current.value = value
    else if (before !== undefined) skipped.push(change)
    else added.push([index?.after ?? Infinity, { name, value }])
  }
  const values = [...kept]
  for (const [position, value] of added.sort(([a], [b]) => a - b)) {
    values.splice(position, 0, value)
  }
  return { values, skipped }
}

/** Applies the changes to one node's values and rows, and returns the ones it skipped. */
export function applyValues(
  node: NodeModel,
  changes: Change[],
  unsure: Set<Change>
): Change[] {
  const ofRows = changes.filter((it): it is ListChange => Boolean(it.list))
  const ofFixed = changes.filter((it): it is ValueChange => !it.list)
  const context = ofRows[0]?.list
  const split = splitRows(
    labelledValues(node.json, node.widgetNames),
    context?.key
  )
  const { values: fixed, skipped } = applyFixed(split.fixed, ofFixed)

  let list: RowList | undefined = split.list
  if (context) {
    list ??= { key: context.key, start: context.start, rows: [], names: [] }
    const { rows, skipped: unfit } = applyRows(list.rows, ofRows, unsure)
    // Rows that stay in place keep their names, by which the canvas finds them.
    const staysInPlace = ofRows.every(({ kind }) => kind === 'value')
    list = staysInPlace ? { ...list, rows } : withRows(list, rows)
    skipped.push(...unfit)
  }
  if (skipped.length < changes.length) {
    writeValues(node, storedValues({ fixed, list }))
  }
  return skipped
}
