export type JsonRecord = Record<string, unknown>

export function isRecord(value: unknown): value is JsonRecord {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The objects in a list that may be missing or hold other things. */
export function recordsIn(list: unknown): JsonRecord[] {
  return Array.isArray(list) ? list.filter(isRecord) : []
}

export function asRecord(value: unknown): JsonRecord {
  return isRecord(value) ? value : {}
}

/**
 * Text that is equal exactly when the values are: keys are sorted, and NaN and
 * big integers keep their identity.
 */
export function stableText(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (Array.isArray(value)) return `[${Array.from(value, stableText).join()}]`
  if (!isRecord(value)) return String(value ?? null)
  const members = Object.keys(value)
    .filter((key) => value[key] !== undefined)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${stableText(value[key])}`)
  return `{${members.join()}}`
}

/** Deep equality, in which a missing value differs from null. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true
  return a !== undefined && b !== undefined && stableText(a) === stableText(b)
}

/** Sets or, for undefined, removes a key, even one named `__proto__`. */
export function setMember(
  record: JsonRecord,
  key: string,
  value: unknown
): void {
  if (value === undefined) Reflect.deleteProperty(record, key)
  else {
    Object.defineProperty(record, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true
    })
  }
}

/**
 * Makes names unique by adding the position to repeated and blank ones:
 * `image#2`, `#3`.
 */
export function distinctNames(names: string[]): string[] {
  const taken = new Set<string>()
  return names.map((name, index) => {
    let distinct = name || `#${index + 1}`
    while (taken.has(distinct)) distinct += `#${index + 1}`
    taken.add(distinct)
    return distinct
  })
}

/** The highest of the ids that are numbers, or 0. */
export function highestId(ids: unknown[]): number {
  return ids.reduce<number>((max, id) => Math.max(max, Number(id) || 0), 0)
}

/** Like `Map.groupBy`, which the oldest supported browsers lack. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key
): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

/** Each key of either map, with what each map holds under it. */
export function* paired<Key, Value>(
  before: Map<Key, Value>,
  after: Map<Key, Value>
): Generator<[Key, Value | undefined, Value | undefined]> {
  for (const [key, value] of before) yield [key, value, after.get(key)]
  for (const [key, value] of after) {
    if (!before.has(key)) yield [key, undefined, value]
  }
}
