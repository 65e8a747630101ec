/**
 * Finds the list of rows among a node's values, such as the LoRAs of a loader
 * that takes any number. A pack names such widgets from a counter and renumbers
 * them at each load, so a row is known by what it holds, and never by its name.
 */
import type { JsonValue } from '../types'
import { distinctNames, isRecord } from '../values'
import { MODEL_FILE } from './widgets'
import type { WidgetValue } from './widgets'

export type Row = Record<string, JsonValue>

export interface RowList {
  /** The member that says what a row holds, such as `lora`. */
  key: string
  /** The index of the first row among the node's values. */
  start: number
  rows: Row[]
  /** The name of each row's widget; blank where it is not known. */
  names: string[]
}

/**
 * A value that is no row. Its `name` has no suffix such as `#1`, so that it is
 * the same on every host. It may be blank, and may repeat.
 */
export interface FixedValue extends WidgetValue {
  /** The name on the node. Frontend 1.62 adds a suffix to one that was in use. */
  ownName?: string
}

export interface SplitValues {
  fixed: FixedValue[]
  list?: RowList
}

const COUNTER = /[_ ]?\d+$/
const NAMING_MEMBER = /^(name|title|label|text|prompt)$/

/** A value's name without any suffix, and without the one that `distinctNames` adds. */
function toFixed({ name, value }: WidgetValue, index: number): FixedValue {
  const added = `#${index + 1}`
  const ownName = name.endsWith(added) ? name.slice(0, -added.length) : name
  return { name: name.replace(/(#\d+)+$/, ''), ownName, value }
}

/**
 * The member that makes a value a row. Under a numbered name, it has that name's
 * stem, a model file or a text. Without a name, only a model counts.
 */
function keyOfRow({ name, value }: WidgetValue): string | undefined {
  if (!isRecord(value) || (name && !COUNTER.test(name))) return undefined
  const keys = Object.keys(value)
  const holds = (pattern: RegExp) => (key: string) =>
    typeof value[key] === 'string' && pattern.test(value[key])
  const stem = name ? name.replace(COUNTER, '') : 'lora'
  return (
    keys.find((key) => key === stem) ??
    keys.find(holds(MODEL_FILE)) ??
    keys.find((key) => name && NAMING_MEMBER.test(key))
  )
}

/**
 * Separates a node's rows from its other values. Rows are neighbours that share a
 * key. Pass `knownKey` if another state of the node has shown what its rows are.
 */
export function splitRows(
  labelled: WidgetValue[],
  knownKey?: string
): SplitValues {
  const values = labelled.map(toFixed)
  const key = knownKey ?? values.map(keyOfRow).find(Boolean)
  if (key === undefined) return { fixed: values }
  const isRow = ({ name, value }: WidgetValue): boolean =>
    isRecord(value) &&
    Object.hasOwn(value, key) &&
    (!name || COUNTER.test(name))
  const start = values.findIndex(isRow)
  const rows = values.slice(start, values.findLastIndex(isRow) + 1)
  if (start < 0 || !rows.every(isRow)) return { fixed: values }
  return {
    fixed: values.toSpliced(start, rows.length),
    list: {
      key,
      start,
      rows: rows.map(({ value }) => value as Row),
      names: rows.map(({ name }) => name)
    }
  }
}

/** Splits two states of one node by the same key. */
export function splitBoth(
  before: WidgetValue[],
  after: WidgetValue[]
): [SplitValues, SplitValues] {
  const key = (splitRows(before).list ?? splitRows(after).list)?.key
  return [splitRows(before, key), splitRows(after, key)]
}

/** The inverse of `splitRows`. */
export function joinRows({ fixed, list }: SplitValues): FixedValue[] {
  if (!list) return fixed
  const rows = list.rows.map((value, at) => ({
    name: list.names[at] ?? '',
    value
  }))
  return fixed.toSpliced(list.start, 0, ...rows)
}

/** The list with these rows, numbered as a load numbers them. */
export function withRows(list: RowList, rows: Row[]): RowList {
  const [first = `${list.key}_1`] = list.names
  const names = rows.map((_, at) => first.replace(/\d+$/, String(at + 1)))
  return { ...list, rows, names }
}

/** A row without its null members, which a pack adds as it first draws the row. */
export function filledMembers(row: Row): Row {
  return Object.fromEntries(
    Object.entries(row).filter(([, member]) => member !== null)
  )
}

/** Gives values unique names, as `labelledValues` does. */
export function withDistinctNames(values: FixedValue[]): FixedValue[] {
  const names = distinctNames(values.map(({ name }) => name))
  return values.map((value, at) => ({ ...value, name: names[at] ?? '' }))
}

/** The values as they are written to a node, each under its own name. */
export function storedValues(split: SplitValues): WidgetValue[] {
  return withDistinctNames(
    joinRows(split).map(({ name, ownName = name, value }) => ({
      name: ownName,
      value
    }))
  )
}

/** A node's labelled values in a form that a load does not alter. */
export function canonicalValues(values: WidgetValue[]): WidgetValue[] {
  const isPlain = ({ name, value }: WidgetValue): boolean =>
    !isRecord(value) && name.lastIndexOf('#') <= 0
  if (values.every(isPlain)) return values
  const { fixed, list } = splitRows(values)
  const renumbered = list && withRows(list, list.rows.map(filledMembers))
  return withDistinctNames(joinRows({ fixed, list: renumbered }))
}
