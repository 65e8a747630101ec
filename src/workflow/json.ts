/**
 * JSON as Python writes it, which is how ComfyUI's files come: with bare `NaN`
 * and `Infinity`, and with integers that a `number` would round.
 */
import type { JsonValue, WorkflowJson, WorkflowWithWidgetNames } from './types'
import { isRecord } from './values'

const LONG_INTEGER = /(?<![\d.])\d{16,}(?![\d.eE])/g
const QUOTE_OR_SPECIAL =
  /"|(?<![\w.+-])(?:NaN|-?Infinity|-?[1-9]\d{15,})(?![\w.]|\s*:)/g

/** The longest integer that is read exactly, since `BigInt` takes quadratic time. */
const MAX_DIGITS = 4300

function isRounded(digits: string): boolean {
  return digits.length <= MAX_DIGITS && String(Number(digits)) !== digits
}

function mayHoldRoundedInteger(text: string): boolean {
  for (const [digits] of text.matchAll(LONG_INTEGER)) {
    if (isRounded(digits)) return true
  }
  return false
}

/** A prefix that lets a special number pass through native JSON as a string. */
function createMarker(): string {
  return `number-${crypto.getRandomValues(new Uint32Array(4)).join('-')}:`
}

/** The index after the string that opens at `start`, or -1 if it never ends. */
export function endOfString(text: string, start: number): number {
  let quote = start
  while ((quote = text.indexOf('"', quote + 1)) !== -1) {
    let backslashes = 0
    while (text[quote - 1 - backslashes] === '\\') backslashes++
    if (backslashes % 2 === 0) return quote + 1
  }
  return -1
}

function parseWithSpecials(text: string): unknown {
  const marker = createMarker()
  const tokens = new RegExp(QUOTE_OR_SPECIAL)
  let marked = ''
  let copied = 0
  for (let match; (match = tokens.exec(text));) {
    if (match[0] === '"') {
      const end = endOfString(text, match.index)
      if (end === -1) break
      tokens.lastIndex = end
    } else {
      marked += `${text.slice(copied, match.index)}"${marker}${match[0]}"`
      copied = tokens.lastIndex
    }
  }
  if (copied === 0) return JSON.parse(text)
  return JSON.parse(marked + text.slice(copied), (_key, value: unknown) => {
    if (typeof value !== 'string' || !value.startsWith(marker)) return value
    const token = value.slice(marker.length)
    return isRounded(token) ? BigInt(token) : Number(token)
  })
}

/**
 * Like `JSON.parse`, and throws the same errors. An integer becomes a `bigint`
 * only when a `number` would not print the same digits.
 */
export function parseJson(text: string): unknown {
  if (mayHoldRoundedInteger(text)) return parseWithSpecials(text)
  try {
    return JSON.parse(text)
  } catch {
    return parseWithSpecials(text)
  }
}

function isSpecial(value: unknown): boolean {
  return typeof value === 'number'
    ? !Number.isFinite(value)
    : typeof value === 'bigint'
}

function holdsSpecial(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return isSpecial(value)
  return (Array.isArray(value) ? value : Object.values(value)).some(
    holdsSpecial
  )
}

/** Like `JSON.stringify`, but writes all that `parseJson` reads. */
export function stringifyJson(value: unknown, indent?: number): string {
  if (!holdsSpecial(value)) return JSON.stringify(value, null, indent)
  const marker = createMarker()
  return JSON.stringify(
    value,
    (_key, item: unknown) => (isSpecial(item) ? marker + String(item) : item),
    indent
  ).replace(new RegExp(`"${marker}([^"]+)"`, 'g'), '$1')
}

function withoutBigints(value: unknown): unknown {
  if (typeof value === 'bigint') return Number(value)
  if (Array.isArray(value)) return value.map(withoutBigints)
  if (!isRecord(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withoutBigints(item)])
  )
}

/** A deep copy without `bigint`s, for ComfyUI, which changes what it loads. */
export function toHostJson<T extends WorkflowJson | JsonValue>(json: T): T {
  return withoutBigints(json) as T
}

/**
 * Like `stringifyJson`, but faster, for a workflow from the host, which has no NaN
 * or bigint. The names are written apart: their keys are numbers, and one such
 * key takes V8 off its fast path for the whole text.
 */
export function hostJsonText({
  workflow,
  widgetNames
}: WorkflowWithWidgetNames): string {
  return `{"workflow":${JSON.stringify(workflow)},"widgetNames":${JSON.stringify(widgetNames)}}`
}
