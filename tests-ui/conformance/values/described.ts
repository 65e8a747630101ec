/** Values as `/backtrail/values` gives them. */
export function images(count: number, more = {}) {
  const facts = { images: count, size: '24×16', range: '0..1', ...more }
  return { text: 'From the server', facts, elements: count * 24 * 16 * 3 }
}

export const bundle = { text: 'dict', facts: { form: 'dict' }, elements: 0 }

/** A row of nodes with ids from 1, each feeding the input `in` of the next, and one more. */
export function chainOf(...outputs: object[]) {
  return {
    values: Object.fromEntries(outputs.map((it, at) => [at + 1, [it]])),
    links: Object.fromEntries(
      outputs.map((_, at) => [at + 2, { in: [String(at + 1), 0] }])
    )
  }
}
