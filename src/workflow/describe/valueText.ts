/** Puts values and rows into words that hold no JSON. */
import { splitRows } from '../graph/rows'
import type { Row } from '../graph/rows'
import { MODEL_FILE } from '../graph/widgets'
import type { WidgetValue } from '../graph/widgets'
import { isSecret, MASK } from '../secrets/detection'
import { groupBy } from '../values'
import { clip } from './excerpts'

/** Rounds off floating-point noise: sliders give 0.7500000000000001 for 0.75. */
function numberText(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(12)))
}

function innerText(name: string, value: unknown): string {
  if (typeof value === 'object' && value !== null) {
    return `(${valueText(value, name)})`
  }
  return isSecret(name, value) ? MASK : valueText(value)
}

/**
 * A value as text, such as "x 0, y 16" for an object and "(0, 0), (1, 1)" for a
 * list of lists. Secrets inside an object or a list are masked, since the text no
 * longer shows them for what they are.
 */
export function valueText(value: unknown, name = ''): string {
  if (typeof value === 'number') return numberText(value)
  if (typeof value !== 'object' || value === null) return String(value)
  if (Array.isArray(value)) {
    return value.map((item) => innerText(name, item)).join(', ')
  }
  return Object.entries(value)
    .filter(([, member]) => member !== null)
    .map(([key, member]) => `${key} ${innerText(key, member)}`)
    .join(', ')
}

/** What a row holds, in short: "beta" for `styles/beta.safetensors`. */
export function subjectName(subject: unknown, key: string): string {
  if (typeof subject !== 'string') return ''
  if (isSecret(key, subject)) return MASK
  const file = MODEL_FILE.test(subject) && subject.split(/[/\\]/).at(-1)
  return file ? file.replace(MODEL_FILE, '') : clip(subject.trim())
}

/**
 * What each row of a list is called. Namesakes are counted, as in "beta (2)", and
 * a row that holds nothing goes by its place, as `#3`.
 */
export function rowNames(rows: Row[], key: string): string[] {
  const names = rows.map((row) => subjectName(row[key], key))
  const places = groupBy(names.keys(), (at) => names[at])
  return names.map((name, at) => {
    const namesakes = places.get(name) ?? []
    if (!name) return `#${at + 1}`
    return namesakes.length > 1
      ? `${name} (${namesakes.findIndex((it) => it === at) + 1})`
      : name
  })
}

/** A node's labelled values, with each row under what it is called. */
export function withRowNames(values: WidgetValue[]): WidgetValue[] {
  const { list } = splitRows(values)
  if (!list) return values
  const names = rowNames(list.rows, list.key)
  return values.map(({ name, value }, at) => ({
    name: names[at - list.start] ?? name,
    value
  }))
}

/**
 * A node's values as a picture shows them. Each row stands under its own name,
 * and the dividers, headers and buttons that frame the list are left out.
 */
export function shownValues(values: WidgetValue[]): WidgetValue[] {
  const { list } = splitRows(values)
  // A button stores null.
  if (!list) return values.filter(({ value }) => value !== null)
  return withRowNames(values).flatMap(({ name, value }, at) => {
    const row = list.rows[at - list.start]
    if (!row)
      return typeof value === 'object' || value === '' ? [] : { name, value }
    const { [list.key]: subject, ...settings } = row
    return { name, value: settings }
  })
}
