import fc from 'fast-check'

function pathsIn(value: unknown, path: string[] = []): string[][] {
  if (typeof value !== 'object' || value === null) return []
  return Object.entries(value).flatMap(([key, item]) => [
    [...path, key],
    ...pathsIn(item, [...path, key])
  ])
}

/** Copies of `json` in which one value, at any depth, is gone or of another kind. */
export function withOneValueReplaced(json: object) {
  const odd = fc.constantFrom(
    undefined,
    null,
    -1,
    1e300,
    '',
    '__proto__',
    true,
    [],
    [null],
    {},
    { id: 1 }
  )
  return fc
    .tuple(fc.constantFrom(...pathsIn(json)), odd)
    .map(([path, value]) => {
      const changed = structuredClone(json)
      path.slice(0, -1).reduce((parent, key) => parent[key], changed)[
        path.at(-1)
      ] = value
      return JSON.parse(JSON.stringify(changed))
    })
}
